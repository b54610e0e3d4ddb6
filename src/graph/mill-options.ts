import { z } from "zod";
import type { CatalogueEntry } from "../agents/catalogue.ts";
import type { SearchOptions } from "../core/blueprint.ts";
import { didYouMean } from "../core/closest.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import { describeIssues } from "../core/zod-issues.ts";
import type { MemoryOptions } from "../memory/memories.ts";
import type { Budget } from "../models/budget.ts";
import type { ModelOptions } from "../models/options.ts";
import type { PromptOverrides } from "../prompts/prompts.ts";
import type { Limit } from "../store/rate-limiter.ts";
import type { StoreOptions } from "../store/store.ts";
import type { CustomNode } from "./custom/define-node.ts";
import { valueSchemas } from "./option-values.ts";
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

/** Each option's type, as `typeOf` names it. */
const TYPES: Record<keyof MillOptions, string[]> = {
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

const BLUEPRINT_METHODS = [
  ...["load", "recognises", "incidental", "companions", "find", "read", "gaps", "wishes", "adopt", "check"],
  ...["doubts", "fix", "trace", "describe", "diagrams", "trial", "emit", "specFiles", "next", "afterUndo"],
  ...["holdsCode", "risks", "build", "verify"],
];

const method = z.custom((value) => typeof value === "function", "give a function");
const words = z.string().min(1, "it is empty");
const inCode = (what: string) => ({ error: `give ${what} itself, imported in a specmill.config.ts or .mjs` });

/** What is inside the options that no other layer parses. That a blueprint or a node is complete is checked later. */
const members = z
  .object({
    blueprints: z.array(
      z
        .object(
          {
            kind: z.string(),
            summary: z.string(),
            abilities: z.string(),
            schema: z.custom((value) => typeof Object(value).safeParse === "function", "give a zod schema"),
            targets: z.array(z.string()),
            examples: z.array(z.object({ request: z.string() })),
            prompts: z.object({ architect: z.string(), techLead: z.string() }).partial(),
            ...Object.fromEntries(BLUEPRINT_METHODS.map((name) => [name, method])),
          },
          inCode("the blueprint"),
        )
        .partial(),
    ),
    nodes: z.array(
      z
        .object(
          {
            after: z.string(),
            before: z.string(),
            replace: z.string(),
            state: z.custom(isNodeState, "give a zod object, or an object of zod schemas"),
          },
          inCode("the node"),
        )
        .partial(),
    ),
    prompts: z.record(
      z.string(),
      z
        .union(
          [z.string(), z.object({ text: z.string(), version: z.string() })],
          "give a text, or { text, version }",
        )
        .optional(),
    ),
    search: z.union(
      [
        z.literal(false),
        z.strictObject({
          folders: z.array(words).optional(),
          github: z
            .union([
              z.literal(false),
              z.strictObject({ url: z.url().optional(), token: z.string().optional() }),
            ])
            .optional(),
        }),
      ],
      "give false, or { folders?: string[], github?: { url?, token? } | false }",
    ),
    budget: valueSchemas.budget,
    maxRepairs: z.int().min(0),
    scope: words,
    pool: z.custom((value) => typeof Object(value).connect === "function", "give a pool of the package pg"),
  })
  .partial();

/** Of options that are more than a mill's, those that are a mill's. */
export function millOptionsIn(options: object): object {
  return Object.fromEntries(Object.entries(options).filter(([key]) => Object.hasOwn(TYPES, key)));
}

/** Options that do not exist, or are malformed. A misspelt `nodes` must not silently drop a reviewer. */
export function mistakesIn(options: unknown): Diagnostic[] {
  if (typeOf(options) !== "object") return [problems.badOption("the options must be an object.")];
  return Object.entries(Object(options)).flatMap(([key, value]) => {
    const types: string[] | undefined = Object.hasOwn(TYPES, key) ? Reflect.get(TYPES, key) : undefined;
    if (!types)
      return [
        {
          ...problems.badOption(`there is no option "${key}".`),
          hint: didYouMean(key, Object.keys(TYPES)),
        },
      ];
    if (value !== undefined && !types.includes(typeOf(value)))
      return [problems.badOption(`"${key}" must be of type ${types.join(" or ")}.`)];
    const { error } = members.safeParse({ [key]: value });
    return error ? describeIssues(error).map(problems.badOption) : [];
  });
}

function typeOf(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

function isNodeState(state: unknown): boolean {
  const isSchema = (value: unknown): boolean => value instanceof z.ZodType;
  return (
    state instanceof z.ZodObject ||
    (typeOf(state) === "object" && Object.values(Object(state)).every(isSchema))
  );
}
