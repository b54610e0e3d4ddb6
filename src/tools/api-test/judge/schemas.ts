import type { OutputUnit, Schema as Validated } from "@cfworker/json-schema";
import { didYouMean } from "../../../core/closest.ts";
import type { Diagnostic } from "../../../core/diagnostic.ts";
import { messageOf } from "../../../core/specmill-error.ts";
import { asRecord } from "../../document/members.ts";
import { hasExactNumber, withStandIns } from "../../document/stand-ins.ts";
import {
  ANNOTATIONS,
  KEYWORDS,
  mapSchema,
  modernise,
  patternFault,
  type Schema,
  strictPattern,
} from "../../openapi/json-schema.ts";
import { problems } from "../suite/problems.ts";
import type { TestSuite } from "../suite/suite.ts";
import { withNumbers } from "../values/numbers.ts";
import type { ParsedResponse } from "./parsed-response.ts";

export type ReportProblem = (problem: Diagnostic, path: PropertyKey[]) => void;

/** Schemas find each other by URL. Nothing is ever fetched from it. */
const BASE = "https://schemas.invalid/";

/** These only say that something below them is wrong. */
const SUMMARIES = /^(\$ref|properties|patternProperties|items|prefixItems|allOf|if|false)$/;

export type Schemas = Awaited<ReturnType<typeof compileSchemas>>;

/** Checks and compiles a suite's named schemas. `add` does the same for one that a step uses. */
export async function compileSchemas(named: NonNullable<TestSuite["schemas"]>, complain: ReportProblem) {
  const { dereference, validate } = await import("@cfworker/json-schema");
  const lookup: Record<string, Validated | boolean> = Object.create(null);
  const compiled = new Map<string | Schema, Validated>();
  const references: { from: Validated; path: PropertyKey[] }[] = [];
  let hasLongNumber = false;
  const names = named.map(({ name }) => name);

  const compile = (key: string | Schema, given: Schema, at: PropertyKey[]): void => {
    const schema = mapSchema(withNumbers(given) as Schema, (one, below) => {
      const sound = soundPart(modernise(one), (fault, keyword) =>
        complain(fault, [...at, ...below, keyword]),
      );
      if (typeof sound.$ref !== "string") return sound;
      if (names.includes(sound.$ref)) sound.$ref = BASE + encodeURIComponent(sound.$ref);
      references.push({ from: sound, path: [...at, ...below, "$ref"] });
      return sound;
    });
    const url = new URL(BASE + (typeof key === "string" ? encodeURIComponent(key) : `%20${compiled.size}`));
    compiled.set(key, schema);
    hasLongNumber ||= hasExactNumber(schema);
    try {
      dereference(schema, lookup, url);
      lookup[url.href] = schema;
    } catch (error) {
      complain(problems.badSchema(messageOf(error)), at);
    }
  };
  const link = (): void => {
    for (const { from, path } of references.splice(0)) {
      if (lookup[from.__absolute_ref__ ?? ""] === undefined)
        complain(problems.unknownSchema(String(from.$ref), names), path);
    }
  };
  for (const [index, { name, schema }] of named.entries()) {
    if (compiled.has(name))
      complain(problems.invalid(`two schemas are called "${name}".`), ["schemas", index]);
    else compile(name, schema, ["schemas", index, "schema"]);
  }
  link();

  return {
    add(schema: string | Schema, path: PropertyKey[]): void {
      if (compiled.has(schema)) return;
      if (typeof schema === "string") complain(problems.unknownSchema(schema, names), path);
      else compile(schema, schema, path);
      link();
    },
    faults(schema: string | Schema, body: Pick<ParsedResponse, "exact" | "hasLongNumber">): string[] {
      const held = { value: body.exact, lookup };
      const errorsOf = () =>
        validate(held.value, compiled.get(schema) ?? false, "2020-12", lookup, false).errors;
      const errors =
        hasLongNumber || body.hasLongNumber
          ? withStandIns(held, (restore) => errorsOf().map((one) => ({ ...one, error: restore(one.error) })))
          : errorsOf();
      const causes = errors.filter(({ keyword }) => !SUMMARIES.test(keyword));
      const label = typeof schema === "string" ? `the schema "${schema}"` : "the schema";
      const told = (causes.length > 0 ? causes : errors).map(
        (one) => `${pathOf(one)} breaks ${label}: ${one.error}`,
      );
      return [...new Set(told)];
    },
  };
}

function pathOf({ instanceLocation }: OutputUnit): string {
  return decodeURI(instanceLocation)
    .replace(/^#/, "$")
    .replace(/\/(\d+)(?=\/|$)/g, "[$1]")
    .replaceAll("/", ".");
}

/** A validator passes over a keyword that it does not know, so a misspelt one would let everything through. */
function soundPart(schema: Schema, complain: (fault: Diagnostic, keyword: string) => void): Schema {
  const sound: Schema = {};
  for (const [keyword, given] of Object.entries(schema)) {
    if (ANNOTATIONS.includes(keyword) || keyword.startsWith("x-")) continue;
    const value = keyword === "pattern" && typeof given === "string" ? strictPattern(given) : given;
    const fault = faultOf(keyword, value);
    if (fault) complain({ ...problems.badSchema(fault), hint: hintFor(keyword) }, keyword);
    // The library's test of "url" refuses local addresses, and can take exponential time.
    else sound[keyword] = keyword === "format" && value === "url" ? "uri" : value;
  }
  return sound;
}

function faultOf(keyword: string, value: unknown): string | undefined {
  const fits = KEYWORDS.get(keyword);
  if (!fits) return `there is no keyword "${keyword}".`;
  if (!fits(value)) return `${keyword} cannot be ${JSON.stringify(value).slice(0, 80)}.`;
  if (keyword === "patternProperties") return Object.keys(asRecord(value)).map(patternFault).find(Boolean);
  return keyword === "pattern" ? patternFault(String(value)) : undefined;
}

function hintFor(keyword: string): string | undefined {
  if (KEYWORDS.has(keyword)) return undefined;
  return didYouMean(keyword, KEYWORDS.keys()) ?? 'A keyword of your own must start with "x-".';
}
