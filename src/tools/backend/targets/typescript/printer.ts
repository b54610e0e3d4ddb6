import { eastAsianWidth } from "get-east-asian-width";
import { type Doc, type DocNode, group, isList, line } from "./document.ts";

/** A document that is still to be printed. `broken` is the state of the group that it is in. */
interface Task {
  doc: Doc;
  indentation: number;
  broken: boolean;
  /** What is printed after it. */
  next: Task | undefined;
}

/** The columns that a text takes. A mark takes none, and a Chinese character or an emoji two. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text.replace(/[\p{Mn}\p{Me}\p{Default_Ignorable_Code_Point}]/gu, ""))
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}

/** Lays a document out in lines of at most `maxWidth`, as far as it can be broken. */
export function printDocument(root: Doc, maxWidth: number, widthOf: (text: string) => number): string {
  const lines: string[] = [];
  let [current, column] = ["", 0];
  const write = (text: string): void => {
    current += text;
    column += widthOf(text);
  };
  const newLine = (indentation: number): void => {
    lines.push(current.trimEnd());
    [current, column] = [" ".repeat(indentation), indentation];
  };
  const fits = (task: Task): boolean => fitsIn(maxWidth - column, task, widthOf);

  for (let task: Task | undefined = { doc: root, indentation: 0, broken: true, next: undefined }; task; ) {
    const { doc, indentation, broken, next }: Task = task;
    const then = (part: Doc, isBroken = broken, more = 0): Task => ({
      doc: part,
      indentation: indentation + more,
      broken: isBroken,
      next,
    });
    task = next;
    if (typeof doc === "string") write(doc);
    else if (isList(doc)) task = pushed(doc, indentation, broken, next);
    else if (doc.flat !== undefined && (!broken || (isGroup(doc) && fits(then(doc.flat))))) write(doc.flat);
    else if (doc.kind === "line") newLine(doc.amount * indentation);
    else if (doc.kind === "group") task = then(doc.contents, true);
    else if (doc.kind === "choice") {
      const layouts = [doc.contents, ...(doc.alternatives?.() ?? [])];
      const last = layouts.pop() ?? "";
      task = layouts.map((layout) => then(layout, false)).find(fits) ?? then(last, true);
    } else if (doc.kind === "fluid") {
      const beside = then([" ", doc.contents], true);
      task = fits(beside) ? beside : then([line, doc.contents], true, doc.amount);
    } else if (doc.kind === "fill") {
      const words = doc.contents as string[];
      task = then(words.map((word, index) => (index === 0 ? word : group([line, word]))));
    } else task = then(doc.contents, broken, doc.amount);
  }
  return [...lines, current].join("\n");
}

const isGroup = ({ kind }: DocNode): boolean => kind === "group" || kind === "choice" || kind === "fluid";

function pushed(
  docs: readonly Doc[],
  indentation: number,
  broken: boolean,
  next: Task | undefined,
): Task | undefined {
  let first = next;
  for (let index = docs.length - 1; index >= 0; index--)
    first = { doc: docs[index] as Doc, indentation, broken, next: first };
  return first;
}

/** Whether all from here to the next place where a line may break fits. */
function fitsIn(width: number, first: Task, widthOf: (text: string) => number): boolean {
  let left = width;
  for (let task: Task | undefined = first; task && left >= 0; ) {
    const { doc, broken, next }: Task = task;
    task = next;
    if (typeof doc === "string") left -= widthOf(doc);
    else if (isList(doc)) task = pushed(doc, 0, broken, next);
    else if (doc.flat !== undefined && !broken) left -= widthOf(doc.flat);
    else if (doc.kind === "line" || doc.kind === "fluid") return true;
    else if (doc.alternatives && broken)
      task = { doc: doc.alternatives().at(-1) ?? "", indentation: 0, broken, next };
    else task = { doc: doc.contents, indentation: 0, broken: broken || doc.kind === "group", next };
  }
  return left >= 0;
}
