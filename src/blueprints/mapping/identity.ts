import type { Source } from "../../core/source.ts";
import { schemaFilesOf, stemOf } from "../../tools/mapping/recognise.ts";
import abilities from "./abilities.md?raw";

export const SETTINGS_FILE = "mapping.settings.json";

const OPERATION = /["'\s{]\$(?:ref["']?\s*:\s*["']?\$|(?:var|let|map|filter|literal)["']?\s*:)/;
/** Documents that may quote such keys, as MongoDB's are alike. */
const ANOTHER_FORMAT = /(?:^|[{,])\s*"?(?:openapi|swagger|tests)"?\s*:\s*(?:["']?\d|\[\s*\{|\n\s*- name)/m;

export function isSettings({ name }: Source): boolean {
  return name.split("/").at(-1) === SETTINGS_FILE;
}

export function isMapping({ name, text }: Source): boolean {
  if (/\.mapping\.(jsonc?|ya?ml)$/i.test(name)) return true;
  const isData = /\.(jsonc?|ya?ml)$/i.test(name) || (!name.includes(".") && looksLikeData(text));
  return isData && !isSchema({ name, text }) && OPERATION.test(` ${text}`) && !ANOTHER_FORMAT.test(text);
}

/** For pasted text, which has no name. Prose that quotes a mapping has a line at the margin that is no YAML key. */
function looksLikeData(text: string): boolean {
  if (/^\s*[{[][\s\S]*[}\]]\s*$/.test(text)) return true;
  const atMargin = text.split("\n").filter((line) => /^[^\s#]/.test(line) && line !== "---");
  const entry = /^(?:- |[}\]]|(?:"[^"]*"|'[^']*'|[^\s:]+):(?:\s|$))/;
  const sentence = /^[^\s:]+: +\p{L}+(?: +\S+){3}/u;
  return atMargin.length > 0 && atMargin.every((line) => entry.test(line) && !sentence.test(line));
}

export function isSchema({ name }: Source): boolean {
  return /\.(in|out)put\.schema\.json$/.test(name);
}

/** What is known of this blueprint before it is loaded. */
export const mappingIdentity = {
  kind: "mapping",
  summary:
    "A transformation of JSON from one shape to another, such as an outside API's records into your own format.",
  abilities,
  recognises: (source: Source): boolean => isMapping(source) || isSettings(source) || isSchema(source),
  companions: (source: Source): string[] =>
    isMapping(source) ? Object.values(schemaFilesOf(stemOf(source.name))) : [],
};
