import { ExactNumber, losesDigits } from "../../../core/exact-number.ts";
import type { Source } from "../../../core/source.ts";
import type { Located } from "../../document/located.ts";
import { isRecord } from "../../document/members.ts";
import { parseDocument } from "../../document/parse-document.ts";
import { numberTemplate } from "../values/numbers.ts";

/** Below these is what is sent or compared. Any other number is a setting, or a part of a schema. */
const DATA = /^(body|value|cases|until|equals|notEquals|oneOf|contains|notContains|greaterThan|lessThan)$/;

/** Reads a suite in JSON or YAML, such that its data keeps each number as it is written. */
export async function parseSuiteText(source: Source): Promise<Located> {
  let isRespelt = false;
  const document = await parseDocument(source, {
    readNumber(written) {
      isRespelt = true;
      return new ExactNumber(written);
    },
  });
  return isRespelt ? { ...document, value: settled(document.value, "settings") } : document;
}

function settled(value: unknown, within: "settings" | "schema" | "data"): unknown {
  if (value instanceof ExactNumber) {
    const written = String(value);
    return within === "data" || losesDigits(written) ? numberTemplate(written) : Number(written);
  }
  if (Array.isArray(value)) return value.map((item) => settled(item, within));
  if (!isRecord(value)) return value;
  const below = (key: string) =>
    within !== "settings" ? within : key === "schema" ? key : DATA.test(key) ? "data" : within;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, settled(one, below(key))]));
}
