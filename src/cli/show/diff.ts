import { tallyActions } from "../../core/file.ts";
import type { Result } from "../../graph/result.ts";
import type { FileDiff } from "../../workspace/diff.ts";
import type { Paint, Style } from "../terminal.ts";

const ACTION_STYLE: Record<FileDiff["action"], Style> = {
  create: "green",
  update: "cyan",
  merge: "yellow",
  conflict: "red",
  delete: "red",
  keep: "dim",
};
const LINE_STYLE: Record<string, Style> = { "+": "green", "-": "red", "@": "cyan" };
const MAX_FILES = 30;
const MAX_LINES = 40;

/** The files that change, then the patches of those that exist already. `whole` shows every patch in full. */
export function showDiff(files: Result["files"], diff: FileDiff[], paint: Paint, whole = false): string {
  // What touches the user's files is always listed; a long run of new ones is not.
  const listed = diff.filter(({ action }, index) => whole || action !== "create" || index < MAX_FILES);
  const list = listed.map(({ path, action, added, removed }) => {
    const size = [added > 0 && `+${added}`, removed > 0 && `-${removed}`].filter(Boolean).join(" ");
    return `  ${paint(ACTION_STYLE[action], action.padEnd(8))} ${path} ${paint("dim", size)}`;
  });
  if (listed.length < diff.length) list.push(`  … and ${diff.length - listed.length} more new files`);
  const patches = diff
    .filter(({ action }) => whole || action !== "create")
    .map((file) => showPatch(file, paint, whole || file.action === "conflict"));
  return [[`${paint("bold", "Plan:")} ${tallyActions(files)}`, ...list].join("\n"), ...patches].join("\n\n");
}

function showPatch({ path, patch }: FileDiff, paint: Paint, whole: boolean): string {
  const lines = patch
    .slice(Math.max(0, patch.search(/^@@/m)))
    .trimEnd()
    .split("\n");
  const shown = (whole ? lines : lines.slice(0, MAX_LINES)).map((line) => {
    const style = LINE_STYLE[line.charAt(0)];
    return style ? paint(style, line) : line;
  });
  if (shown.length < lines.length) shown.push(paint("dim", `… ${lines.length - shown.length} more lines`));
  return [paint("bold", path), ...shown].join("\n");
}
