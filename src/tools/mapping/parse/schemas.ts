import { dereference, format, type Schema, type SchemaDraft, validate } from "@cfworker/json-schema";
import { parseExactJson, stringifyExactJson } from "../../../core/exact-json.ts";
import { messageOf } from "../../../core/specmill-error.ts";
import { hasExactNumber, withStandIns } from "../../document/stand-ins.ts";
import type { JsonSchema } from "../program/options.ts";
import { issueAt, MappingError, pathText, problems } from "../program/problems.ts";
import { LimitError, spend } from "../static/meter.ts";
import { machineFor } from "../static/pattern-machine.ts";
import { matches } from "../static/patterns.ts";
import { isRecord } from "../static/values.ts";

/** Throws a `MappingError` if the value does not fit. */
export type SchemaCheck = (value: unknown) => void;

const MAX_MISMATCHES = 10;
const PATTERN_FORMAT = "pattern ";
const SCHEMA_STEPS = 20;

/** Throws a `MappingError` if the schema is faulty. A check counts steps, and matches patterns in linear time. */
export function schemaCheck(
  given: JsonSchema | undefined,
  which: "input" | "output",
): SchemaCheck | undefined {
  if (given === undefined) return undefined;
  const faulty = (cause: unknown) =>
    cause instanceof LimitError
      ? cause
      : new MappingError([issueAt("$", problems.badSchema(which, messageOf(cause)))]);
  try {
    const check = prepare(given);
    return (value) => {
      let errors: ReturnType<typeof check>;
      try {
        errors = check(value);
      } catch (cause) {
        throw faulty(cause);
      }
      // The validator also reports each level above a fault.
      const causes = errors.filter(({ keywordLocation: place }, index) => {
        return !errors[index + 1]?.keywordLocation.startsWith(`${place}/`);
      });
      const issues = causes.slice(0, MAX_MISMATCHES).map(({ instanceLocation, error }) => {
        const cause = error.replace(`format "${PATTERN_FORMAT}`, 'the pattern "');
        return issueAt("$", problems.schemaMismatch(which, placeOf(instanceLocation), cause));
      });
      if (issues.length > 0) throw new MappingError(issues);
    };
  } catch (cause) {
    throw faulty(cause);
  }
}

function prepare(given: JsonSchema) {
  if (typeof given !== "boolean" && !isRecord(given)) throw new Error("It must be an object or a boolean.");
  const root: Schema | boolean = parseExactJson(stringifyExactJson(given)) as Schema | boolean;
  const hasLongNumber = hasExactNumber(root);
  const lookup = dereference(root);
  const parts = [...new Set(Object.values(lookup))].filter((part) => typeof part === "object");
  const formats: typeof format = {};
  for (const part of parts) {
    const { $ref, __absolute_ref__, pattern, type } = part;
    if (typeof $ref === "string" && lookup[__absolute_ref__ ?? $ref] === undefined) {
      throw new Error(`It refers to "${$ref}", which it does not hold.`);
    }
    // "url" is no standard format, and the validator's pattern for it backtracks.
    if (part.format === "url") part.format = "uri";
    if (typeof pattern === "string") {
      machineFor(pattern);
      formats[PATTERN_FORMAT + pattern] = (text) => matches(text, pattern);
      part.allOf = [...(part.allOf ?? []), { format: PATTERN_FORMAT + pattern }];
      delete part.pattern;
    }
    // The validator reads `type` once for each schema that it applies, so this is where to count.
    const counted = () => {
      spend(SCHEMA_STEPS);
      return type;
    };
    Object.defineProperty(part, "type", { get: counted });
  }
  const keyed = parts.flatMap((part) =>
    isRecord(part.patternProperties) ? [[part, part.patternProperties] as const] : [],
  );
  for (const [, patterns] of keyed) for (const pattern of Object.keys(patterns)) machineFor(pattern);

  return (value: unknown) => {
    const names = keyed.length > 0 ? [...namesIn(value, new Set())] : [];
    for (const [part, patterns] of keyed) {
      const spelled = Object.entries(patterns).map(([pattern, schema], index) => [
        spellOut(pattern, names, index),
        schema,
      ]);
      part.patternProperties = Object.fromEntries(spelled);
    }
    // The validator's one hook is its table of formats. Ours are in it only during this synchronous call.
    Object.assign(format, formats);
    try {
      const held = { value, root };
      const errorsOf = () => validate(held.value, root, draftOf(root), lookup, true).errors;
      if (!hasLongNumber && !hasExactNumber(value)) return errorsOf();
      return withStandIns(held, (restore) =>
        errorsOf().map((one) => ({ ...one, error: restore(one.error) })),
      );
    } finally {
      for (const name of Object.keys(formats)) delete format[name];
    }
  };
}

/** A pattern that cannot backtrack and matches the same of these names. `index` keeps it apart from its siblings. */
function spellOut(pattern: string, names: string[], index: number): string {
  const found = names.filter((name) => matches(name, pattern));
  spend(found.length ** 2 / 100);
  const escaped = found.map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  return `^(?:${[...escaped, `[]{${index + 1}}`].join("|")})$`;
}

function namesIn(value: unknown, names: Set<string>): Set<string> {
  for (const [name, inner] of typeof value === "object" ? Object.entries(value ?? {}) : []) {
    spend(4);
    if (!Array.isArray(value)) names.add(name);
    namesIn(inner, names);
  }
  return names;
}

function draftOf(schema: Schema | boolean): SchemaDraft {
  const declared = typeof schema === "object" ? String(schema.$schema) : "";
  if (declared.includes("draft-04")) return "4";
  if (/draft-0[67]/.test(declared)) return "7";
  return declared.includes("2019-09") ? "2019-09" : "2020-12";
}

function placeOf(pointer: string): string {
  const keys = pointer.split("/").slice(1);
  return pathText(
    keys.map((key) =>
      /^\d+$/.test(key) ? Number(key) : decodeURI(key).replaceAll("~1", "/").replaceAll("~0", "~"),
    ),
  );
}
