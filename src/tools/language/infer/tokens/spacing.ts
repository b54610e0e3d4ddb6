import { reachableRules } from "../../grammar/analysis.ts";
import { type CharSet, codeOf, has, intersect } from "../../grammar/char-set.ts";
import { bodyOf, type Expr, nodesOf, optionsOf, ref } from "../../grammar/tree.ts";
import { type Tokens, withoutExceptions } from "./find-tokens.ts";
import { isWord, WORD_STARTS } from "./spelling.ts";

const SPACE = codeOf(" ");
const FEW_LETTERS = 10;

/** Beside `_`, a plus only joins the parts of a name. */
const startsSum = (first: CharSet): boolean => has(first, codeOf("+")) && !has(first, codeOf("_"));

/** Whether a grammar in the BNF family means white space to be skipped, and the evidence. */
export function guessSpacing(found: Tokens, start: string): { spacing: "exact" | "skip"; reason: string } {
  const { rules, tokens, phrases, spelling } = found;
  const exact = (reason: string) => ({ spacing: "exact" as const, reason });
  const skip = (reason: string) => ({ spacing: "skip" as const, reason });
  const nodesIn = (name: string) => nodesOf(withoutExceptions(bodyOf(rules, name)));
  const nodes = [...phrases].flatMap(nodesIn);
  const isSpace = (node: Expr) =>
    (node.type === "text" && /^ | $/.test(node.text)) || (node.type === "set" && has(node.set, SPACE));

  const spaced =
    [...tokens].find((name) => has(spelling.first(ref(name)), SPACE)) ??
    [...phrases].find((name) => nodesIn(name).some(isSpace));
  if (spaced !== undefined) return exact(`The grammar spells out its own white space, in "${spaced}".`);
  if ([...rules.values()].some(({ marked }) => marked))
    return skip("The grammar marks which rules are its tokens.");
  if (tokens.has(start)) return exact("The start rule spells a single token.");

  if (isOfFewLetters(found, start))
    return exact("Each word of the grammar is a run of its few single letters, as in Roman numerals.");

  const inner = (expr: Expr) =>
    expr.type === "ref" && spelling.flat.has(expr.name) ? bodyOf(spelling.rules, expr.name) : expr;
  const hasWord = (expr: Expr): boolean =>
    expr.type === "repeat" ? hasWord(expr.item) : optionsOf(inner(expr)).some(isWord);
  const isWordy = (expr: Expr) =>
    hasWord(expr) ||
    intersect(spelling.first(expr), WORD_STARTS).length > 0 ||
    nodesOf(expr).some((node) => node.type === "ref" && !spelling.flat.has(node.name));
  const needsSpace = nodes.some(
    (node) =>
      node.type === "seq" &&
      node.items.some(
        (item, at) =>
          hasWord(item) &&
          [node.items[at - 1], node.items[at + 1]].some(
            (other) => other && isWordy(other) && !(spelling.setOf(other) && other.type === "text"),
          ),
      ),
  );
  const repeatsWords = nodes.some((node) => node.type === "repeat" && node.max > 1 && hasWord(node));
  if (needsSpace || repeatsWords)
    return skip("The grammar is written over words, and says nothing of the space between them.");
  if ([...tokens].some((name) => rules.get(name)?.made === "supplied" && !spelling.setOf(ref(name)))) {
    return skip("The grammar leaves its tokens to the reader, and says nothing of the space between them.");
  }

  const words = [...tokens].filter((name) => bodyOf(rules, name).type !== "text");
  const hasKeywords = [...nodes, ...[...tokens].map((name) => bodyOf(rules, name))].some(isWord);
  if (
    !hasKeywords &&
    [...reachableRules(rules, [start])].some((name) =>
      nodesIn(name).some((node) => node.type === "text" && node.text === " "),
    )
  ) {
    return exact("The grammar has no keywords, and names the space as one of its characters.");
  }
  if (
    words.length === 0 &&
    !hasKeywords &&
    !nodes.some((node) => node.type === "text" && /^[+*,=]$/.test(node.text))
  ) {
    return exact("The grammar is written over single characters.");
  }
  const isSpaced = (expr: Expr) => expr.type === "text" && /^(?:[=,;(){}*<>]|[:=!<>]=)$/.test(expr.text);
  const isAddress = nodes.some((node) => node.type === "text" && /^(?::\/\/|\/\/|@)$|:\/\/$/.test(node.text));
  const isSum = [...phrases]
    .flatMap((name) => nodesOf(bodyOf(spelling.rules, name)))
    .some((node) => node.type === "repeat" && node.max > 1 && startsSum(spelling.first(node)));
  const isFormat = spelling.flat.has(start) && (isAddress || !(isSum || nodes.map(inner).some(isSpaced)));
  if (isFormat)
    return exact(
      "The grammar describes a format, such as a version or an address, with no keywords to keep apart.",
    );
  return skip("The grammar strings tokens together, and says nothing of the space between them.");
}

/** Whether the grammar has nothing but a few letters and words made of them, which then are no keywords. */
function isOfFewLetters({ rules }: Tokens, start: string): boolean {
  const nodes = [...reachableRules(rules, [start])].flatMap((name) => nodesOf(bodyOf(rules, name)));
  const texts = nodes.flatMap((node) => (node.type === "text" ? node.text : []));
  const all = new Set(texts.join(""));
  const single = new Set(texts.filter((text) => text.length === 1));
  const isPlain = !nodes.some(({ type }) => type === "set") && /^\p{L}+$/u.test(texts.join(""));
  return isPlain && all.size <= FEW_LETTERS && single.size >= all.size - 1;
}
