import { isNumber } from "../../core/exact-number.ts";
import { asRecord, isRecord } from "../document/members.ts";

export type Schema = Record<string, unknown>;

const HOLD_ONE = `items additionalItems unevaluatedItems contains additionalProperties unevaluatedProperties
  propertyNames not if then else`.split(/\s+/);
const HOLD_LIST = ["allOf", "anyOf", "oneOf", "prefixItems", "items"];
const HOLD_NAMED = [
  "properties",
  "patternProperties",
  "dependentSchemas",
  "dependencies",
  "$defs",
  "definitions",
];

const words = (list: string, fits: (value: unknown) => boolean) =>
  list.split(/\s+/).map((keyword) => [keyword, fits] as const);
const isSchema = (value: unknown): boolean => isRecord(value) || typeof value === "boolean";
const isType = (value: unknown): boolean =>
  /^(string|number|integer|boolean|array|object|null)$/.test(String(value));

/** The keywords that decide what is valid, each with a test of its own value. */
export const KEYWORDS = new Map([
  ...words(HOLD_ONE.join(" "), isSchema),
  ...words("allOf anyOf oneOf prefixItems", (value) => Array.isArray(value) && value.every(isSchema)),
  ...words("items", (value) => [value].flat().every(isSchema)),
  ...words(HOLD_NAMED.join(" "), (value) => isRecord(value) && Object.values(value).every(isSchema)),
  ...words("dependencies dependentRequired", isRecord),
  ...words("$ref $id $anchor $recursiveRef pattern format", (value) => typeof value === "string"),
  ...words("uniqueItems $recursiveAnchor", (value) => typeof value === "boolean"),
  ...words("enum required", Array.isArray),
  ...words("const", () => true),
  ...words("type", (value) => [value].flat().every(isType)),
  ...words(
    `minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength minItems maxItems
    minContains maxContains minProperties maxProperties`,
    isNumber,
  ),
]);

/** The keywords that only describe. */
export const ANNOTATIONS =
  `$schema $comment $vocabulary id title description default example examples deprecated readOnly
  writeOnly nullable discriminator xml externalDocs contentEncoding contentMediaType contentSchema`.split(
    /\s+/,
  );

/** A copy of a schema in which `change` has been applied to each subschema, the innermost first. */
export function mapSchema(
  schema: Schema,
  change: (schema: Schema, path: PropertyKey[]) => Schema,
  path: PropertyKey[] = [],
): Schema {
  const below = (value: unknown, ...keys: PropertyKey[]): unknown =>
    isRecord(value) ? mapSchema(value, change, [...path, ...keys]) : value;
  const members = Object.entries(schema).map(([keyword, value]) => {
    if (Array.isArray(value))
      return [keyword, HOLD_LIST.includes(keyword) ? value.map((one, at) => below(one, keyword, at)) : value];
    if (!HOLD_NAMED.includes(keyword) || !isRecord(value))
      return [keyword, HOLD_ONE.includes(keyword) ? below(value, keyword) : value];
    const named = Object.entries(asRecord(value)).map(([name, one]) => [name, below(one, keyword, name)]);
    return [keyword, Object.fromEntries(named)];
  });
  return change(Object.fromEntries(members), path);
}

/** One subschema of draft 4, Swagger 2 or OpenAPI 3.0, as JSON Schema 2020-12 says it. */
export function modernise({ nullable, "x-nullable": xNullable, ...schema }: Schema): Schema {
  for (const [exclusive, bound] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ] as const) {
    if (typeof schema[exclusive] !== "boolean") continue;
    if (schema[exclusive] && schema[bound] !== undefined) {
      schema[exclusive] = schema[bound];
      delete schema[bound];
    } else delete schema[exclusive];
  }
  if (schema.type === "file") Object.assign(schema, { type: "string", format: "binary" });
  if (nullable !== true && xNullable !== true) return schema;
  if (["$ref", "allOf", "anyOf", "oneOf"].some((keyword) => keyword in schema)) {
    const { readOnly, writeOnly } = schema;
    return {
      anyOf: [schema, { type: "null" }],
      ...(readOnly ? { readOnly } : {}),
      ...(writeOnly ? { writeOnly } : {}),
    };
  }
  if (schema.type !== undefined) schema.type = [...new Set([schema.type, "null"].flat())];
  if (Array.isArray(schema.enum)) schema.enum = [...new Set([...schema.enum, null])];
  return schema;
}

/** Why JSON Schema's validators cannot use a pattern, if they cannot. */
export function patternFault(pattern: string): string | undefined {
  try {
    return void new RegExp(pattern, "u");
  } catch (error) {
    return (error as SyntaxError).message;
  }
}

/** A pattern without the needless escapes, such as `\_`, that most dialects allow and Unicode mode refuses. */
export function strictPattern(pattern: string): string {
  if (patternFault(pattern) === undefined) return pattern;
  return pattern
    .replace(/\\([\s\S])/g, (pair, character: string) =>
      /[ -~]/.test(character) && /[^A-Za-z\d^$\\.*+?()[\]{}|/]/.test(character)
        ? `\\x${character.charCodeAt(0).toString(16)}`
        : pair,
    )
    .replace(/(\\[wds])-(?!\])/g, "$1\\x2d");
}
