import {
  type CharSet,
  DIGITS,
  intersect,
  isSubset,
  LETTERS,
  overlaps,
  setOf,
  sizeOf,
  union,
} from "../../grammar/char-set.ts";
import { bodyOf, childrenOf, type Expr, itemsOf, optionsOf } from "../../grammar/tree.ts";
import { Shapes } from "./shapes.ts";

export const SIGNS = setOf("+-");
const QUOTES = setOf("\"'`");
const WORD_CHARACTERS = union([LETTERS, DIGITS, setOf("_")]);
export const WORD_STARTS = union([LETTERS, DIGITS, setOf(`"'`)]);
const JOINERS = union([WORD_CHARACTERS, SIGNS, setOf(".$'")]);
const SIGILS = setOf("$#@%\\?&");
/** What may touch the quote that opens a string, as in `x"0F"` and `@"a"`. */
const PREFIXES = union([WORD_CHARACTERS, SIGILS]);
const EXPONENTS = setOf("eEpPdD");
const POINT_OR_EXPONENT = setOf(".eE");
/** Letters that names have, and that no notation for numbers does. */
const NOT_IN_NUMBERS = setOf("qrstQRST");
const MANY_CHARACTERS = 40;
/** More characters than the letters, the digits and a few signs. */
const FREE_TEXT = 70;

const isOnly = (set: CharSet, allowed: CharSet): boolean => set.length > 0 && isSubset(set, allowed);
const withoutOption = (expr: Expr): Expr => (expr.type === "repeat" && expr.max === 1 ? expr.item : expr);

export const isWord = (expr: Expr): boolean =>
  expr.type === "text" && /^_?\p{L}[\p{L}\d_-]*[\p{L}\d]$/u.test(expr.text);

/** Tells rules that describe one token, such as `letter {letter}`, from rules that are sequences of tokens. */
export class Spelling extends Shapes {
  /** One of many characters, such as a letter; or a choice that has one, such as a letter or an escape. */
  isCharacter = this.through<boolean>(false, (expr, self) => {
    const set = this.setOf(expr);
    if (set) {
      // Two letters may be no more than the two cases of an exponent's `e`.
      const [digits, letters] = [sizeOf(intersect(set, DIGITS)), sizeOf(intersect(set, LETTERS))];
      return digits > 1 || letters > 2 || sizeOf(set) > MANY_CHARACTERS;
    }
    if (expr.type === "except") return self(expr.item);
    return expr.type === "alt" && expr.items.some(self) && !expr.items.some(isWord);
  });

  /** Whether its characters stand side by side, with no white space between them. */
  isSpelled = this.through<boolean>(false, (expr, self) => {
    switch (expr.type) {
      case "except":
        return self(expr.item);
      case "repeat":
        if (expr.max <= 1) return self(expr.item);
        return this.isRound(expr.item) || (self(expr.item) && !this.namesWords(expr.item));
      case "alt":
        return expr.items.some(self) && expr.items.every((item) => self(item) || this.isPart(item));
      case "seq":
        if (!this.isFlat(expr)) return false;
        return this.isDelimited(expr.items) || (this.isPart(expr) && this.isGlued(expr.items));
      default:
        return false;
    }
  });

  isQuote = (expr: Expr): boolean => isOnly(this.alphabet(expr), QUOTES) && !this.canBeEmpty(expr);
  isSign = (expr: Expr): boolean => isOnly(this.first(expr), SIGNS);

  /** A string or a comment: something opens it, and nearly anything may follow. */
  isDelimited(items: Expr[]): boolean {
    const [first, second] = items;
    if (!first || !second) return false;
    const hasPrefix = !this.isQuote(first) && isOnly(this.setOf(withoutOption(first)) ?? [], PREFIXES);
    const [opener = first, , ...rest] = items.slice(hasPrefix ? 1 : 0);
    const closer = this.isQuote(opener) ? rest.findIndex(this.isQuote) : -1;
    if (closer >= 0) return rest.slice(closer).every(this.mayEndString);
    const mark = first.type === "ref" ? bodyOf(this.rules, first.name) : first;
    return mark.type === "text" && this.isFreeText(second) && items.length <= 4;
  }

