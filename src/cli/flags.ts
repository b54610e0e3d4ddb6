import type { MemoryType } from "../core/memory.ts";
import type { RunOptions, StartOptions } from "../graph/options.ts";

export interface CommonFlags {
  json?: boolean;
}

/** The flags of every command that starts or resumes a run. */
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

/** The flags that `build`, `change` and `heal` share. */
export type StartFlags = RunFlags &
  Pick<StartOptions, "dryRun" | "frozen" | "verify" | "baseUrl" | "maxRepairs" | "scope">;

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

export function startOptions(flags: StartFlags): Partial<StartOptions> {
  const { dryRun, frozen, verify, baseUrl, maxRepairs, scope } = flags;
  return { ...runOptions(flags), dryRun, frozen, verify, baseUrl, maxRepairs, scope };
}
