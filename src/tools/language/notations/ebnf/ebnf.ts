import type { Report } from "../../../../core/blueprint.ts";
import type { Source } from "../../../../core/source.ts";
import { findHeads, type Head } from "../../extract/heads.ts";
import type { Conventions } from "../../grammar/conventions.ts";
import { LIMITS } from "../../grammar/limits.ts";
import { listed, located, problems, Refusal } from "../../grammar/problems.ts";
import { text as literal } from "../../grammar/tree.ts";
import { wellKnown } from "../../grammar/well-known.ts";
import { commentLines, type RuleCollector } from "../rule-collector.ts";
import { BodyReader } from "./body.ts";
import { isMark, type Node, pairUp } from "./brackets.ts";
import { houseStyleOf } from "./house-style.ts";
import { meaningsOf } from "./meanings.ts";
import { scanner } from "./scan.ts";
import { splitParts } from "./split.ts";

interface EbnfOptions {
  /** The rules that the other files define. */
  known: ReadonlySet<string>;
  conventions: Conventions;
  report: Report;
}

/** Reads BNF and every kind of EBNF. Real files mix them, so there is one reader, told of the file's house style. */
export function readEbnf(
  source: Source,
  written: string,
  collector: RuleCollector,
  setting: EbnfOptions,
): void {
  const content = withoutTexQuotes(written);
  const { known, conventions, report } = setting;
  const { heads, sign } = findHeads(content);
  const extra = heads[LIMITS.rules];
  if (extra)
    throw new Refusal(problems.limit("Too many rules", LIMITS.rules), { source, offset: extra.offset });
  const names = new Set([...known, ...heads.map(({ name }) => name)]);
  const style = houseStyleOf(content, heads, names, conventions);
  const scan = scanner(source, content, style, conventions.brackets !== undefined);
  let warnings = 0;
  const damage = (what: string, offset: number) => {
    if (warnings++ < LIMITS.errors) report(located(problems.damage(what), { source, offset }));
  };

  const parts = splitParts(source, content, heads, style, scan).map((part) => {
    if (part.type !== "rule") return part;
    const { head, pieces, ended } = part;
    names.add(head.name);
    if (head.sign !== sign && head.sign)
      damage(`Read "${head.sign}" as "${sign}".`, head.end - head.sign.length);
    const nodes = pairUp(pieces, style, ({ text, offset }) =>
      damage(`Ignored a "${text}" that closes nothing.`, offset),
    );
    const last = pieces.findLast(({ kind }) => kind !== "comment");
    if (style.terminator && !ended && last && !pieces.some(({ kind }) => kind === "error")) {
      damage(`"${head.name}" does not end with "${style.terminator}".`, last.offset + last.text.length);
    }
    return { ...part, name: head.name, nodes };
  });
  const meanings = meaningsOf(
    parts.filter((part) => part.type === "rule"),
    style,
    conventions,
  );
  for (const guess of meanings.guesses) report(guess);
  if (style.backslash === "escape" && !conventions.backslash) {
    report({
      summary: "A backslash in quotes starts an escape",
      reason: "The grammar has escapes such as \\n, and no backslash that stands alone.",
      override: "--convention backslash=literal",
    });
  }

  // Textbooks give each alternative a line of its own. One repeated name with "::=" is more likely a slip.
  const repeated = heads.filter(({ name }, at) => name === heads[at - 1]?.name).map(({ name }) => name);
  const repeatsHeads = />|→|⟶/.test(sign) || repeated.length > 1;
  if (repeatsHeads && repeated.length > 0) {
    report({
      summary: `Each definition of ${listed(repeated)} adds alternatives`,
      reason: "The file defines the same name on line after line.",
    });
  }

  let inTerminals = false;
  for (const part of parts) {
    if (part.type === "blank") collector.blankLine();
    else if (part.type === "comment") collector.comment(commentLines(part.text));
    else if (part.type === "prose") collector.skipLine(part.offset);
    else if (part.type === "section") inTerminals = true;
    else if (part.type === "error") throw new Refusal(part.diagnostic, { source, offset: part.offset });
    else if (part.type === "torn") {
      collector.rule(part.text, part.offset, ({ at }) => {
        throw new Refusal(
          problems.syntax(`This reads as a part of a rule, but starts with no name and "${sign}".`),
          at,
        );
      });
    } else if (part.type === "unsigned") {
      collector.rule(part.name, part.offset, ({ at }) => {
        throw new Refusal(problems.syntax(`Expected "${sign}" after "${part.name}".`), at);
      });
    } else {
      collector.rule(part.name, part.head.offset, (rule) => {
        if (part.name === "@pass") rule.marked = "skip";
        else if (inTerminals) rule.marked = "token";
        if (repeatsHeads) rule.adds = true;
        const isBlank =
          part.pieces.length === 0 && !rule.adds && !/empty|null|epsilon|nothing/i.test(part.name);
        // Go's tools print `unicode_letter = .` for a rule that the specification defines in prose.
        const isLeftOpen = !part.ended || /letter|digit|char|newline/i.test(part.name);
        if (isBlank && isLeftOpen && wellKnown(part.name, false)?.sure)
          return { type: "prose", text: part.name, at: rule.at };
        if (isBlank && !part.ended) {
          throw new Refusal(
            problems.syntax(`"${part.name}" has no body.`, 'Write "" if it matches the empty text.'),
            rule.at,
          );
        }
        const nodes = style.bare ? withOwnKeyword(part.name, part.nodes, heads) : part.nodes;
        return new BodyReader(rule, style, meanings).read(nodes);
      });
    }
  }
}

/** TeX opens a quotation with a grave accent and closes it with an apostrophe. */
function withoutTexQuotes(text: string): string {
  const quotation = /(?<=[\s([{|])`([^`'\s]+)'(?=[\s)\]}|*+?]|$)/g;
  const count = text.match(quotation)?.length ?? 0;
  return count > 2 && count > text.split("`").length / 2 ? text.replace(quotation, "‘$1’") : text;
}

/** In `program ::= program name ;` the second word is a keyword, since the rule could never finish. */
function withOwnKeyword(name: string, nodes: Node[], heads: Head[]): Node[] {
  const [first, ...rest] = nodes;
  if (first?.kind !== "word" || first.text !== name || !/^(?:program|module|package)$/.test(name))
    return nodes;
  const hasOthers =
    rest.some((node) => isMark(node, /^\|$/)) || heads.filter((head) => head.name === name).length > 1;
  return hasOthers ? nodes : [{ ...first, kind: "atom", expr: literal(name) }, ...rest];
}
