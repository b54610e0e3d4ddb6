import { type CharSet, complement, LAST_CODE_POINT } from "./char-set.ts";

const found = new Map<string, CharSet>();

/** The characters of `\p{L}` or `\P{Script=Greek}`, as this Node's Unicode has them. Undefined if it has no such property. */
export function propertySet(written: string): CharSet | undefined {
  const name = written.slice(3, -1);
  const pattern = patternFor(name) ?? patternFor(`Script=${name}`);
  if (!pattern) return undefined;
  const set = found.get(name) ?? matchedBy(pattern);
  found.set(name, set);
  return written.startsWith("\\P") ? complement(set) : set;
}

function patternFor(name: string): RegExp | undefined {
  try {
    return new RegExp(`\\p{${name}}`, "u");
  } catch {
    return undefined;
  }
}

function matchedBy(pattern: RegExp): CharSet {
  const spans: [number, number][] = [];
  for (let code = 0; code <= LAST_CODE_POINT; code++) {
    if (!pattern.test(String.fromCodePoint(code))) continue;
    const last = spans.at(-1);
    if (last?.[1] === code - 1) last[1] = code;
    else spans.push([code, code]);
  }
  return spans;
}
