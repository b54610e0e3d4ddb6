import { reachableRules } from "../../grammar/analysis.ts";
import { codeOf, has, intersect, LETTERS, sizeOf } from "../../grammar/char-set.ts";
import type { Conventions } from "../../grammar/conventions.ts";
import { listed } from "../../grammar/problems.ts";
import {
  addRule,
  alt,
  bodyOf,
  type Expr,
  nodesOf,
  type Rules,
  ref,
  setBody,
  text,
  transform,
} from "../../grammar/tree.ts";
import { wordsOf } from "../../grammar/well-known.ts";
import type { InferenceReport } from "../open-point.ts";
import { type Tokens, withoutExceptions } from "./find-tokens.ts";
import { isWord } from "./spelling.ts";

function wordsIn(rules: Rules, names: Iterable<string>): string[] {
  const nodes = [...names].flatMap((name) => nodesOf(withoutExceptions(bodyOf(rules, name))));
  return [...new Set(nodes.flatMap((node) => (node.type === "text" && isWord(node) ? node.text : [])))];
}

/** Settles the case of keywords, in `rules`, and gives the words that each token may not stand for. */
export function settleKeywords(
  rules: Rules,
  found: Tokens,
  start: string,
  set: Conventions,
  report: InferenceReport,
): Map<string, Expr> {
  const { tokens, phrases, spelling } = found;
  const anyCase = set.keywordCase === "any";
  const holders = [...phrases, ...[...tokens].filter((name) => bodyOf(rules, name).type === "text")];
  const keywords = wordsIn(rules, holders);
  if (keywords.length > 0 && !set.keywordCase) {
    report(
      {
        summary: `Keywords must be in the case that the grammar writes them in: ${listed(keywords, 4)}`,
        reason: "The grammar's rules allow no other.",
        override: "--convention keywordCase=any",
      },
      { kind: "convention", key: "keywordCase", otherwise: "any" },
    );
  }
  for (const name of anyCase ? holders : []) {
    setBody(
      rules,
      name,
      transform(bodyOf(rules, name), (node) => (node.type === "text" ? text(node.text, true) : node)),
    );
  }

  const list = reservedList(found, start);
  const words = (list === undefined ? keywords : wordsIn(rules, reachableRules(rules, [list]))).filter(
    (word) => !word.includes("-"),
  );
  const names = [...tokens].filter(
    (name) => !spelling.setOf(ref(name)) && sizeOf(intersect(spelling.first(ref(name)), LETTERS)) > 2,
  );
  // XML's names, which may hold a hyphen, are never reserved.
  const isSupplied = (name: string) =>
    !has(spelling.alphabet(ref(name)), codeOf("-")) &&
    [...reachableRules(rules, [name])].every((part) => rules.get(part)?.made === "supplied");
  const reserving = names.filter((name) =>
    set.keywords ? set.keywords === "reserved" : list !== undefined || isSupplied(name),
  );
  const owner = rules.get(list ?? start);
  if (!owner || names.length === 0 || words.length === 0) return new Map();
  if (!set.keywords && reserving.length === 0) {
    report(
      {
        summary: `Keywords are not reserved, so they may also be read as ${listed(names)}`,
        reason: "The grammar's rules allow it, and it lists no reserved words.",
        override: "--convention keywords=reserved",
      },
      { kind: "convention", key: "keywords", otherwise: "reserved" },
    );
  } else if (!set.keywords) {
    report(
      {
        summary: `Keywords are reserved, and cannot be read as ${listed(reserving)}`,
        reason:
          list === undefined
            ? "The grammar does not say, and in most languages they are."
            : `The grammar lists them, in "${list}".`,
        override: "--convention keywords=names",
      },
      { kind: "convention", key: "keywords", otherwise: "names" },
    );
  }
  if (reserving.length === 0) return new Map();
  const reserved = ref(addRule(rules, "reserved word", alt(words.map((word) => text(word, anyCase))), owner));
  return new Map(reserving.map((name) => [name, reserved]));
}

/** A rule called `keyword` that phrases use is a part of the language, not a list of what names must avoid. */
function reservedList({ rules, spelling }: Tokens, start: string): string | undefined {
  const used = reachableRules(rules, [start]);
  const called = (pattern: RegExp) => [...spelling.flat].filter((name) => pattern.test(wordsOf(name)));
  return called(/^reserved (?:key ?)?words?$/)[0] ?? called(/^key ?words?$/).find((name) => !used.has(name));
}
