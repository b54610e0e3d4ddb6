import type { Guess } from "../../../../core/blueprint.ts";
import { closest } from "../../../../core/closest.ts";
import type { Conventions } from "../../grammar/conventions.ts";
import { listed } from "../../grammar/problems.ts";
import { signNamed, wellKnown } from "../../grammar/well-known.ts";
import { isMark, type Node, type Pair } from "./brackets.ts";
import type { HouseStyle } from "./house-style.ts";

export interface Body {
  name: string;
  nodes: Node[];
}

/** What the brackets and the unquoted words of a file stand for. */
export interface Meanings {
  pairs: Map<Pair, "group" | "optional" | "repeat" | "literal">;
  keywords: Set<string>;
  /** An `E` with no quotes stands for the empty text. */
  hasEmptyE?: boolean;
  guesses: Guess[];
}

interface Use {
  pair: Pair;
  rule: string;
  before: Node | undefined;
  /** It is followed by a sign that repeats it. */
  repeated: boolean;
  hasChoice: boolean;
}

const isCapitals = (word: string): boolean => /^\p{Lu}[\p{Lu}\d_-]*$/u.test(word);
const isKeyword = (node: Node | undefined): boolean => node?.kind === "word" && isCapitals(node.text);
const TOKEN_NAME =
  /^(?:id|ident|identifier|num|number|empty|epsilon|eps|eof|letter|digit|\w+_(?:literal|lit|constant))$/i;
const LOOSE_TOKEN_NAME =
  /^(?:name|string|str|integer|int|float|real|char|newline|nl|eol|cr|lf|crlf|ws|sp|space|tab|alpha|hexdig)$/i;

const USUAL_KEYWORD =
  /^(?:if|then|else|while|do|end|begin|for|in|return|true|false|nil|null|and|or|not|let|function)$/;

const MANY_KEYWORDS = 40;

function flatten(nodes: Node[]): Node[] {
  return nodes.flatMap((node) => (node.kind === "pair" ? [node, ...flatten(node.inside)] : [node]));
}

function usesIn(rule: string, nodes: Node[]): Use[] {
  return nodes.flatMap((pair, at) => {
    if (pair.kind !== "pair") return [];
    const [after, later] = [nodes[at + 1], nodes[at + 2]];
    const isOperator = pair.text === "(" && later?.glued && later.kind !== "mark";
    const repeated =
      isMark(after, /^(?:\.\.\.|…)$/) || (isMark(after, /^[*+?]$/) && !!after?.glued && !isOperator);
    const hasChoice = pair.inside.some((node) => isMark(node, /^\|$/));
    return [{ pair, rule, before: nodes[at - 1], repeated, hasChoice }, ...usesIn(rule, pair.inside)];
  });
}

