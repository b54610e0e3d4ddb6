import type { MemoryType } from "../core/memory.ts";
import type { RunOptions } from "../graph/options.ts";

export interface CommonFlags {
  json?: boolean;
}

/** The flags that `build` and `resume` share. */
export interface RunFlags extends CommonFlags {
  yes?: boolean;
  model?: string;
  effort?: RunOptions["effort"];
  allowNative?: boolean;
  allowDataLoss?: boolean;
  maxCalls?: number;
  maxTokens?: number;
  maxCost?: number;
  quiet?: boolean;
}

/** The flags of every command that reads a grammar or a spec. */
export interface ReadFlags extends CommonFlags {
  start?: string;
  convention?: Record<string, string>;
}

export interface MemoryFlags extends CommonFlags {
  scope?: string;
}

export interface FilterFlags extends MemoryFlags {
  type?: MemoryType[];
  kind?: string;
  limit?: number;
}

export function runOptions({
  yes,
  model,
  effort,
  allowNative,
  allowDataLoss,
  maxCalls,
  maxTokens,
  maxCost,
}: RunFlags): RunOptions {
  const limits = Object.entries({ calls: maxCalls, tokens: maxTokens, cost: maxCost }).filter(
    ([, limit]) => limit !== undefined,
  );
  return {
    yes,
    model,
    effort,
    allowNative,
    allowDataLoss,
    budget: limits.length > 0 ? Object.fromEntries(limits) : undefined,
  };
}
