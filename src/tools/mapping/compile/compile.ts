import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { stringifyExactJson } from "../../../core/exact-json.ts";
import { analyseValid } from "../parse/validate.ts";
import type { CompileOptions, JsonSchema } from "../program/options.ts";
import type { Expression } from "../program/program.ts";
import { isRecord } from "../static/values.ts";
import { fold } from "./fold.ts";

/** Raise it when the core's forms, or the names or meanings of its functions, change. */
export const FORMAT_VERSION = 1;

/** Plain JSON, to store. */
export interface CompiledMapping {
  /** Of this format. */
  version: number;
  meta: {
    name: string | null;
    compilerVersion: string;
    /** Of the source mapping, whatever the order of its keys. */
    fingerprintSha256: string;
    /** Of everything else here. It shows damage, and is not a signature. */
    checksumSha256: string;
  };
  /** JSON as text, because a store such as PostgreSQL's `jsonb` reorders members. */
  program: string;
}

export interface Program {
  body: Expression;
  inputSchema?: JsonSchema;
  outputSchema?: JsonSchema;
}

/** Checks a mapping, rewrites its sugar and folds its constants. Throws a `MappingError` if it is not valid. */
export function compileConfig(config: unknown, options: CompileOptions = {}): CompiledMapping {
  const {
    name = null,
    compilerVersion = String(FORMAT_VERSION),
    operations,
    inputSchema,
    outputSchema,
  } = options;
  const body = fold(analyseValid(config, { operations, inputSchema, outputSchema }).program);
  const program = stringifyExactJson({ body, inputSchema, outputSchema } satisfies Program);
  const meta = { name, compilerVersion, fingerprintSha256: digestOf(config) };
  const checksumSha256 = digestOf({ version: FORMAT_VERSION, meta, program });
  return { version: FORMAT_VERSION, meta: { ...meta, checksumSha256 }, program };
}

/** The same as core's `fingerprint`, which needs Node. */
export function digestOf(value: unknown): string {
  const sorted = (_key: string, inner: unknown) =>
    isRecord(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))) : inner;
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(value, sorted))));
}
