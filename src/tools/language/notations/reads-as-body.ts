import { WORD } from "../extract/heads.ts";
import { wellKnown } from "../grammar/well-known.ts";

const PART = new RegExp(String.raw`"[^"]*"|'[^']*'|%[a-z][\w.-]*|<([^<>]+)>|(${WORD})`, "gu");

/** Whether the rest of a line is made of literals and the grammar's own names, as a rule's body is and prose is not. */
export function readsAsBody(rest: string, isDefined: (name: string) => boolean): boolean {
  const parts = [...rest.replace(/\(\*.*|\/\*.*|\s;\s+\p{L}.*/u, "").matchAll(PART)];
  const names = parts.flatMap(([, angled, word]) => angled ?? word ?? []);
  const known = names.filter(isDefined).length;
  // Keywords are often written bare: in capitals, or between names in angle brackets.
  const isKeyword = (name: string) =>
    !/\p{Ll}/u.test(name) || (rest.includes("<") && !rest.includes(`<${name}>`));
  const unknown = names.filter((name) => !isDefined(name) && !wellKnown(name, false));
  const strange = unknown.filter((name) => !isKeyword(name));
  if (known === 0) return unknown.length === 0 && parts.length > names.length && /[|/]/.test(rest);
  const hasMarks = /[|{}[\]"]/.test(rest);
  return hasMarks ? strange.length <= known / 2 : strange.length === 0 && unknown.length <= 2 * known;
}
