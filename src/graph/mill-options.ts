import type { CatalogueEntry } from "../agents/catalogue.ts";
import type { SearchOptions } from "../core/blueprint.ts";
import { didYouMean } from "../core/closest.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { MemoryOptions } from "../memory/memories.ts";
import type { Budget } from "../models/budget.ts";
import type { ModelOptions } from "../models/options.ts";
import type { PromptOverrides } from "../prompts/prompts.ts";
import type { Limit } from "../store/rate-limiter.ts";
import type { StoreOptions } from "../store/store.ts";
import type { CustomNode } from "./custom/define-node.ts";
import { problems } from "./problems.ts";

export interface MillOptions extends StoreOptions, ModelOptions, MemoryOptions {
  /** With `false`, runs neither learn nor recall. */
  memory?: boolean;
  /** Kinds of your own. One with the kind of a built-in takes its place. */
  blueprints?: readonly CatalogueEntry[];
  nodes?: readonly CustomNode[];
  prompts?: PromptOverrides;
  /** Where a request such as "a parser for SQLite" is looked up before a model is asked. `false` for nowhere. */
  search?: SearchOptions | false;
  /** The limits of each run, unless it has its own. */
  budget?: Budget;
  /** By provider, or by `provider:name`. They hold for all the processes that share the store, together. */
  limits?: Record<string, Limit>;
  maxRepairs?: number;
  scope?: string;
}

/** Each option's type, as `typeof` or `Array.isArray` sees it. */
const OPTIONS: Record<keyof MillOptions, string[]> = {
  model: ["string", "object", "array"],
  models: ["object"],
  effort: ["string"],
  prices: ["object"],
  budget: ["object"],
  limits: ["object"],
  memory: ["boolean"],
  embeddings: ["object", "string", "boolean"],
  vectors: ["object"],
  qdrant: ["object", "boolean"],
  maxRepairs: ["number"],
  scope: ["string"],
  home: ["string"],
  databaseUrl: ["string"],
  pool: ["object"],
  blueprints: ["array"],
  nodes: ["array"],
  prompts: ["object"],
  search: ["object", "boolean"],
};

/** Options that do not exist, or are of the wrong type. A misspelt `nodes` must not silently drop a reviewer. */
export function mistakesIn(options: object): Diagnostic[] {
  return Object.entries(options).flatMap(([key, value]) => {
    const types: string[] | undefined = Object.hasOwn(OPTIONS, key) ? Reflect.get(OPTIONS, key) : undefined;
    if (!types)
      return [
        {
          ...problems.badOption(`there is no option "${key}".`),
          hint: didYouMean(key, Object.keys(OPTIONS)),
        },
      ];
    const fits = value === undefined || types.includes(Array.isArray(value) ? "array" : typeof value);
    return fits ? [] : [problems.badOption(`"${key}" must be of type ${types.join(" or ")}.`)];
  });
}
