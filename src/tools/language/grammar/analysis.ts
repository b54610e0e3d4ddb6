import { type CharSet, setsOfText, subtract, union } from "./char-set.ts";
import { bodyOf, type Expr, type Rules, refsOf } from "./tree.ts";

export const usesOf = (expr: Expr): string[] => [...new Set(refsOf(expr).map(({ name }) => name))];

/** The names that `roots` lead to, themselves included, nearest first. */
export function reachable(roots: Iterable<string>, next: (name: string) => Iterable<string>): Set<string> {
  const found = new Set(roots);
  for (const name of found) for (const other of next(name)) found.add(other);
  return found;
}

export function reachableRules(rules: Rules, roots: Iterable<string>): Set<string> {
  return reachable(roots, (name) => usesOf(bodyOf(rules, name)));
}

/** Strongly connected components, each after those it leads to (Tarjan's method, without recursion). */
export function components(names: Iterable<string>, next: (name: string) => string[]): string[][] {
  const found: string[][] = [];
  const order = new Map<string, number>();
  const open: string[] = [];
  const enter = (name: string) => {
    order.set(name, open.length);
    return { name, index: open.length, low: open.push(name) - 1, edges: next(name).toReversed() };
  };
  for (const root of names) {
    const path = order.has(root) ? [] : [enter(root)];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const edge = top.edges.pop();
      if (edge !== undefined) {
        const seen = order.get(edge);
        if (seen === undefined) path.push(enter(edge));
        else top.low = Math.min(top.low, seen);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.low = Math.min(parent.low, top.low);
      if (top.low < top.index) continue;
      const group = open.splice(top.index);
      for (const name of group) order.set(name, Infinity);
      found.push(group);
    }
  }
  return found;
}

export function ruleComponents(rules: Rules): string[][] {
  return components(rules.keys(), (name) => usesOf(bodyOf(rules, name)).filter((used) => rules.has(used)));
}

/** The least set of rules whose bodies pass `test`, given the set so far. */
function rulesWhere(rules: Rules, test: (expr: Expr, found: ReadonlySet<string>) => boolean): Set<string> {
  const found = new Set<string>();
  for (const group of ruleComponents(rules)) {
    for (let size = -1; size !== found.size; ) {
      size = found.size;
      for (const name of group.toReversed()) {
        if (!found.has(name) && test(bodyOf(rules, name), found)) found.add(name);
      }
    }
  }
  return found;
}

export function isNullable(expr: Expr, nullable: ReadonlySet<string>): boolean {
  switch (expr.type) {
    case "ref":
      return nullable.has(expr.name);
    case "seq":
      return expr.items.every((item) => isNullable(item, nullable));
    case "alt":
      return expr.items.some((item) => isNullable(item, nullable));
    case "repeat":
      return expr.min === 0 || isNullable(expr.item, nullable);
    case "except":
      return isNullable(expr.item, nullable) && !isNullable(expr.without, nullable);
    default:
      return false;
  }
}

/** The rules that match the empty text. */
export const nullableRules = (rules: Rules): Set<string> => rulesWhere(rules, isNullable);

function canFinish(expr: Expr, finishing: ReadonlySet<string>): boolean {
  switch (expr.type) {
    case "ref":
      return finishing.has(expr.name);
    case "seq":
      return expr.items.every((item) => canFinish(item, finishing));
    case "alt":
      return expr.items.some((item) => canFinish(item, finishing));
    case "repeat":
      return expr.min === 0 || canFinish(expr.item, finishing);
    case "except":
      return canFinish(expr.item, finishing);
    default:
      return true;
  }
}

/** The rules that match some text. */
export const finishingRules = (rules: Rules): Set<string> => rulesWhere(rules, canFinish);

/** The rules that lead to no recursion, each after those that it uses. */
export function flatRules(rules: Rules): Set<string> {
  return rulesWhere(rules, (body, flat) => usesOf(body).every((name) => flat.has(name)));
}

/** The characters of an expression that always matches exactly one. */
export function asCharSet(expr: Expr, sets: ReadonlyMap<string, CharSet>): CharSet | undefined {
  if (expr.type === "set") return expr.set;
  if (expr.type === "ref") return sets.get(expr.name);
  if (expr.type === "text") return [...expr.text].length === 1 ? setsOfText(expr)[0] : undefined;
  if (expr.type === "except") {
    const [item, without] = [asCharSet(expr.item, sets), asCharSet(expr.without, sets)];
    return item && without && subtract(item, without);
  }
  if (expr.type !== "alt" || expr.items.length === 0) return undefined;
  const parts = expr.items.map((item) => asCharSet(item, sets));
  return parts.every((part) => part !== undefined) ? union(parts) : undefined;
}

/** The rules that always match exactly one character. */
export function charSetRules(rules: Rules): Map<string, CharSet> {
  const sets = new Map<string, CharSet>();
  for (const name of flatRules(rules)) {
    const set = asCharSet(bodyOf(rules, name), sets);
    if (set) sets.set(name, set);
  }
  return sets;
}
