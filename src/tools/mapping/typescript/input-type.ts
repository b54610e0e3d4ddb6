import { isRecord, ownValue } from "../static/values.ts";
import { indent, literalText, propertyName } from "./code.ts";

const MAX_DEPTH = 12;
const MAX_MEMBERS = 200;

function objectType(members: [name: string, type: string, isRequired: boolean][]): string {
  if (members.length === 0 || members.length > MAX_MEMBERS) return "Record<string, unknown>";
  const lines = members.map(
    ([name, type, isRequired]) => `${propertyName(name)}${isRequired ? "" : "?"}: ${type};`,
  );
  return `{\n${indent(lines.join("\n"))}\n}`;
}

function union(types: string[]): string {
  return types.length === 0 || types.includes("unknown") ? "unknown" : [...new Set(types)].join(" | ");
}

const listType = (item: string): string => (/^\w+$/.test(item) ? `${item}[]` : `Array<${item}>`);

/** The type of values like these. Examples cannot show that a member is always there, so each is optional. */
export function typeOfExamples(values: unknown[], depth = 0): string {
  const [lists, records] = [values.filter(Array.isArray), values.filter(isRecord)];
  const types = values.flatMap((value) => (typeof value === "object" ? [] : typeof value));
  if (depth > MAX_DEPTH || values.every((value) => value === null)) return "unknown";
  const names = [...new Set(records.flatMap(Object.keys))].slice(0, MAX_MEMBERS + 1);
  const memberType = (name: string) => {
    const seen = records.map((record) => ownValue(record, name));
    return union([typeOfExamples(seen, depth + 1), "null"]);
  };
  return union([
    ...types,
    ...(lists.length > 0 ? [listType(typeOfExamples(lists.flat(), depth + 1))] : []),
    ...(records.length > 0 ? [objectType(names.map((name) => [name, memberType(name), false]))] : []),
  ]);
}

/** The type that a JSON Schema describes. What TypeScript cannot say, or a recursive schema, widens to `unknown`. */
export function typeOfSchema(root: unknown): string {
  let budget = 2000;
  const typeOf = (schema: unknown, depth: number): string => {
    if (!isRecord(schema) || depth > MAX_DEPTH || --budget < 0) return "unknown";
    const inner = (part: unknown) => typeOf(part, depth + 1);
    const { $ref, type, properties, required, anyOf = schema.oneOf } = schema;
    if (typeof $ref === "string") {
      const follow = (from: unknown, key: string) => (isRecord(from) ? ownValue(from, key) : null);
      return $ref.startsWith("#/") ? inner($ref.split("/").slice(1).reduce(follow, root)) : "unknown";
    }
    const values = "const" in schema ? [schema.const] : schema.enum;
    if (Array.isArray(values))
      return union(
        values.map((value) => (isRecord(value) || Array.isArray(value) ? "unknown" : literalText(value))),
      );
    if (Array.isArray(anyOf) && type === undefined) return union(anyOf.map(inner));
    const named = (name: unknown): string => {
      if (name === "integer") return "number";
      if (name === "array") return listType("prefixItems" in schema ? "unknown" : inner(schema.items));
      if (name !== "object")
        return ["string", "number", "boolean", "null"].find((known) => known === name) ?? "unknown";
      const members = Object.entries(isRecord(properties) ? properties : {});
      return objectType(
        members.map(([key, part]) => [key, inner(part), Array.isArray(required) && required.includes(key)]),
      );
    };
    return union([type ?? (properties && "object")].flat().map(named));
  };
  return typeOf(root, 0);
}