/** Decides each convention from the evidence of the whole file, unless it is set. */
export function meaningsOf(bodies: Body[], style: HouseStyle, set: Conventions): Meanings {
  const meanings: Meanings = { pairs: new Map(), keywords: new Set(), guesses: [] };
  const uses = bodies.flatMap(({ name, nodes }) => usesIn(name, nodes));
  const of = (opener: string) => uses.filter(({ pair }) => pair.text === opener);
  const guess = (summary: string, reason: string, override: string) =>
    meanings.guesses.push({ summary, reason, override: `--convention ${override}` });

  const parentheses = of("(");
  const isText = ({ hasChoice, repeated, before }: Use) => !repeated && (!hasChoice || isKeyword(before));
  const literal = style.bare ? parentheses.filter(isText) : [];
  for (const use of parentheses) {
    meanings.pairs.set(use.pair, set.parentheses ?? (style.bare && isText(use) ? "literal" : "group"));
  }
  if (literal.length > 0 && !set.parentheses) {
    const reason = `Nothing is quoted, and ${literal.length} of the ${parentheses.length} pairs would group nothing.`;
    guess(
      "Parentheses are literal text, except where they group a choice or a repeat",
      reason,
      "parentheses=group",
    );
  }

  const lists = new Set(
    bodies.filter(({ name, nodes }) => nodes.some((node) => nameOf(node) === name)).map(({ name }) => name),
  );
  const enclosesList = ({ pair }: Use) => pair.inside.length === 1 && lists.has(nameOf(pair.inside[0]));
  const braces = of("{");
  const [braceMeaning, why] = bracesIn(braces, bodies, style);
  const isBlock = (use: Use) =>
    style.bare &&
    braceMeaning === "repeat" &&
    use.pair.inside.length === 1 &&
    (enclosesList(use) || /block|compound|object/i.test(use.rule));
  const blocks = set.braces ? [] : braces.filter(isBlock);
  for (const use of braces)
    meanings.pairs.set(use.pair, set.braces ?? (isBlock(use) ? "literal" : braceMeaning));
  if (braces.length > blocks.length && !set.braces && (style.bare || braceMeaning === "group")) {
    const other = braceMeaning === "group" ? "repeat" : "group";
    guess(
      braceMeaning === "group" ? "Braces only group" : "Braces repeat what they hold",
      why,
      `braces=${other}`,
    );
  }

  const brackets = of("[");
  const namesBrackets = [...style.names].some((name) => signNamed(name) === "[");
  const subscripts = ({ before, pair }: Use) =>
    !namesBrackets &&
    (before?.text === "array" ||
      (/(?:variable|identifier|name|id)$/i.test(nameOf(before)) &&
        /(?:^|[ _-])(?:exp|expr|expression|subscript|index|bound)(?:$|[ _-])/i.test(nameOf(pair.inside[0]))));
  const isIndex = (use: Use) =>
    style.bare && !set.brackets && (/(?:^|[ _-])(?:array|subscript)$/i.test(use.rule) || subscripts(use));
  for (const use of brackets) {
    meanings.pairs.set(use.pair, set.brackets === "literal" || isIndex(use) ? "literal" : "optional");
  }
  if (style.bare && !set.brackets && brackets.some((use) => !isIndex(use))) {
    guess(
      "Square brackets mark what is optional",
      "They do in most grammars without quotes.",
      "brackets=literal",
    );
  }
  for (const [found, what, override] of [
    [blocks, "braces", "braces=repeat"],
    [brackets.filter(isIndex), "square brackets", "brackets=optional"],
  ] as const) {
    const reason = "Nothing is quoted, and they enclose a block or a list.";
    if (found.length > 0)
      guess(`The ${what} in ${listed(found.map(({ rule }) => rule))} are literal text`, reason, override);
  }

  meanings.keywords = set.terminals === "quoted" ? new Set() : keywordsIn(bodies, style);
  const isAlone = (nodes: Node[], at: number) =>
    nodes.length > 1 && [nodes[at - 1], nodes[at + 1]].every((node) => !node || isMark(node, /^\|$/));
  const isOnlyAlone = ({ nodes }: Body) =>
    nodes.every((node, at) =>
      node.text === "E" ? isAlone(nodes, at) : !flatten([node]).some(({ text }) => text === "E"),
    );
  if (style.angled && !style.bare && meanings.keywords.has("E") && bodies.every(isOnlyAlone)) {
    meanings.keywords.delete("E");
    meanings.hasEmptyE = true;
    meanings.guesses.push({
      summary: "E stands for the empty text",
      reason: "It has no quotes where other text has, and is always a whole alternative.",
      override: 'Write "E" for the letter.',
    });
  }
  if (meanings.keywords.size > 0 && !set.terminals) {
    const summary = `Unquoted words that name no rule are literal text: ${listed(meanings.keywords)}`;
    guess(summary, "They are not written like the names of rules.", "terminals=quoted");
  }
  return meanings;
}

function nameOf(node: Node | undefined): string {
  if (node?.kind === "atom" && node.expr.type === "ref") return node.expr.name;
  return node?.kind === "word" ? node.text : "";
}

function bracesIn(braces: Use[], bodies: Body[], style: HouseStyle): ["group" | "repeat", string] {
  const repeated = braces.filter((use) => use.repeated).length;
  if (repeated > (style.bare ? 0 : braces.length / 4)) {
    return ["group", `${repeated} of the ${braces.length} pairs are followed by a sign that repeats them.`];
  }
  const all = bodies.flatMap(({ nodes }) => flatten(nodes));
  const isEllipsis = (node: Node, at: number) => isMark(node, /^(?:\.\.\.|…)$/) && all[at - 1]?.text !== "|";
  const choosesKeyword = ({ pair }: Use) => pair.inside.every((node) => isKeyword(node) || node.text === "|");
  if (
    style.bare &&
    braces.every((use) => use.hasChoice) &&
    (all.some(isEllipsis) || braces.some(choosesKeyword))
  ) {
    return ["group", "Every pair holds a choice, as in the syntax summaries of manuals."];
  }
  const repeatsBrackets = bodies.some(({ name, nodes }) =>
    usesIn(name, nodes).some((use) => use.repeated && use.pair.text === "["),
  );
  if (style.bare && repeatsBrackets && braces.every((use) => use.hasChoice))
    return ["group", "Every pair holds a choice, and the file writes a repeat as [ ... ]*."];
  return ["repeat", "Nothing else in the file repeats them."];
}

