export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** Each declaration has a slot of its own, so nothing after the parser needs to know about shadowing. */
export interface Variable {
  name: string;
  slot: number;
}

/** The slot of the mapping's input. */
export const INPUT: Variable = { name: "input", slot: 0 };

export type LoopName = "map" | "filter" | "indexBy" | "groupBy" | "uniqueBy" | "sortBy" | "sortDescendingBy";

/** The core of the language: every operation is rewritten to these forms. `at` is its place in the mapping. */
export type Expression = { at?: string } & (
  | { op: "literal"; value: Json }
  | { op: "var"; variable: Variable }
  | { op: "path"; from: Expression; keys: string[] }
  | { op: "array"; items: Expression[] }
  | { op: "object"; members: [string, Expression][] }
  | { op: "let"; bindings: [Variable, Expression][]; body: Expression }
  | { op: "if"; condition: Expression; yes: Expression; no: Expression }
  | { op: "enum"; value: Expression; cases: [string, Expression][]; otherwise: Expression }
  | { op: "coalesce" | "and" | "or"; items: Expression[] }
  | { op: "loop"; loop: LoopName; over: Expression; item: Variable; index?: Variable; body: Expression }
  | { op: "reduce"; over: Expression; item: Variable; total: Variable; start: Expression; body: Expression }
  | { op: "call"; name: string; args: Expression[] }
  | { op: "custom"; name: string; argument: Expression }
);

export type Form<Op extends Expression["op"]> = Expression & { op: Op };

export const literal = (value: Json): Expression => ({ op: "literal", value });
export const call = (name: string, ...args: Expression[]): Expression => ({ op: "call", name, args });
export const read = (variable: Variable): Expression => ({ op: "var", variable });

export function below(from: Expression, keys: string[]): Expression {
  if (keys.length === 0) return from;
  return from.op === "path" ? { ...from, keys: [...from.keys, ...keys] } : { op: "path", from, keys };
}

/** A copy with each direct part changed. */
export function mapParts(node: Expression, change: (part: Expression) => Expression): Expression {
  const each = (parts: Expression[]) => parts.map((part) => change(part));
  const named = <Name>(pairs: [Name, Expression][]) =>
    pairs.map(([name, part]): [Name, Expression] => [name, change(part)]);
  switch (node.op) {
    case "literal":
    case "var":
      return node;
    case "path":
      return { ...node, from: change(node.from) };
    case "object":
      return { ...node, members: named(node.members) };
    case "let":
      return { ...node, bindings: named(node.bindings), body: change(node.body) };
    case "if":
      return { ...node, condition: change(node.condition), yes: change(node.yes), no: change(node.no) };
    case "enum":
      return {
        ...node,
        value: change(node.value),
        cases: named(node.cases),
        otherwise: change(node.otherwise),
      };
    case "loop":
      return { ...node, over: change(node.over), body: change(node.body) };
    case "reduce":
      return { ...node, over: change(node.over), start: change(node.start), body: change(node.body) };
    case "call":
      return { ...node, args: each(node.args) };
    case "custom":
      return { ...node, argument: change(node.argument) };
    default:
      return { ...node, items: each(node.items) };
  }
}

export function partsOf(node: Expression): Expression[] {
  const parts: Expression[] = [];
  mapParts(node, (part) => {
    parts.push(part);
    return part;
  });
  return parts;
}

/** The expression and everything in it. */
export function everyPart(node: Expression): Expression[] {
  const all = [node];
  for (const one of all) for (const part of partsOf(one)) all.push(part);
  return all;
}