  /** A quote, an optional suffix, or SQL's optional continuation in further quotes. */
  private mayEndString = (item: Expr): boolean =>
    this.isQuote(item) ||
    (this.canBeEmpty(item) && (this.isPart(item) || overlaps(this.alphabet(item), QUOTES)));

  private isFreeText = this.through<boolean>(false, (expr, self) => {
    if (expr.type !== "repeat" && expr.type !== "except") return false;
    if (expr.type === "except" || expr.max === 1) return self(expr.item);
    const alphabet = this.alphabet(expr);
    return this.isCharacter(expr.item) && (sizeOf(alphabet) > FREE_TEXT || overlaps(alphabet, setOf(" ")));
  });

  /** Whether it could be a part of a name or of a number. */
  private isPart = this.through<boolean>(false, (expr, self) => {
    const set = this.setOf(expr);
    if (set) return this.isCharacter(expr) || isSubset(set, JOINERS);
    if (expr.type === "text") return /^\d\w*$/.test(expr.text);
    if (expr.type === "except") return self(expr.item);
    if (expr.type !== "seq") return this.isCharacter(expr) || childrenOf(expr).every(self);
    return expr.items.every((item, at) => {
      const before = expr.items[at - 1];
      if (!before) return self(item) || isOnly(this.setOf(item) ?? [], SIGILS);
      // A sign in the middle is an operator, unless it follows an exponent's letter.
      const isSigned = overlaps(this.first(item), SIGNS) && !overlaps(this.first(item), LETTERS);
      return self(item) && (!isSigned || isSubset(this.alphabet(before), EXPONENTS));
    });
  });

  /** Whether repeating it spells a token: `{digit}` and `{"_" digit}` do, but `{"+" digit}` is a sum. */
  private isRound(item: Expr): boolean {
    if (this.isCharacter(item)) return true;
    const hasCharacter = optionsOf(item).flatMap(itemsOf).some(this.isCharacter);
    return hasCharacter && this.isPart(item) && isSubset(this.first(item), WORD_CHARACTERS);
  }

  /** Whether it only names words of any length. Side by side those would run together, so `{name}` is a list. */
  private namesWords = (item: Expr): boolean =>
    optionsOf(item).every(
      (option) => option.type === "ref" && this.hasLoop(option) && overlaps(this.first(option), WORD_STARTS),
    );

  private hasLoop = this.through<boolean>(
    false,
    (expr, self) => (expr.type === "repeat" && expr.max === Infinity) || childrenOf(expr).some(self),
  );

  /** `name "." name` is made of parts of names too, so a sequence needs some sign that nothing stands between. */
  private isGlued(items: Expr[]): boolean {
    const isSingle = (item: Expr) =>
      this.isCharacter(withoutOption(item)) && !!this.setOf(withoutOption(item));
    const touches = (one: Expr, other: Expr | undefined) =>
      !!other && isSingle(one) && this.hasLetters(other);
    const hasTouch = items.some((item, at) => touches(item, items[at - 1]) || touches(item, items[at + 1]));
    return hasTouch || items.some(this.spellsInPlace) || this.isNumber(items);
  }

  private hasLetters = (item: Expr): boolean => this.isCharacter(withoutOption(item)) || this.isSpelled(item);

  /** Whether it describes the characters itself, rather than referring to a token that does. */
  private spellsInPlace = (item: Expr): boolean => {
    if (item.type === "ref" || !this.isSpelled(item)) return false;
    if (item.type === "repeat" && item.max > 1) return true;
    return (
      childrenOf(item).some(this.spellsInPlace) || (item.type === "seq" && item.items.some(this.isCharacter))
    );
  };

  /** Digits with a point, an exponent or a prefix such as `0x`. */
  private isNumber(items: Expr[]): boolean {
    const alphabet = union(items.map(this.alphabet));
    const isMark = (item: Expr) =>
      (item.type === "text" && /^0\w?$/.test(item.text)) || isOnly(this.first(item), POINT_OR_EXPONENT);
    const isNumeric = overlaps(alphabet, DIGITS) && !overlaps(alphabet, NOT_IN_NUMBERS);
    return isNumeric && items.some(isMark) && items.some(this.hasLetters);
  }
}
