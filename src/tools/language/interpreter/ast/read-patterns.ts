import { ParserRuleContext } from "antlr4ng";
import type { Source } from "../../../../core/source.ts";
import { g4 } from "../../antlr/antlr-ng/modules.ts";
import { readG4 } from "../../antlr/antlr-ng/read-g4.ts";
import { textOfLiteral } from "../../antlr/static/explain.ts";
import { BLANKS, has, isSubset } from "../../grammar/char-set.ts";
import { bodyOf, type Expr, nodesOf, type Rules } from "../../grammar/tree.ts";
import { type Element, elementsOf, type Pattern } from "./static/pattern.ts";

export interface Alternative {
  label: string | undefined;
  pattern: Pattern;
  /** Its one token or rule, if it has nothing else: no label, no repeat and no EOF. */
  only: Element | undefined;
}

/** The alternatives of each parser rule, with the field that each element goes to. */
export function readPatterns(source: Source, rules: Rules): Map<string, Alternative[]> {
  const specs =
    readG4(source, () => {})
      ?.tree.rules()
      .ruleSpec() ?? [];
  return new Map(
    specs
      .flatMap((spec) => spec.parserRuleSpec() ?? [])
      .map((rule) => [
        rule.RULE_REF().getText(),
        rule
          .ruleBlock()
          .ruleAltList()
          .labeledAlt()
          .map((alt) => {
            const pattern = patternOf(alt.alternative(), undefined, rules);
            const isBare = /^(?!EOF$)\w+$|^'(?:[^'\\]|\\.)+'$/.test(alt.alternative().getText());
            const isOne = isBare && alt.alternative().element().length === 1;
            return {
              label: alt.identifier()?.getText(),
              pattern,
              only: isOne ? (pattern as Element) : undefined,
            };
          }),
      ]),
  );
}

function patternOf(node: ParserRuleContext, field: string | undefined, rules: Rules): Pattern {
  const parts = node.children.filter((child) => child instanceof ParserRuleContext);
  const inner = (label = field): Pattern[] => parts.map((part) => patternOf(part, label, rules));
  if (node instanceof g4.LabeledElementContext) return sequenceOf(inner(node.identifier().getText()));
  if (node instanceof g4.RulerefContext) {
    const rule = node.RULE_REF().getText();
    return { rule, field: field ?? rule };
  }
  if (node instanceof g4.TerminalDefContext || node instanceof g4.SetElementContext)
    return terminalOf(node.start?.text ?? "", field, rules);
  if (node instanceof g4.WildcardContext || node instanceof g4.NotSetContext)
    return { anyBut: inner().flatMap(elementsOf), field: field ?? "token" };
  if (node instanceof g4.AltListContext && parts.length > 1) return { choice: inner() };
  const suffix = parts.find(
    (part) => part instanceof g4.EbnfSuffixContext || part instanceof g4.BlockSuffixContext,
  );
  const times = suffix?.getText().charAt(0);
  const body = sequenceOf(inner());
  return times === "?" || times === "*" || times === "+" ? { repeat: body, times } : body;
}

function sequenceOf(parts: Pattern[]): Pattern {
  const sequence = parts.flatMap((part) => ("sequence" in part ? part.sequence : part));
  return sequence.length === 1 && sequence[0] ? sequence[0] : { sequence };
}

function terminalOf(written: string, field: string | undefined, rules: Rules): Pattern {
  if (written === "EOF") return { sequence: [] };
  const labelled = field === undefined ? {} : { field };
  if (written.startsWith("'")) return { literal: textOfLiteral(written), ...labelled };
  const body = bodyOf(rules, written);
  if (body.type === "text") return { literal: body.text, ...labelled };
  const spelling = field === undefined ? blankSpelling(body) : undefined;
  return spelling ? { token: written, spelling } : { token: written, field: field ?? written };
}

/** A token that is only ever white space, such as NEWLINE, is punctuation. This is how it is printed. */
function blankSpelling(body: Expr): string | undefined {
  const nodes = nodesOf(body);
  const isBlank = (node: Expr): boolean =>
    node.type === "text"
      ? node.text.trim() === ""
      : node.type === "set"
        ? isSubset(node.set, BLANKS)
        : node.type !== "ref" && node.type !== "prose";
  if (nodes.length === 1 && body.type === "alt") return undefined;
  const breaks = (node: Expr): boolean =>
    node.type === "text" ? node.text.includes("\n") : node.type === "set" && has(node.set, 10);
  return nodes.every(isBlank) ? (nodes.some(breaks) ? "\n" : " ") : undefined;
}
