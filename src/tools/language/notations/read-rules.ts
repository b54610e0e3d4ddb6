import type { Report } from "../../../core/blueprint.ts";
import type { Source } from "../../../core/source.ts";
import { extractGrammar } from "../extract/extract.ts";
import { findHeads } from "../extract/heads.ts";
import type { Conventions } from "../grammar/conventions.ts";
import { LIMITS } from "../grammar/limits.ts";
import { NOTATION_NAMES } from "../grammar/notation.ts";
import { located, problems, Refusal } from "../grammar/problems.ts";
import { nodesOf, type Rule, refsOf } from "../grammar/tree.ts";
import { readAbnf } from "./abnf.ts";
import { readEbnf } from "./ebnf/ebnf.ts";
import { isListing, readListing } from "./listing.ts";
import { notationOf } from "./notation-of.ts";
import { RuleCollector } from "./rule-collector.ts";

const ARTICLE = /\.(?:md|markdown|adoc|asciidoc|rst)$/i;

/** Reads every file's rules as they are written. The notation is that of the first file. */
export function readRules(sources: Source[], conventions: Conventions, report: Report) {
  if (sources.reduce((sum, { text }) => sum + text.length, 0) > LIMITS.characters) {
    throw new Refusal({
      ...problems.limit("The grammar has too many characters", LIMITS.characters),
      file: sources[0]?.name,
    });
  }
  const files = sources.map((source) => ({ source, ...extractGrammar(source.text) }));
  const notations = files.map(({ source, text }) => notationOf({ name: source.name, text }));
  const notation = conventions.notation ?? notations[0] ?? "bnf";
  if (!conventions.notation) {
    report({
      summary: `Read as ${NOTATION_NAMES[notation]}`,
      reason: "The file's name and the way that its rules are written say so.",
      override: "--convention notation=abnf (or bnf, iso-ebnf, wirth, w3c)",
    });
  }
  const known = new Set(
    files.length > 1 ? files.flatMap(({ text }) => findHeads(text).heads.map(({ name }) => name)) : [],
  );
  const rules = files.flatMap(({ source, text, isDocument }, index) => {
    const collector = new RuleCollector(source);
    // A short second file has too little evidence of its own, unless it has a sign that ABNF lacks.
    const own = index > 0 && (notation === "abnf" ? text.includes("::=") : source.name.endsWith(".abnf"));
    if (((own ? notations[index] : undefined) ?? notation) === "abnf")
      readAbnf(source, text, collector, isDocument);
    else if (!conventions.notation && isListing(text)) readListing(source, text, collector, known, report);
    else readEbnf(source, text, collector, { known, conventions, report });
    const found = collector.finish(report, isDocument || ARTICLE.test(source.name), isNeeded);
    if (found.length === 0)
      report(located(problems.noRules(), { source, offset: Math.max(text.search(/\S/), 0) }));
    for (const rule of found) {
      const sizes = nodesOf(rule.body).map((node) => (node.type === "text" ? node.text.length : 1));
      if (sizes.reduce((sum, size) => sum + size, 0) > LIMITS.ruleSize) {
        throw new Refusal(problems.limit(`"${rule.name}" has too many parts`, LIMITS.ruleSize), rule.at);
      }
    }
    return found;
  });
  return { rules, notation };
}

function isNeeded({ name }: Rule, all: Rule[]): boolean {
  const sound = all.filter((rule) => !rule.broken);
  if (sound.some((rule) => rule.name === name)) return false;
  return sound.length === 0 || sound.some(({ body }) => refsOf(body).some((used) => used.name === name));
}
