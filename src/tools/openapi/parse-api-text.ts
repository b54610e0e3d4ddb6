import { ExactNumber, exactly, isNumber } from "../../core/exact-number.ts";
import type { Source } from "../../core/source.ts";
import type { Located } from "../document/located.ts";
import { asRecord, isRecord } from "../document/members.ts";
import { parseDocument } from "../document/parse-document.ts";

const VALUES = ["enum", "const", "default", "example", "examples"];
const BOUND = /^(?:(?:min|max)(?:imum|Length|Items|Properties)|exclusiveM(?:in|ax)imum|multipleOf)$/;
const DECIMAL = /^-?\d+(\.\d+)?$/;

/**
 * Reads a description in JSON or YAML. A long number keeps its digits, and each value has the type that its schema
 * declares: `1.10` among the values of a string is that text, and a bound in quotes is a number.
 */
export async function parseApiText(source: Source): Promise<Located> {
  const document = await parseDocument(source, { readNumber: (written) => new ExactNumber(written) });
  return { ...document, value: settled(document.value) };
}

function settled(value: unknown): unknown {
  if (value instanceof ExactNumber) return exactly(String(value));
  if (Array.isArray(value)) return value.map(settled);
  if (!isRecord(value)) return value;
  // A parameter has its example beside its schema, and a list its default beside its items.
  const holder = asRecord(value.schema ?? value);
  const type = typeOf(typeOf(holder) === "array" ? asRecord(holder.items) : holder);
  const members = Object.entries(value).map(([key, member]) => {
    if (BOUND.test(key) && typeof member === "string" && DECIMAL.test(member)) return [key, exactly(member)];
    if (!VALUES.includes(key)) return [key, settled(member)];
    const typed = (one: unknown): unknown => {
      if (type === "string" && isNumber(one)) return String(one);
      const isDigits =
        (type === "integer" || type === "number") && typeof one === "string" && DECIMAL.test(one);
      return isDigits ? exactly(one) : settled(one);
    };
    return [key, Array.isArray(member) ? member.map(typed) : typed(member)];
  });
  return Object.fromEntries(members);
}

/** Its one type other than null. */
function typeOf(schema: Record<string, unknown>): unknown {
  const types = [schema.type].flat().filter((type) => type !== "null");
  return types.length === 1 ? types[0] : undefined;
}
