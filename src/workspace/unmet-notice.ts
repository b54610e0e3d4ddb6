import type { ProjectFile } from "../core/file.ts";
import { isAboutChecks, titleOfUnmet, type Unmet } from "../core/unmet.ts";
import { canBeWritten, type FileText, fromBytes, holds, plain, toBytes } from "./file-text.ts";
import { type Reconciled, reconcile } from "./reconcile.ts";

const README = /^readme\.md$/i;
const [START, END] = ["<!-- specmill:unmet -->", "<!-- /specmill:unmet -->"];
const NOTICE = new RegExp(`${START}\\r?\\n[\\s\\S]*?${END}(?:\\r?\\n){0,2}`);
/** What stays above the notice: a byte order mark, front matter, and the title. */
const HEAD = /^\uFEFF?(?:---\r?\n[\s\S]*?\n---(?:\r?\n)+)?(?:# .*(?:\r?\n)+)?/;
const MAX_TEXT_LENGTH = 600;

/** The files, with what is unmet at the top of the README. A kind that has none gets one for an unmet requirement. */
export function withUnmetNotice(files: ProjectFile[], unmet: Unmet[]): ProjectFile[] {
  if (unmet.length === 0) return files;
  const notice = noticeOf(unmet);
  if (files.some(({ path }) => README.test(path)))
    return files.map((file) =>
      README.test(file.path) ? { ...file, content: inserted(notice, file.content) } : file,
    );
  return unmet.every(isAboutChecks) ? files : [...files, { path: "README.md", content: notice }];
}

/**
 * `reconcile`, but a README is merged without its notice, which is put in afterwards. Merged as lines, the notice
 * would clash with an edit next to it, such as a new title, and the edit would win.
 */
export function reconcileAroundNotice(...[file, versions]: Parameters<typeof reconcile>): Reconciled {
  const { bytes, base, adopted, isProtected } = versions;
  if (!README.test(file.path) || !bytes || base === undefined || adopted || isProtected)
    return reconcile(file, versions);
  const yours = fromBytes(bytes);
  const [found, last, notice] = [noticeIn(yours.text), noticeIn(base), noticeIn(file.content)];
  // Words of the user's inside the notice are merged like any others.
  const isEdited = found !== "" && ![last, notice].some((ours) => ours.trim() === found.trim());
  if (isEdited || last + notice === "" || holds(bytes, base)) return reconcile(file, versions);

  const bare: FileText = { ...yours, text: yours.text.replace(NOTICE, "") };
  const merged = reconcile(
    { ...file, content: file.content.replace(NOTICE, "") },
    { ...versions, bytes: toBytes(bare), base: base.replace(NOTICE, "") },
  );
  if (!merged.write && found.trim() === notice.trim()) return merged;
  const { text, encoding } = merged.write ?? bare;
  const write: FileText = { text: inserted(notice, text), encoding };
  return {
    ...merged,
    action: merged.action === "keep" ? "merge" : merged.action,
    write: canBeWritten(write) ? write : { ...write, encoding: "utf-8" },
  };
}

function noticeIn(text: string): string {
  return NOTICE.exec(plain(text))?.[0] ?? "";
}

function inserted(notice: string, text: string): string {
  const head = HEAD.exec(text)?.[0] ?? "";
  const lines = text.includes("\r\n") ? notice.replaceAll("\n", "\r\n") : notice;
  return head + lines + text.slice(head.length);
}

function noticeOf(unmet: Unmet[]): string {
  const items = unmet.flatMap((one) => [
    `- ${inline(titleOfUnmet({ ...one, text: shortened(one.text), requirement: undefined }))}`,
    `  - ${inline(shortened(one.why))}`,
  ]);
  const lead = "**Unmet.** This project does not do the following, or was not shown to:";
  return [START, "", lead, "", ...items, "", END, "", ""].join("\n");
}

function shortened(text: string): string {
  return text.length > MAX_TEXT_LENGTH
    ? `${text.slice(0, MAX_TEXT_LENGTH).replace(/\p{Surrogate}$/u, "")}…`
    : text;
}

/** A model may have written it, so it stays on its line, and can neither end the notice nor hide the rest as HTML. */
function inline(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/<(?=[a-z!/?])/gi, "&lt;")
    .trim();
}
