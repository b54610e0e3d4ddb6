import type { Source } from "../../../../core/source.ts";
import { g4Rules } from "../../antlr/g4-rules.ts";
import { capitalised } from "../../antlr/target-languages/target-language.ts";
import type { Rules } from "../../grammar/tree.ts";
import type { Prepared } from "../../load/prepare-grammar.ts";
import { type Alternative, readPatterns } from "./read-patterns.ts";
import { type Element, elementsOf, type Pattern, type Syntax } from "./static/pattern.ts";

export interface Field {
  name: string;
  count: "one" | "optional" | "list";
  /** What can go into it. */
  elements: Element[];
}

/** A grammar's abstract syntax. */
export interface AbstractSyntax {
  start: string;
  syntax: Syntax;
  /** By type. */
  nodes: Map<string, Field[]>;
  /** The grammar with its imports resolved, without labels. */
  rules: Rules;
}

const derived = new WeakMap<Prepared, AbstractSyntax>();

/** Works out the nodes of a `.g4` grammar from its labels. `sources` are the files that it was prepared from. */
export function deriveAst(prepared: Prepared, sources: Source[]): AbstractSyntax {
  const known = derived.get(prepared);
  if (known) return known;
  const { start, compiled } = prepared;
  const caseless = sources.some(({ text }) => /\bcaseInsensitive\s*=\s*true\b/.test(text));
  const head = `grammar Linked; options { caseInsensitive = ${caseless}; }`;
  const linked = { name: "linked.g4", text: [head, ...compiled.rules.map(({ text }) => text)].join("\n") };
  const rules = g4Rules([linked]);
  const written = readPatterns(linked, rules);

  const isAll = (rule: string, test: (element: Element) => boolean): boolean =>
    rule !== start && (written.get(rule) ?? []).every(({ label, only }) => !label && only && test(only));
  const isText = (rule: string): boolean => isAll(rule, (element) => !("rule" in element));
  const isChoice = (rule: string): boolean =>
    isAll(rule, (element) => "rule" in element && !isText(element.rule));
  const typed = (rule: string, { label, pattern }: Alternative): Syntax["rules"][string][number] =>
    isText(rule) || isChoice(rule) ? { pattern } : { type: capitalised(label ?? rule), pattern };
  const alternatives = [...written].map(([rule, all]) => [rule, all.map((one) => typed(rule, one))] as const);

  const patterns = new Map<string, Pattern[]>();
  for (const { type, pattern } of alternatives.flatMap(([, all]) => all))
    if (type) patterns.set(type, [...(patterns.get(type) ?? []), pattern]);
  const nodes = new Map([...patterns].map(([type, choice]) => [type, fieldsOf({ choice })]));
  const lists = [...nodes].map(([type, fields]) => [
    type,
    fields.filter(({ count }) => count === "list").map(({ name }) => name),
  ]);
  const syntax = { caseless, rules: Object.fromEntries(alternatives), lists: Object.fromEntries(lists) };
  derived.set(prepared, { start, syntax, nodes, rules });
  return { start, syntax, nodes, rules };
}

function fieldsOf(pattern: Pattern): Field[] {
  const all = elementsOf(pattern);
  return [...new Set(all.flatMap(({ field }) => field ?? []))].map((name) => {
    const [least, most] = occurrences(pattern, name);
    const count = most > 1 ? "list" : least === 0 ? "optional" : "one";
    return { name, count, elements: all.filter(({ field }) => field === name) };
  });
}

function occurrences(pattern: Pattern, name: string): [least: number, most: number] {
  if ("sequence" in pattern) {
    const counts = pattern.sequence.map((part) => occurrences(part, name));
    return counts.reduce(([a, b], [least, most]) => [a + least, b + most], [0, 0]);
  }
  if ("choice" in pattern) {
    const counts = pattern.choice.map((part) => occurrences(part, name));
    return [Math.min(...counts.map(([least]) => least)), Math.max(...counts.map(([, most]) => most))];
  }
  if (!("repeat" in pattern)) return pattern.field === name ? [1, 1] : [0, 0];
  const [least, most] = occurrences(pattern.repeat, name);
  return [pattern.times === "+" ? least : 0, pattern.times === "?" ? most : most * 2];
}
