// Documents for a Wadler-style printer, with the builders that Prettier made familiar. Prettier's own printer walks
// every document twice, which is too slow for thousands of files. Here each part knows its
// text on one line from the moment it is built, so what fits is never walked at all.

export type Doc = string | readonly Doc[] | DocNode;

export interface DocNode {
  kind: "line" | "group" | "choice" | "indent" | "ifBreak" | "fluid" | "fill";
  /** Its text on one line. Undefined if it holds a line break that is always taken. */
  flat: string | undefined;
  contents: Doc;
  /** For `indent`: the columns to add. For `line`: 0 to leave the new line unindented. */
  amount: number;
  /** For `choice`: the other layouts, made only if the first does not fit. */
  alternatives: (() => Doc[]) | undefined;
}

const INDENT_WIDTH = 2;

function node(
  kind: DocNode["kind"],
  flat: string | undefined,
  contents: Doc,
  amount = 0,
  alternatives?: () => Doc[],
): DocNode {
  return { kind, flat, contents, amount, alternatives };
}

export const isList = (doc: Doc): doc is readonly Doc[] => Array.isArray(doc);

/** The text on one line, if it can be on one. */
export function flatText(doc: Doc): string | undefined {
  if (typeof doc === "string") return doc;
  if (!isList(doc)) return doc.flat;
  let text = "";
  for (const part of doc) {
    const flat = flatText(part);
    if (flat === undefined) return undefined;
    text += flat;
  }
  return text;
}

export const mustBreak = (doc: Doc): boolean => flatText(doc) === undefined;

/** A space, or a line break if its group is broken. */
export const line = node("line", " ", "", 1);
/** Nothing, or a line break if its group is broken. */
export const softline = node("line", "", "", 1);
/** Always a line break. It breaks every group around it. */
export const hardline = node("line", undefined, "", 1);
/** The same inside a template literal, where indenting would change the value. */
export const literalline = node("line", undefined, "");

/** On one line if it fits, and else with all of its own lines broken. */
export const group = (contents: Doc, broken = false): Doc =>
  node("group", broken ? undefined : flatText(contents), contents);

/** The first of several layouts whose first line fits, or else the last. */
export function choice(first: Doc, others: () => Doc[]): Doc {
  let made: Doc[] | undefined;
  const alternatives = (): Doc[] => {
    made ??= others();
    return made;
  };
  return node("choice", flatText(first), first, 0, alternatives);
}

export const indent = (contents: Doc, amount = INDENT_WIDTH): Doc =>
  node("indent", flatText(contents), contents, amount);

/** `broken` if its group is broken, and else `flat`. */
export const ifBreak = (broken: string, flat = ""): Doc => node("ifBreak", flat, broken);

/** After a space if its first part fits there, and else indented on the next line. */
export const fluid = (contents: Doc): Doc => node("fluid", flatText([" ", contents]), contents, INDENT_WIDTH);

/** Words with spaces between, as many on each line as fit. */
export const fill = (words: string[]): Doc => node("fill", words.join(" "), words);

export function join(separator: Doc, docs: readonly Doc[]): Doc[] {
  const joined: Doc[] = [];
  for (const doc of docs) {
    if (joined.length > 0) joined.push(separator);
    joined.push(doc);
  }
  return joined;
}
