import type { Limits } from "./limits.ts";
import type { Json } from "./program.ts";

/** It gets its argument evaluated. It must be pure and synchronous, and leave the argument as it is. */
export type CustomOperation = (argument: Json) => unknown;

/** JSON Schema, draft 2020-12 unless its `$schema` says otherwise. */
export type JsonSchema = boolean | { [keyword: string]: unknown };

export interface MappingOptions {
  /** The host's own operations, by names that start with `$`. */
  operations?: Record<string, CustomOperation>;
  inputSchema?: JsonSchema;
  outputSchema?: JsonSchema;
}

export interface ExecuteOptions {
  operations?: Record<string, CustomOperation>;
  limits?: Partial<Limits>;
}

export interface EvaluateOptions extends MappingOptions, ExecuteOptions {
  /** Values that `$var` can name without a `$let`. */
  variables?: Record<string, unknown>;
  /** Called with the result of every operation, as each ends. */
  trace?: (step: { path: string; value: unknown }) => void;
}

export interface CompileOptions extends MappingOptions {
  name?: string;
  /** A label of your own for `meta.compilerVersion`. */
  compilerVersion?: string;
}
