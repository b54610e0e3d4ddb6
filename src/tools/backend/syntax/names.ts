import pluralize from "pluralize";
import { capitalised } from "../../../core/capitalised.ts";
import { sha256 } from "../../../core/fingerprint.ts";

/** Two under PostgreSQL's limit, to leave room for an alias's prefix. Delivered databases have these names. */
const MAX_SQL_NAME_BYTES = 61;
const MAX_FILE_STEM_BYTES = 100;

/** `HTTPRequestLog` → `HTTP`, `Request`, `Log`. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/([\p{Ll}\p{Nd}\p{Lo}]\p{M}*)(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1 $2")
    .split(/[^\p{L}\p{M}\p{Nd}]+/u)
    .filter((word) => word !== "");
}

export const kebabCase = (name: string): string => wordsOf(name).join("-").toLowerCase();
export const snakeCase = (name: string): string => wordsOf(name).join("_").toLowerCase();
export const inWords = (name: string): string => wordsOf(name).join(" ").toLowerCase() || name;

export function pascalCase(name: string): string {
  return wordsOf(name).map(capitalised).join("");
}

export function camelCase(name: string): string {
  const [first = "", ...others] = wordsOf(name);
  return first.toLowerCase() + others.map(capitalised).join("");
}

export const plural = (name: string): string => inflect(name, pluralize.plural);
export const singular = (name: string): string => inflect(name, pluralize.singular);

/** Only the last word changes, and it keeps its first letter's case. */
function inflect(name: string, change: (word: string) => string): string {
  const last = wordsOf(name).at(-1) ?? "";
  const start = name.lastIndexOf(last);
  const lower = last.toLowerCase();
  // pluralize looks words up in a plain object.
  const changed = lower in {} ? lower + (change === pluralize.plural ? "s" : "") : change(lower);
  if (changed === lower || changed === "") return name;
  return name.slice(0, start) + (last.startsWith(lower.slice(0, 1)) ? changed : capitalised(changed));
}

/** A name that the database keeps whole. */
export function sqlName(name: string): string {
  return shortened(name, MAX_SQL_NAME_BYTES, "_");
}

export function fileStem(name: string): string {
  const stem = shortened(kebabCase(name), MAX_FILE_STEM_BYTES, "-") || "service";
  // Windows keeps these for its devices.
  return /^(con|prn|aux|nul|(com|lpt)\d)$/.test(stem) ? `${stem}-record` : stem;
}

/** A long name is cut, and ends in a hash of the whole, so that two that begin alike stay apart. */
function shortened(name: string, bytes: number, separator: string): string {
  if (Buffer.byteLength(name) <= bytes) return name;
  const tail = separator + sha256(name).slice(0, 8);
  const kept = [...name];
  while (Buffer.byteLength(kept.join("") + tail) > bytes) kept.pop();
  return kept.join("") + tail;
}

/** The member that holds a reference: `doctor` and `doctorId` both give `doctorId`. */
export function referenceNames(field: string): { relation: string; member: string } {
  const relation = field.replace(/(?<=.)(Id|ID|_id)$/, "");
  return { relation, member: relation === field ? `${field}Id` : field };
}

/** The member that holds a list of references: `tags` and `tagIds` both give `tagIds`. */
export function listNames(field: string): { relation: string; member: string } {
  const stem = field.replace(/(?<=.)(Ids|IDs|_ids)$/, "");
  return stem === field
    ? { relation: field, member: `${singular(field)}Ids` }
    : { relation: plural(stem), member: field };
}

/** `an appointment` */
export function withArticle(name: string): string {
  const noun = inWords(name);
  return `${/^([aeio]|u(?!ni|s[aeu]|rl|ti))/.test(noun) ? "an" : "a"} ${noun}`;
}