/** `function` beside a rule `functiondef` is a keyword. */
const isSlipFor = (word: string, name: string | undefined): boolean =>
  name !== undefined && !(name.startsWith(word) && name.length > word.length + 1);

function keywordsIn(bodies: Body[], { names, angled, bare }: HouseStyle): Set<string> {
  const wordsOf = (some: Body[]) =>
    new Set(
      some
        .flatMap(({ nodes }) => flatten(nodes))
        .flatMap((node) => (node.kind === "word" ? [node.text] : [])),
    );
  const words = [...wordsOf(bodies)].filter((word) => (angled && bare) || !names.has(word));
  // In `type ::= number | string` the words are keywords.
  const types = wordsOf(bodies.filter(({ name }) => /type|word/i.test(name)));
  for (const word of types) if (/^id(?:ent(?:ifier)?)?$/i.test(word)) types.delete(word);
  // But in `array [ num .. num ]` they stand for numbers.
  for (const nodes of bodies.map((body) => flatten(body.nodes))) {
    const bounds = nodes.filter((node, at) => /^num/.test(node.text) && isMark(nodes[at + 1], /^\.\.$/));
    for (const { text } of bounds) types.delete(text);
  }
  const capitals = words.filter(
    (word) => isCapitals(word) && !TOKEN_NAME.test(word) && !LOOSE_TOKEN_NAME.test(word),
  );
  const shouts = capitals.some((word) => word.length > 1);
  const definesCapitals = [...names].some((name) => name.length > 1 && isCapitals(name));
  const leavesWordsBare = words.filter((word) => USUAL_KEYWORD.test(word)).length > 1;
  const namesSigns = words.filter((word) => signNamed(word) !== undefined).length > (shouts && bare ? 3 : 0);
  const isSlip = (word: string) =>
    word.length > 4 &&
    words.length < 500 &&
    !USUAL_KEYWORD.test(word) &&
    isSlipFor(word, closest(word, names));
  // A grammar that quotes its keywords leaves only its tokens in capitals, as Python's does.
  const quotesKeywords = bodies
    .flatMap(({ nodes }) => flatten(nodes))
    .filter(
      (node) => node.kind === "atom" && node.expr.type === "text" && /^\p{L}{2,}$/u.test(node.expr.text),
    );
  // EMPTY is a keyword when it is a whole rule or stands beside other words. As an alternative it is the empty
  // text.
  const writesEmpty = bodies.some(({ name, nodes }) => {
    const at = nodes.findIndex((node) => node.text === "EMPTY");
    const beside = [nodes[at - 1], nodes[at + 1]].flatMap((node) => node ?? []);
    return at >= 0 && !TOKEN_NAME.test(name) && (beside.length === 0 || beside.some(isKeyword));
  });
  return new Set(
    words.filter((word) => {
      if (word === "EMPTY" && shouts && writesEmpty) return true;
      if (angled && bare && names.has(word)) return true;
      if (!angled && isCapitals(word) && namesSigns && signNamed(word) !== undefined) return false;
      if (!bare && quotesKeywords.length > 1 && isCapitals(word) && wellKnown(word, false)?.sure)
        return false;
      // A language with many keywords, such as SQL, has ID and NUMBER among them.
      const isToken = capitals.length < MANY_KEYWORDS ? TOKEN_NAME : /^IDENT(?:IFIER)?$/;
      if (isCapitals(word) && shouts && bare) return types.has(word) || !isToken.test(word);
      if (TOKEN_NAME.test(word) && (!types.has(word) || !(bare || angled))) return false;
      if (angled) return !isCapitals(word) || shouts || !LOOSE_TOKEN_NAME.test(word);
      if (isCapitals(word))
        return (
          (shouts || !LOOSE_TOKEN_NAME.test(word)) &&
          (bare || word.length === 1 || !(definesCapitals || word.includes("_")))
        );
      return (
        (bare ? !shouts : leavesWordsBare && /^\p{Ll}+$/u.test(word)) && !/[_-]/.test(word) && !isSlip(word)
      );
    }),
  );
}
