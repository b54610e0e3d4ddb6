import type { Finding } from "../../../core/blueprint.ts";
import type { Place } from "../../../core/diagnostic.ts";
import { placeOf, type Source } from "../../../core/source.ts";
import { layOut } from "../antlr/write/lay-out.ts";
import { Names } from "../antlr/write/names.ts";
import { writeG4 } from "../antlr/write/write-g4.ts";
import { reachableRules } from "../grammar/analysis.ts";
import type { Notation } from "../grammar/notation.ts";
import { listed } from "../grammar/problems.ts";
import type { Origin } from "../grammar/tree.ts";
import type { ReportedOpenPoint } from "../infer/open-point.ts";
import { type UnderstandOptions, withGrammar } from "../infer/understand.ts";
import { RewriteLog } from "../rewrite/log.ts";

export interface ConvertOptions extends UnderstandOptions {
  /** A valid ANTLR grammar name. */
  name: string;
  /** Words that rule and token names must avoid. */
  reserved?: ReadonlySet<string>;
}

export interface ConvertedRule {
  /** In the source. */
  name: string;
  g4Name: string;
  kind: "parser" | "token" | "fragment";
  place: Place;
}

export interface Converted {
  g4: string;
  notation: Notation;
  /** The source's name for the start rule. */
  start: string;
  /** The rule of the `.g4` that matches the start rule and then EOF. */
  entry: string;
  spacing: "exact" | "skip";
  rules: ConvertedRule[];
  /** Where in the source a line of the `.g4` comes from. */
  placeOfLine(g4Line: number): Place | undefined;
}

export interface Conversion {
  findings: Finding[];
  open: ReportedOpenPoint[];
  /** Absent when a finding is an error. */
  converted?: Converted;
}

/** Turns a published grammar into a combined ANTLR grammar for the same language. */
export function convertGrammar(sources: Source[], options: ConvertOptions): Conversion {
  const { findings, open, result } = withGrammar(sources, options, (grammar, report): Converted => {
    const log = new RewriteLog();
    const { name, reserved = [] } = options;
    const names = new Names(new Set([...reserved, name]), log);
    const { entry, blocks } = writeG4(grammar, layOut(grammar, log), name, names);
    const written = new Set(blocks.map(({ rule }) => rule?.name));
    const used = reachableRules(grammar.rules, [grammar.start]);
    const unused = [...grammar.rules.values()].filter(
      ({ name, made }) => !made && !written.has(name) && !used.has(name),
    );
    if (unused.length > 0) {
      report({
        summary: `Left out ${listed(unused.map((rule) => rule.name))}`,
        reason:
          "The start rule does not lead to them, and their tokens could get in the way of those it needs.",
        override: "--start RULE",
      });
    }
    for (const finding of log.findings()) report(finding);

    const place = placeFinder();
    const origins = blocks.flatMap(({ lines, rule }) => lines.map(() => rule?.at));
    return {
      g4: `${blocks.flatMap(({ lines }) => lines).join("\n")}\n`,
      notation: grammar.notation,
      start: grammar.start,
      entry,
      spacing: grammar.lexicon ? "skip" : "exact",
      rules: blocks.flatMap(({ rule, g4Name, kind }) =>
        rule && g4Name && kind && rule.made !== "derived"
          ? [{ name: rule.name, g4Name, kind, place: place(rule.at) }]
          : [],
      ),
      placeOfLine(line) {
        const origin = origins[line - 1];
        return origin && place(origin);
      },
    };
  });
  return result ? { findings, open, converted: result } : { findings, open };
}

/** `placeOf` splits the whole text each time, which for every rule of a large grammar is too slow. */
function placeFinder(): (at: Origin) => Place {
  const known = new Map<Source, number[]>();
  return ({ source, offset }) => {
    const starts = known.get(source) ?? [
      0,
      ...[...source.text.matchAll(/\n/g)].map(({ index }) => index + 1),
    ];
    known.set(source, starts);
    const line = starts.findLastIndex((start) => start <= offset);
    const from = starts[line] ?? 0;
    const text = source.text.slice(from, starts[line + 1]);
    return { ...placeOf({ name: source.name, text }, offset - from), line: line + 1 };
  };
}
