import { DIGITS, isSubset, overlaps } from "../../grammar/char-set.ts";
import {
  alt,
  bodyOf,
  childrenOf,
  EMPTY,
  type Expr,
  itemsOf,
  mapChildren,
  optionsOf,
  seq,
  text,
} from "../../grammar/tree.ts";
import { SIGNS, type Spelling } from "./spelling.ts";

/** Gives a reference to a token that matches the expression. */
type Hoist = (expr: Expr) => Expr;

const MAX_RUN_LENGTH = 24;

/** Makes tokens of what a phrase spells in place, as in `factor = digit {digit} | "(" sum ")"`. */
export function hoistSpelled(expr: Expr, spelling: Spelling, hoist: Hoist): Expr {
  const within = (part: Expr) => hoistSpelled(part, spelling, hoist);
  if (expr.type === "except")
    return spelling.setOf(expr) ? hoist(expr) : { ...expr, item: within(expr.item) };
  if (expr.type === "set") return spelling.isCharacter(expr) ? hoist(expr) : expr;
  if (expr.type === "repeat" && expr.max > 1 && spelling.isFlat(expr)) {
    if (spelling.isSpelled(expr) && !spelling.isSpelled(expr.item)) return hoist(expr);
  }
  if (expr.type !== "seq") return mapChildren(expr, within);
  const items: Expr[] = [];
  for (let from = 0; from < expr.items.length; ) {
    const run = spelledStart(expr.items.slice(from, from + MAX_RUN_LENGTH), spelling);
    items.push(run ? hoist(seq(run)) : within(expr.items[from] ?? EMPTY));
    from += run?.length ?? 1;
  }
  return seq(items);
}

/** The most items, from the first on, that spell one token. A sign in front is left to be an operator. */
function spelledStart(items: Expr[], spelling: Spelling): Expr[] | undefined {
  const isPromising = (item: Expr): boolean =>
    spelling.isCharacter(item) ||
    spelling.isSpelled(item) ||
    spelling.isQuote(item) ||
    childrenOf(item).some(isPromising);
  const mayStart = spelling.isSign(items[0] ?? EMPTY)
    ? spelling.isDelimited(items)
    : items.slice(0, 3).some(isPromising);
  for (let count = mayStart ? items.length : 0; count > 1; count--) {
    if (spelling.isSpelled(seq(items.slice(0, count)))) return items.slice(0, count);
  }
  return undefined;
}

/** A signed number as a sign and then a token, or undefined if the two cannot be taken apart. */
export function hoistUnsigned(number: Expr, spelling: Spelling, hoist: Hoist): Expr | undefined {
  if (!overlaps(spelling.first(number), DIGITS) || spelling.setOf(number)) return undefined;
  const options = optionsOf(number).map((option) => splitSign(option, spelling));
  if (options.some(([, rest]) => overlaps(spelling.first(rest), SIGNS))) return undefined;
  return alt(options.map(([sign, rest]) => seq([sign, hoist(rest)])));
}

/** A number that may end with its point, with that last point as a token of its own. Undefined for any other. */
export function hoistTrailingPoint(number: Expr, spelling: Spelling, hoist: Hoist): Expr | undefined {
  const stems = optionsOf(number).flatMap((option) => {
    const items = itemsOf(option);
    const point = items.findIndex((item) => item.type === "text" && item.text === ".");
    const stem = seq(items.slice(0, Math.max(point, 0)));
    const isDigits = !spelling.canBeEmpty(stem) && isSubset(spelling.first(stem), DIGITS);
    return isDigits && items.slice(point + 1).every(spelling.canBeEmpty) ? [stem] : [];
  });
  if (stems.length === 0) return undefined;
  const without = seq([alt(stems), text(".")]);
  return alt([hoist({ type: "except", item: number, without }), seq([hoist(alt(stems)), text(".")])]);
}

function splitSign(option: Expr, spelling: Spelling): [Expr, Expr] {
  const [first = EMPTY, ...rest] = itemsOf(option);
  if (isSubset(spelling.alphabet(first), SIGNS) && rest.length > 0) return [first, seq(rest)];
  if (first.type !== "ref" || !overlaps(spelling.first(first), SIGNS)) return [EMPTY, option];
  return splitSign(seq([bodyOf(spelling.rules, first.name), ...rest]), spelling);
}
