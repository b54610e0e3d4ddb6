import { asCharSet, charSetRules, flatRules, isNullable, nullableRules, usesOf } from "../analysis.ts";
import {
  between,
  type CharSet,
  codeOf,
  DIGITS,
  has,
  intersect,
  isSubset,
  LETTERS,
  setOf,
  setsOfText,
  sizeOf,
  union,
} from "../char-set.ts";
import { toLoops } from "../rewrite/loops.ts";
import { bodyOf, childrenOf, type Expr, itemsOf, optionsOf, type Rules } from "../tree.ts";

export const SIGNS = setOf("+-");
const QUOTES = setOf("\"'`");
const JOINERS = union([LETTERS, DIGITS, setOf("._$'")]);
const SIGILS = setOf("$#@%\\?&");
const POINT_OR_EXPONENT = setOf(".eE");
const BEYOND_NUMBERS = union([between("q", "t"), between("Q", "T")]);

export const isWord = (expr: Expr): boolean =>
  expr.type === "text" && /^_?\p{L}[\p{L}\d_-]*[\p{L}\d]$/u.test(expr.text);

/** Tells the parts of a grammar that spell a token character by character from those that string tokens together. */
export class Spelling {
  /** With lists as loops, so that `digits = digit | digits digit` is seen for what it is. */
  readonly rules: Rules;
  readonly flat: ReadonlySet<string>;
  private readonly sets: ReadonlyMap<string, CharSet>;
  private readonly nullable: ReadonlySet<string>;

  constructor(rules: Rules) {
    this.rules = toLoops(rules, true);
    this.flat = flatRules(this.rules);
    this.sets = charSetRules(this.rules);
    this.nullable = nullableRules(this.rules);
  }

  isFlat = (expr: Expr): boolean => usesOf(expr).every((name) => this.flat.has(name));
  setOf = (expr: Expr): CharSet | undefined => asCharSet(expr, this.sets);
  canBeEmpty = (expr: Expr): boolean => isNullable(expr, this.nullable);

  /** Every character that it may hold. */
  alphabet = this.through<CharSet>([], (expr, self) => {
    if (expr.type === "text") return union(setsOfText(expr));
    return (
      this.setOf(expr) ??
      union(childrenOf(expr.type === "except" ? { type: "seq", items: [expr.item] } : expr).map(self))
    );
  });

  /** Every character that it may start with. */
  first = this.through<CharSet>([], (expr, self) => {
    if (expr.type === "text") return setsOfText(expr)[0] ?? [];
    if (expr.type === "repeat" || expr.type === "except") return this.setOf(expr) ?? self(expr.item);
    const parts = childrenOf(expr);
    const solid = expr.type === "seq" ? parts.findIndex((item) => !this.canBeEmpty(item)) : -1;
    return this.setOf(expr) ?? union(parts.slice(0, solid < 0 ? undefined : solid + 1).map(self));
  });

  /** One of many characters, such as a letter, or else a choice that has one, such as a letter or an escape. */
  isCharacter = this.through<boolean>(false, (expr, self) => {
    const set = this.setOf(expr);
    if (!set)
      return expr.type === "except"
        ? self(expr.item)
        : expr.type === "alt" && expr.items.some(self) && !expr.items.some(isWord);
    return sizeOf(intersect(set, DIGITS)) > 1 || sizeOf(intersect(set, LETTERS)) > 2 || sizeOf(set) > 40;
  });

  /** Whether its characters stand side by side, with no white space between them. */
  isSpelled = this.through<boolean>(false, (expr, self) => {
    if (expr.type === "except") return self(expr.item);
    if (expr.type === "repeat") {
      const isRun =
        this.isCharacter(expr.item) ||
        (this.isPart(expr.item) && this.hasCharacter(expr.item) && this.isAlphanumeric(expr.item));
      return (expr.max > 1 && isRun) || self(expr.item);
    }
    if (expr.type === "alt")
      return expr.items.some(self) && expr.items.every((item) => self(item) || this.isPart(item));
    if (expr.type !== "seq" || !this.isFlat(expr)) return false;
    return this.isDelimited(expr.items) || (this.isPart(expr) && this.isGlued(expr.items));
  });

