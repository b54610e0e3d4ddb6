import { FILE_HEADERS_ONLY, formatPatch, type StructuredPatchHunk, structuredPatch } from "diff";
import type { Blobs, FileAction } from "../core/file.ts";
import { type Content, loadContents } from "./content.ts";
import { plain } from "./file-text.ts";
import type { Plan } from "./plan.ts";

export interface FileDiff {
  path: string;
  action: FileAction;
  /** Lines, as in the patch. */
  added: number;
  removed: number;
  patch: string;
}

/** The search for the shortest diff is quadratic. Past this many changed lines, the file is shown as replaced. */
const MAX_EDITS = 2000;

/**
 * Unified diffs of the entries that change. A conflict's runs from the user's file to the copy that is saved
 * for it, so that it shows both sides.
 */
export async function diffPlan({ entries }: Plan, blobs: Blobs): Promise<FileDiff[]> {
  const changing = entries.filter((entry) => entry.action !== "keep");
  const textOf = await loadContents(
    changing.flatMap(({ before, after, conflict }) => [before, conflict ?? after]),
    blobs,
  );
  return changing.map(({ path, action, before, after, conflict }) => {
    const [from = "", to = ""] = [before, conflict ?? after].map(
      (side?: Content) => side && textOf(side).text,
    );
    const hunks = plain(from) === plain(to) ? hunksOf(from, to) : hunksOf(plain(from), plain(to));
    const lines = hunks.flatMap((hunk) => hunk.lines);
    const names = {
      oldFileName: before ? `a/${path}` : "/dev/null",
      newFileName: after ? `b/${path}` : "/dev/null",
      oldHeader: conflict && "yours, which stays",
      newHeader: conflict && "saved under .specmill/conflicts/",
    };
    return {
      path,
      action,
      added: lines.filter((line) => line.startsWith("+")).length,
      removed: lines.filter((line) => line.startsWith("-")).length,
      patch: formatPatch({ ...names, hunks }, FILE_HEADERS_ONLY),
    };
  });
}

function hunksOf(from: string, to: string): StructuredPatchHunk[] {
  const options = { context: 3, maxEditLength: MAX_EDITS };
  const shortest = from && to ? structuredPatch("", "", from, to, "", "", options) : undefined;
  if (shortest || from === to) return shortest?.hunks ?? [];
  const [removed, added] = [signed("-", from), signed("+", to)];
  return [
    {
      oldStart: 1,
      oldLines: removed.count,
      newStart: 1,
      newLines: added.count,
      lines: [...removed.lines, ...added.lines],
    },
  ];
}

function signed(sign: string, text: string): { count: number; lines: string[] } {
  const lines = text.split("\n").map((line) => sign + line);
  if (lines.at(-1) === sign) return { count: lines.length - 1, lines: lines.slice(0, -1) };
  return { count: lines.length, lines: [...lines, "\\ No newline at end of file"] };
}
