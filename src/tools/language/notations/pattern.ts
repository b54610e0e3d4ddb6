import { complement, setOf } from "../grammar/char-set.ts";
import { classOf } from "../grammar/characters.ts";
import { LIMITS } from "../grammar/limits.ts";
import { alt, chars, type Expr, repeat, seq, text } from "../grammar/tree.ts";

const PART =
  /\[(?:\\.|[^\]\\])+\]|\\(?:[pP]\{[\w=-]{1,40}\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|\(\?[:=!<]|\{\d+(?:,\d*)?\}\??|[*+?]\??|./gu;
const UNSUPPORTED = /^(?:\(\?[=!<]|\\[bBpPk1-9]|[*+?{].*\?|[$^])$/;

/** How often a sign such as `+` or `{2,4}` repeats what is before it. */
export function boundsOf(sign: string): [number, number] | undefined {
  const counted = /^\{(\d+)(,?)(\d*)\}$/.exec(sign);
  if (counted) return [Number(counted[1]), Number(counted[2] ? counted[3] || Infinity : counted[1])];
  if (sign === "?") return [0, 1];
  return sign === "*" || sign === "+" ? [sign === "*" ? 0 : 1, Infinity] : undefined;
}

/** Reads a regular expression that stands between slashes in a rule. */
export function readPattern(pattern: string): Expr | { wrong: string } {
  const groups: Expr[][][] = [[[]]];
  const close = (options: Expr[][]) => alt(options.map(seq));
  for (const part of pattern.match(PART) ?? []) {
    const items = groups.at(-1)?.at(-1) ?? [];
    const bounds = boundsOf(part);
    if (UNSUPPORTED.test(part)) return { wrong: `"${part}" in a regular expression cannot be converted.` };
    if (part === "(" || part === "(?:") groups.push([[]]);
    else if (part === "|") groups.at(-1)?.push([]);
    else if (part === ")") {
      const group = close(groups.pop() ?? []);
      groups.at(-1)?.at(-1)?.push(group);
    } else if (bounds) {
      const [item, [min, max]] = [items.pop(), bounds];
      if (!item || min > max || (max === Infinity ? min : max) > LIMITS.repeatCount) {
        return { wrong: `"${part}" is not a repeat that this regular expression can have.` };
      }
      items.push(repeat(item, min, max));
    } else if (part === ".") items.push(chars(complement(setOf("\r\n"))));
    else if ([...part].length === 1) items.push(text(part));
    else {
      const set = classOf(part.startsWith("[") ? part.slice(1, -1) : part, true);
      if (typeof set === "string") return { wrong: set };
      items.push(chars(set));
    }
    if (groups.length === 0 || groups.length > LIMITS.nesting) break;
  }
  const [whole] = groups;
  return whole && groups.length === 1
    ? close(whole)
    : { wrong: "This regular expression's brackets do not match." };
}
