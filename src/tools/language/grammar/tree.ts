import type { Source } from "../../../core/source.ts";
import type { CharSet } from "./char-set.ts";

/** Where something was written. Lines and columns are worked out only for what gets reported. */
export interface Origin {
  source: Source;
  offset: number;
}

export interface Text {
  type: "text";
  text: string;
  /** ASCII letters match in either case. */
  caseless?: boolean;
}

export interface Ref {
  type: "ref";
  name: string;
  at?: Origin;
}

/** What every notation is read into. */
export type Expr =
  | Text
  | Ref
  | { type: "set"; set: CharSet }
  | { type: "seq"; items: Expr[] }
  | { type: "alt"; items: Expr[] }
  | { type: "repeat"; item: Expr; min: number; max: number }
  | { type: "except"; item: Expr; without: Expr; at?: Origin }
  | { type: "prose"; text: string; at: Origin };

export interface Rule {
  name: string;
  body: Expr;
  at: Origin;
  /** The comment lines above it. An empty one separates paragraphs. */
  comments: string[];
  /** The comments inside and after it, each with the index of the alternative that it follows. */
  notes: { text: string; option: number }[];
  /** `supplied`: well known, and left undefined by the source. `derived`: made by a rewrite. */
  made?: "supplied" | "derived";
  /** It has a syntax error, so its body is unknown. */
  broken?: boolean;
  /** It adds alternatives to an earlier rule, as ABNF's `=/` does. */
  adds?: boolean;
  /** The source says that it is a token, or that it is skipped. */
  marked?: "token" | "skip";
}

/** Rules by name, in the source's order. */
export type Rules = Map<string, Rule>;

export const EMPTY: Expr = { type: "seq", items: [] };
export const NOTHING: Expr = { type: "alt", items: [] };

export const isEmpty = (expr: Expr): boolean => expr.type === "seq" && expr.items.length === 0;
export const isNothing = (expr: Expr): boolean => expr.type === "alt" && expr.items.length === 0;
export const isRefTo = (expr: Expr | undefined, name: string): boolean =>
  expr?.type === "ref" && expr.name === name;

export const itemsOf = (expr: Expr): Expr[] => (expr.type === "seq" ? expr.items : [expr]);
export const optionsOf = (expr: Expr): Expr[] => (expr.type === "alt" ? expr.items : [expr]);

export const ref = (name: string): Expr => ({ type: "ref", name });
export const chars = (set: CharSet): Expr => (set.length === 0 ? NOTHING : { type: "set", set });

export function text(value: string, caseless = false): Expr {
  if (value === "") return EMPTY;
  return { type: "text", text: value, ...(caseless && /[a-z]/i.test(value) ? { caseless } : {}) };
}

export function seq(parts: Expr[]): Expr {
  const items = parts.flatMap(itemsOf);
  if (items.some(isNothing)) return NOTHING;
  return items.length === 1 && items[0] ? items[0] : { type: "seq", items };
}

export function alt(parts: Expr[]): Expr {
  const items = parts.flatMap(optionsOf);
  return items.length === 1 && items[0] ? items[0] : { type: "alt", items };
}

export function repeat(item: Expr, min: number, max: number): Expr {
  if (max === 0 || isEmpty(item)) return EMPTY;
  if (isNothing(item)) return min === 0 ? EMPTY : NOTHING;
  if (min === 1 && max === 1) return item;
  if (item.type === "repeat" && isPlain(item) && isPlain({ min, max })) {
    return { type: "repeat", item: item.item, min: min * item.min, max: max * item.max };
  }
  return { type: "repeat", item, min, max };
}

export const optional = (item: Expr): Expr => repeat(item, 0, 1);
export const star = (item: Expr): Expr => repeat(item, 0, Infinity);
export const plus = (item: Expr): Expr => repeat(item, 1, Infinity);

/** Whether a repeat can be written with `?`, `*` or `+`. */
export function isPlain({ min, max }: { min: number; max: number }): boolean {
  return min <= 1 && (max === 1 || max === Infinity);
}

export function childrenOf(expr: Expr): Expr[] {
  if (expr.type === "seq" || expr.type === "alt") return expr.items;
  if (expr.type === "except") return [expr.item, expr.without];
  return expr.type === "repeat" ? [expr.item] : [];
}

export function mapChildren(expr: Expr, change: (child: Expr) => Expr): Expr {
  switch (expr.type) {
    case "seq":
      return seq(expr.items.map((item) => change(item)));
    case "alt":
      return alt(expr.items.map((item) => change(item)));
    case "repeat":
      return repeat(change(expr.item), expr.min, expr.max);
    case "except":
      return { ...expr, item: change(expr.item), without: change(expr.without) };
    default:
      return expr;
  }
}

/** Rebuilds an expression from its leaves up. */
export function transform(expr: Expr, change: (node: Expr) => Expr): Expr {
  return change(mapChildren(expr, (child) => transform(child, change)));
}

export function nodesOf(expr: Expr, found: Expr[] = []): Expr[] {
  found.push(expr);
  for (const child of childrenOf(expr)) nodesOf(child, found);
  return found;
}

export const refsOf = (expr: Expr): Ref[] => nodesOf(expr).filter((node) => node.type === "ref");

export const bodyOf = (rules: Rules, name: string): Expr => rules.get(name)?.body ?? NOTHING;

export function mapBodies(rules: Rules, change: (body: Expr, rule: Rule) => Expr): Rules {
  return new Map([...rules].map(([name, rule]) => [name, { ...rule, body: change(rule.body, rule) }]));
}

export function only(rules: Rules, names: ReadonlySet<string>): Rules {
  return new Map([...rules].filter(([name]) => names.has(name)));
}

export function setBody(rules: Rules, name: string, body: Expr): void {
  const rule = rules.get(name);
  if (rule) rules.set(name, { ...rule, body });
}

/** Adds a rule that a rewrite needs, under a free name like `wanted`, and gives that name. */
export function addRule(rules: Rules, wanted: string, body: Expr, parent: Rule): string {
  let name = wanted;
  for (let count = 2; rules.has(name); count++) name = `${wanted} ${count}`;
  rules.set(name, { name, body, at: parent.at, comments: [], notes: [], made: "derived" });
  return name;
}

const keys = new WeakMap<Expr, string>();

/** Equal for expressions that are written alike. */
export function keyOf(expr: Expr): string {
  let key = keys.get(expr);
  if (key === undefined) {
    if (expr.type === "ref") key = `<${expr.name}>`;
    else if (expr.type === "set") key = `[${expr.set.join(" ")}]`;
    else if (expr.type === "text") key = JSON.stringify(expr.text) + (expr.caseless ? "i" : "");
    else if (expr.type === "prose") key = `?${expr.text}?`;
    else if (expr.type === "repeat") key = `${keyOf(expr.item)}{${expr.min},${expr.max}}`;
    else key = `${expr.type}(${childrenOf(expr).map(keyOf).join(" ")})`;
    keys.set(expr, key);
  }
  return key;
}

export function distinct(exprs: Expr[]): Expr[] {
  return [...new Map(exprs.map((expr) => [keyOf(expr), expr])).values()];
}

/** The expression that matches the same parts in the opposite order. */
export function mirror(expr: Expr): Expr {
  return transform(expr, (node) => (node.type === "seq" ? seq(node.items.toReversed()) : node));
}