  /** Whether it could be a part of a name or of a number. */
  isPart = this.through<boolean>(false, (expr, self) => {
    const set = this.setOf(expr);
    if (set) return this.isCharacter(expr) || isSubset(set, union([JOINERS, SIGNS]));
    if (expr.type === "text") return /^\d\w*$/.test(expr.text);
    if (expr.type === "except") return self(expr.item);
    if (expr.type !== "seq") return this.isCharacter(expr) || childrenOf(expr).every(self);
    return expr.items.every((item, at) => {
      const before = expr.items[at - 1];
      if (!before) return self(item) || isSubset(this.setOf(item) ?? QUOTES, SIGILS);
      const isSigned =
        intersect(this.first(item), SIGNS).length > 0 && intersect(this.first(item), LETTERS).length === 0;
      return self(item) && (!isSigned || isSubset(this.alphabet(before), setOf("eEpPdD")));
    });
  });

  isQuote = (expr: Expr | undefined): boolean => {
    const set = expr && this.alphabet(expr);
    return !!expr && !!set && set.length > 0 && isSubset(set, QUOTES) && !this.canBeEmpty(expr);
  };

  /** A string, or a comment: something opens it, and nearly anything may follow. */
  isDelimited(items: Expr[]): boolean {
    const [first, second] = items;
    if (!first || !second) return false;
    const prefixed =
      !this.isQuote(first) && (this.setOf(first) ?? (first.type === "repeat" && this.setOf(first.item)))
        ? 1
        : 0;
    if (this.isQuote(items[prefixed]) && items.slice(prefixed + 2).some(this.isQuote)) {
      const next = items.findIndex((item, at) => at > prefixed + 1 && this.isQuote(item));
      return items
        .slice(next + 1)
        .every(
          (item) =>
            this.isQuote(item) ||
            (this.canBeEmpty(item) &&
              (this.isPart(item) || intersect(this.alphabet(item), QUOTES).length > 0)),
        );
    }
    const opener = first.type === "ref" ? bodyOf(this.rules, first.name) : first;
    return opener.type === "text" && this.isAnyText(second) && items.length <= 4;
  }

  private isAnyText = this.through<boolean>(false, (expr, self) => {
    if (expr.type === "except") return self(expr.item);
    if (expr.type !== "repeat") return false;
    return expr.max === 1
      ? self(expr.item)
      : this.isCharacter(expr.item) &&
          (sizeOf(this.alphabet(expr)) > 70 || has(this.alphabet(expr), codeOf(" ")));
  });

  private hasCharacter(expr: Expr): boolean {
    return optionsOf(expr).some((option) => itemsOf(option).some(this.isCharacter));
  }

  /** `{"_" digit}` spells a token, but `{"+" digit}` is a sum. */
  private isAlphanumeric(expr: Expr): boolean {
    return isSubset(this.first(expr), union([LETTERS, DIGITS, setOf("_")]));
  }

  private isGlued(items: Expr[]): boolean {
    const inner = (item: Expr): Expr => (item.type === "repeat" && item.max === 1 ? item.item : item);
    const isOwn = (item: Expr): boolean =>
      item.type !== "ref" &&
      this.isSpelled(item) &&
      (item.type === "repeat" && item.max > 1
        ? true
        : childrenOf(item).some((child) => isOwn(child) || (item.type === "seq" && this.isCharacter(child))));
    const isLetters = (item: Expr) => this.isCharacter(inner(item)) || this.isSpelled(item);
    const isSingle = (item: Expr) => this.isCharacter(inner(item)) && this.setOf(inner(item)) !== undefined;
    const touches = items.some((item, at) => {
      const next = items[at + 1];
      return next && ((isSingle(item) && isLetters(next)) || (isLetters(item) && isSingle(next)));
    });
    if (items.some(isOwn) || touches) return true;
    const isNumeric = items.every((item) => intersect(this.alphabet(item), BEYOND_NUMBERS).length === 0);
    const isMark = (item: Expr) =>
      (item.type === "text" && /^0\w?$/.test(item.text)) ||
      (this.first(item).length > 0 && isSubset(this.first(item), POINT_OR_EXPONENT));
    return (
      isNumeric &&
      items.some(isMark) &&
      intersect(union(items.map(this.alphabet)), DIGITS).length > 0 &&
      items.some((item) => isLetters(item))
    );
  }

  /** A memoised question that looks through references to flat rules. For other rules the answer is `otherwise`. */
  private through<T>(otherwise: T, ask: (expr: Expr, self: (expr: Expr) => T) => T): (expr: Expr) => T {
    const known = new WeakMap<Expr, T>();
    const self = (expr: Expr): T => {
      if (expr.type === "ref")
        return this.flat.has(expr.name) ? self(bodyOf(this.rules, expr.name)) : otherwise;
      const answer = known.get(expr) ?? ask(expr, self);
      known.set(expr, answer);
      return answer;
    };
    return self;
  }
}
