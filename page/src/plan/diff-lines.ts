export interface DiffLine {
  is: "added" | "removed" | "same" | "note";
  text: string;
  before?: number;
  after?: number;
}

const HUNK = /^@@ -(\d+)(?:,\d+)? \+(\d+)(?:,\d+)? @@/;

/** The lines of one file's unified diff. A diff without hunks, as in a design, has no line numbers. */
export function diffLines(patch: string): DiffLine[] {
  const lines = patch.replace(/\n$/, "").split("\n");
  const first = lines.findIndex((line) => HUNK.test(line));
  const hasHeader = /^--- .*\n\+\+\+ /.test(patch);
  let at: { before: number; after: number } | undefined;
  return lines.slice(hasHeader ? (first < 0 ? lines.length : first) : 0).flatMap((line): DiffLine | [] => {
    const hunk = HUNK.exec(line);
    if (hunk) {
      const isTop = at === undefined && Number(hunk[1]) <= 1 && Number(hunk[2]) <= 1;
      at = { before: Number(hunk[1]), after: Number(hunk[2]) };
      return isTop ? [] : { is: "note", text: "⋯" };
    }
    const text = line.slice(1).replace(/\r$/, "");
    if (line.startsWith("+")) return { is: "added", text, after: at && at.after++ };
    if (line.startsWith("-")) return { is: "removed", text, before: at && at.before++ };
    if (line.startsWith(" ")) return { is: "same", text, before: at && at.before++, after: at && at.after++ };
    return { is: "note", text: line.replace(/^\\ /, "") };
  });
}

export function fileLines(content: string): DiffLine[] {
  return content
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map((text, index) => ({ is: "same", text, after: index + 1 }));
}
