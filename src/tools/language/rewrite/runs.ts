import { ruleComponents, usesOf } from "../grammar/analysis.ts";
import {
  alt,
  bodyOf,
  EMPTY,
  type Expr,
  isRefTo,
  itemsOf,
  keyOf,
  mapBodies,
  mirror,
  nodesOf,
  optional,
  type Rules,
  repeat,
  seq,
  transform,
} from "../grammar/tree.ts";
import type { RewriteLog } from "./log.ts";

const MAX_RUNS = 12;

/**
 * A run is something like `ws = *space`, of which two in a row match no more than one. Where two meet, a parser
 * has to look to the end of the run at each character, so one of them is taken out.
 */
export function mergeRuns(given: Rules, start: string, log: RewriteLog): Rules {
  const used = new Set([...given.values()].flatMap(({ body }) => usesOf(body)));
  const roots = new Set([...given.keys()].filter((name) => name === start || !used.has(name)));
  const flip = (rules: Rules) => mapBodies(rules, mirror);
  let rules = given;
  for (const run of runsIn(given)) {
    const forward = dropFollowed(rules, run, roots);
    const backward = dropFollowed(flip(forward.rules), mirror(run), roots);
    rules = flip(backward.rules);
    for (const name of forward.hiding) rules = hoist(rules, name, run);
    if (forward.hiding.size > 0) rules = dropFollowed(rules, run, roots).rules;
  }
  for (const [name, { body }] of rules) if (keyOf(body) !== keyOf(bodyOf(given, name))) log.add("runs", name);
  return rules;
}

function runsIn(rules: Rules): Expr[] {
  const isLoop = (expr: Expr, min: number) =>
    expr.type === "repeat" && expr.min === min && expr.max === Infinity;
  const isRun = (expr: Expr) =>
    isLoop(expr.type === "ref" ? bodyOf(rules, expr.name) : expr, 0) ||
    (expr.type === "repeat" &&
      expr.min === 0 &&
      expr.item.type === "ref" &&
      isLoop(bodyOf(rules, expr.item.name), 1));
  const recursive = new Set(
    ruleComponents(rules)
      .filter(([name = "", other]) => other || usesOf(bodyOf(rules, name)).includes(name))
      .flat(),
  );
  const counts = new Map<string, { run: Expr; count: number }>();
  for (const run of [...rules.values()].flatMap(({ body }) => nodesOf(body)).filter(isRun)) {
    counts.set(keyOf(run), { run, count: (counts.get(keyOf(run))?.count ?? 0) + 1 });
  }
  return [...counts.values()]
    .filter(({ run, count }) => count > 1 && !usesOf(run).some((name) => recursive.has(name)))
    .sort((a, b) => b.count - a.count)
    .slice(0, MAX_RUNS)
    .map(({ run }) => run);
}

/** Moves the run at the end of a rule out to wherever that rule is used. */
function hoist(rules: Rules, name: string, run: Expr): Rules {
  if (keyOf(itemsOf(bodyOf(rules, name)).at(-1) ?? EMPTY) !== keyOf(run)) return rules;
  return mapBodies(rules, (body, rule) => {
    const own = rule.name === name ? seq(itemsOf(body).slice(0, -1)) : body;
    return transform(own, (node) => (isRefTo(node, name) ? seq([node, run]) : node));
  });
}

/** Drops the run wherever another is sure to come next. `hiding` are rules whose last run could go if it were outside. */
function dropFollowed(rules: Rules, run: Expr, roots: ReadonlySet<string>) {
  const isRun = (expr: Expr | undefined) => expr !== undefined && keyOf(expr) === keyOf(run);
  const opening = new Set(rules.keys());
  const opens = (expr: Expr, next: boolean): boolean => {
    if (isRun(expr)) return true;
    if (expr.type === "ref") return opening.has(expr.name);
    if (expr.type === "seq")
      return expr.items[0] ? opens(expr.items[0], next && expr.items.length === 1) : next;
    if (expr.type === "alt") return expr.items.every((item) => opens(item, next));
    return expr.type === "repeat" && opens(expr.item, false) && (next || expr.min > 0);
  };
  shrink(opening, () => {
    for (const name of opening) if (!opens(bodyOf(rules, name), false)) opening.delete(name);
  });

  const followed = new Set([...rules.keys()].filter((name) => !roots.has(name)));
  const hiding = new Set<string>();
  const rewrite = (expr: Expr, next: boolean): Expr => {
    if (isRun(expr)) {
      for (const name of usesOf(expr)) followed.delete(name);
      return next ? EMPTY : expr;
    }
    if (expr.type === "ref" && !next) followed.delete(expr.name);
    if (expr.type === "alt") return alt(expr.items.map((item) => rewrite(item, next)));
    if (expr.type === "repeat") {
      return repeat(
        rewrite(expr.item, next && (expr.max === 1 || opens(expr.item, false))),
        expr.min,
        expr.max,
      );
    }
    if (expr.type !== "seq") return expr;
    const items: Expr[] = [];
    let sure = next;
    for (let at = expr.items.length - 1; at >= 0; at--) {
      const [item = EMPTY, before] = [expr.items[at], expr.items[at - 1]];
      const made = rewrite(item, sure);
      const isGap = sure && made.type === "repeat" && made.min === 0 && !opens(item, true);
      if (isGap && isRun(before)) {
        // `ws x? ws` is `(ws x)? ws`.
        items.push(optional(seq([run, repeat(made.item, 1, made.max)])));
        at--;
        continue;
      }
      if (
        isGap &&
        before?.type === "ref" &&
        !roots.has(before.name) &&
        isRun(itemsOf(bodyOf(rules, before.name)).at(-1))
      ) {
        hiding.add(before.name);
      }
      items.push(made);
      sure = opens(item, sure);
    }
    return seq(items.reverse());
  };
  let rewritten = rules;
  shrink(followed, () => {
    hiding.clear();
    rewritten = mapBodies(rules, (body, { name }) => rewrite(body, followed.has(name)));
  });
  return { rules: rewritten, hiding };
}

function shrink(names: Set<string>, round: () => void): void {
  for (let size = -1; size !== names.size; ) {
    size = names.size;
    round();
  }
}
