import { finishingRules, reachableRules, ruleComponents, usesOf } from "../../grammar/analysis.ts";
import type { Conventions } from "../../grammar/conventions.ts";
import { withoutDeadRules } from "../../grammar/dead-rules.ts";
import { LIMITS } from "../../grammar/limits.ts";
import { listed, located, problems, Refusal } from "../../grammar/problems.ts";
import {
  bodyOf,
  EMPTY,
  type Expr,
  mapBodies,
  NOTHING,
  only,
  type Rule,
  type Rules,
  transform,
} from "../../grammar/tree.ts";
import type { InferenceReport } from "../open-point.ts";
import { linkRules } from "./link.ts";
import { mergeRules } from "./merge.ts";
import { findRule, guessStart } from "./start.ts";
import { type Gap, supplyRules } from "./supply.ts";

interface ResolveOptions {
  isAbnf: boolean;
  start: string | undefined;
  conventions: Conventions;
  report: InferenceReport;
}

/** A grammar with this many undefined rules is taken for an excerpt, so they are warnings and not errors. */
const EXCERPT = 5;
/** A published grammar with this many rules often leaves a few undefined, and is still useful. */
const LARGE = 100;

/** Makes a whole grammar of the rules as written: every reference is defined, and every rule matches something. */
export function resolveRules(written: Rule[], { isAbnf, start: asked, conventions, report }: ResolveOptions) {
  const { rules: merged, duplicates } = mergeRules(written, isAbnf, report);
  const linked = linkRules(merged, isAbnf, report);
  checkChains(linked);
  const start = asked === undefined ? guessStart(linked, report) : findRule(linked, asked, "--start", report);
  const isWhole = start !== undefined && !written.some(({ broken }) => broken);
  // Without --start, a rule may be unused only because of a typo, so every rule counts as used.
  const used = reachableRules(linked, isWhole && asked !== undefined ? [start] : linked.keys());
  for (const { name, problem } of duplicates)
    report(used.has(name) ? problem : { ...problem, severity: "warning" });
  const { rules, gaps, supplied } = supplyRules(linked, isAbnf, (name) => used.has(name), report);

  const fill = (gap: Expr) =>
    mapBodies(rules, (body) =>
      transform(body, (node) =>
        node.type === "prose" || (node.type === "ref" && !rules.has(node.name)) ? gap : node,
      ),
    );
  const endless = endlessRules(fill(EMPTY));
  for (const rule of endless.slice(0, LIMITS.errors)) {
    const problem = located(problems.endlessRule(rule.name), rule.at);
    report(used.has(rule.name) ? problem : { ...problem, severity: "warning" });
  }

  const whole = withoutDeadRules(fill(NOTHING));
  const works = start === undefined || whole.has(start);
  const isExcerpt =
    supplied + gaps.filter(({ prose }) => prose !== undefined).length >= EXCERPT || linked.size >= LARGE;
  const isTolerated = ({ name, prose, isTypo }: Gap) => {
    if (!used.has(name) || !works) return !used.has(name);
    if (conventions.undefinedRules) return conventions.undefinedRules === "nothing";
    return prose !== undefined || (isExcerpt && !isTypo);
  };
  const errors = gaps.filter((gap) => !isTolerated(gap));
  const warnings = gaps.filter((gap) => isTolerated(gap) && (gap.prose === undefined || used.has(gap.name)));
  reportGaps(errors, warnings, works, report);
  if (!works && errors.length + endless.length === 0)
    throw new Refusal(problems.emptyLanguage(start), rules.get(start)?.at);
  const lost = [...rules.keys()].filter((name) => !whole.has(name) && used.has(name));
  if (works && errors.length === 0 && lost.length > 0) {
    report({
      summary: `Left out ${listed(lost)}, and the alternatives that need them`,
      reason: "They match nothing.",
    });
  }
  return start !== undefined && works ? { rules: whole, start } : undefined;
}

function reportGaps(errors: Gap[], warnings: Gap[], works: boolean, report: InferenceReport): void {
  const missing = (name: string, suggestion: string | undefined) =>
    ({ kind: "missing-rule", name, misspelt: suggestion !== undefined }) as const;
  for (const { name, prose, hint, at } of errors.slice(0, LIMITS.errors + 1)) {
    const problem =
      prose === undefined ? problems.undefinedRule(name, hint) : problems.proseRule(name, prose);
    const way = works ? " To go on without it, add --convention undefinedRules=nothing." : "";
    report(located({ ...problem, hint: `${problem.hint}${way}` }, at), missing(name, hint));
  }
  for (const { name, prose, hint, at } of warnings.slice(0, LIMITS.errors)) {
    const why = prose === undefined ? "is not defined" : "is described only in words";
    report(located(problems.matchesNothing(name, why, hint), at), missing(name, hint));
  }
}

/** The rules that are the cause of not finishing, rather than those that only use them. */
function endlessRules(rules: Rules): Rule[] {
  const alive = finishingRules(rules);
  const dead = new Map([...rules].filter(([name]) => !alive.has(name)));
  return ruleComponents(dead).flatMap((group) => {
    const inside = new Set(group);
    const alone = mapBodies(only(dead, inside), (body) =>
      transform(body, (node) => (node.type === "ref" && !inside.has(node.name) ? EMPTY : node)),
    );
    const finishing = finishingRules(alone);
    return [...alone.values()].filter(({ name, body }) => !finishing.has(name) && usesOf(body).length > 0);
  });
}

function checkChains(rules: Rules): void {
  const depths = new Map<string, number>();
  for (const group of ruleComponents(rules)) {
    const below = group
      .flatMap((name) => usesOf(bodyOf(rules, name)))
      .reduce((most, name) => Math.max(most, depths.get(name) ?? 0), 0);
    for (const name of group) depths.set(name, below + 1);
    if (below >= LIMITS.chain) {
      throw new Refusal(
        problems.limit("Too long a chain of rules uses one another", LIMITS.chain),
        rules.get(group[0] ?? "")?.at,
      );
    }
  }
}
