import { ExactNumber } from "../../../core/exact-number.ts";
import { equal } from "./comparison.ts";
import { compareDigits, needsDigits } from "./long-numbers.ts";
import { spend } from "./meter.ts";
import { findMatch, machineFor } from "./pattern-machine.ts";
import { charactersOf, lengthOf } from "./text.ts";
import { isRecord, ValueError } from "./values.ts";

/** A step of an RFC 9535 query. With `descend`, it applies at every depth. */
export interface Segment {
  select: Selector[];
  descend?: boolean;
}

/** A member's name, an index, `true` for the wildcard, a slice or a filter. */
export type Selector =
  string | number | true | { start?: number; end?: number; step: number } | { where: FilterTerm };

export type FilterTerm =
  | { is: string | number | boolean | null }
  | { from: "$" | "@"; path: Segment[] }
  | { apply: string; to: FilterTerm[] };

function childrenOf(value: unknown): unknown[] {
  const children = Array.isArray(value) ? value : isRecord(value) ? Object.values(value) : [];
  spend(children.length * (children === value ? 1 : 4));
  return children;
}

function sliceOf(items: unknown[], { start, end, step }: { start?: number; end?: number; step: number }) {
  const [first, last] = step > 0 ? [0, items.length] : [-1, items.length - 1];
  const within = (index: number) => Math.min(Math.max(index < 0 ? items.length + index : index, first), last);
  const from = start === undefined ? (step > 0 ? first : last) : within(start);
  const to = end === undefined ? (step > 0 ? last : first) : within(end);
  const length = step === 0 ? 0 : Math.max(0, Math.ceil((to - from) / step));
  spend(length);
  return Array.from({ length }, (_, index) => items[from + index * step]);
}

function selectInto(found: unknown[], value: unknown, segment: Segment, root: unknown): void {
  spend(1 + segment.select.length);
  for (const selector of segment.select) {
    if (typeof selector === "string") {
      if (isRecord(value) && Object.hasOwn(value, selector)) found.push(value[selector] ?? null);
    } else if (typeof selector === "number") {
      if (Array.isArray(value) && value.at(selector) !== undefined) found.push(value.at(selector));
    } else if (selector === true || "where" in selector) {
      for (const child of childrenOf(value)) {
        if (selector === true || passes(selector.where, child, root)) found.push(child ?? null);
      }
    } else if (Array.isArray(value)) for (const item of sliceOf(value, selector)) found.push(item);
  }
  if (segment.descend) for (const child of childrenOf(value)) selectInto(found, child, segment, root);
}

/** Every value that a JSONPath query selects. */
export function queryPath(value: unknown, path: Segment[], root: unknown = value): unknown[] {
  let values = [value];
  spend(path.length);
  for (const segment of path) {
    const found: unknown[] = [];
    for (const one of values) selectInto(found, one, segment, root);
    values = found;
  }
  return values;
}

function nodesOf(term: FilterTerm | undefined, current: unknown, root: unknown): unknown[] {
  return term && "path" in term ? queryPath(term.from === "$" ? root : current, term.path, root) : [];
}

/** Undefined stands for the RFC's "Nothing". */
function termValue(term: FilterTerm | undefined, current: unknown, root: unknown): unknown {
  spend(2);
  if (!term || "is" in term) return term?.is;
  if ("apply" in term && term.apply === "length") {
    const value = termValue(term.to[0], current, root);
    if (value instanceof ExactNumber) return undefined;
    return typeof value === "string" || (value && typeof value === "object") ? lengthOf(value) : undefined;
  }
  const nodes = nodesOf("apply" in term ? term.to[0] : term, current, root);
  if ("apply" in term && term.apply === "count") return nodes.length;
  return nodes.length === 1 ? nodes[0] : undefined;
}

/** Only numbers and texts are ordered, and texts by code point. */
function precedes(left: unknown, right: unknown): boolean {
  if (typeof left === "number" && typeof right === "number") return left < right;
  if (needsDigits(left, right)) return compareDigits(left, right) < 0;
  if (typeof left !== "string" || typeof right !== "string") return false;
  const [ours, theirs] = [charactersOf(left), charactersOf(right)];
  const index = ours.findIndex((character, at) => character !== theirs[at]);
  if (index < 0) return ours.length < theirs.length;
  return (ours[index]?.codePointAt(0) ?? -1) < (theirs[index]?.codePointAt(0) ?? -1);
}

function fitsPattern(subject: unknown, pattern: unknown, whole: boolean): boolean {
  if (typeof subject !== "string" || typeof pattern !== "string") return false;
  try {
    return findMatch(machineFor(pattern), subject, 0, whole) !== undefined;
  } catch (error) {
    // The RFC has a faulty pattern match nothing.
    if (error instanceof ValueError) return false;
    throw error;
  }
}

function passes(term: FilterTerm, current: unknown, root: unknown): boolean {
  spend(2);
  if (!("apply" in term)) return nodesOf(term, current, root).length > 0;
  const { apply, to } = term;
  if (apply === "&&") return to.every((inner) => passes(inner, current, root));
  if (apply === "||") return to.some((inner) => passes(inner, current, root));
  if (apply === "!") return !to.some((inner) => passes(inner, current, root));
  const [left, right] = [termValue(to[0], current, root), termValue(to[1], current, root)];
  if (apply === "match" || apply === "search") return fitsPattern(left, right, apply === "match");
  const isSame = left === undefined || right === undefined ? left === right : equal(left, right);
  if (apply === "==" || apply === "!=") return isSame === (apply === "==");
  if (isSame) return apply.endsWith("=");
  return apply.startsWith("<") ? precedes(left, right) : precedes(right, left);
}
