import { readdir } from "node:fs/promises";
import { join } from "node:path";
import type { Renames } from "../core/blueprint.ts";
import type { ProjectFile } from "../core/file.ts";
import { look, unlessMissing } from "./disk.ts";
import { canBeWritten, type FileText, fromBytes, holds, toBytes } from "./file-text.ts";
import { type Reconciled, reconcile } from "./reconcile.ts";

/** A file with the user's own text in it, as it is once the renames are applied to it. */
export interface Followed extends FileText {
  from: string;
  /** What was generated for it last time, with the same renames. The user's own files have none. */
  base?: string | undefined;
}

interface Folder {
  out: string;
  /** What was generated last time, by path. */
  bases: Map<string, string>;
  generated: Set<string>;
  isFixed(path: string): boolean;
}

/**
 * The edited and the user's own files that a rename moves or changes, by their new paths, and those that nothing
 * will use any more.
 */
export async function followRenames(
  renames: Renames,
  { out, bases, generated, isFixed }: Folder,
): Promise<{ followed: Map<string, Followed>; unused: string[] }> {
  const followed = new Map<string, Followed>();
  const unused: string[] = [];
  const paths = (await Promise.all(renames.folders.map((folder) => filesIn(out, folder)))).flat().sort();
  for (const from of paths) {
    const [{ bytes }, base, to] = [await look(out, from), bases.get(from), renames.pathOf(from)];
    if (!bytes || (base !== undefined && holds(bytes, base))) continue;
    // Only another generated file makes way.
    const isTaken = to !== from && paths.includes(to) && !bases.has(to) && renames.pathOf(to) === to;
    const canFollow =
      !isFixed(from) && !isFixed(to) && !isTaken && generated.has(to) === (base !== undefined);
    if (renames.isUnused(from) || (to !== from && !canFollow)) unused.push(from);
    if (!canFollow) continue;
    const given = fromBytes(bytes);
    const text = renames.rewrite({ path: from, content: given.text });
    if (to === from && text === given.text) continue;
    const encoding = canBeWritten({ ...given, text }) ? given.encoding : "utf-8";
    followed.set(to, { from, text, encoding, base: base && renames.rewrite({ path: from, content: base }) });
  }
  return { followed, unused };
}

/** Decides about the file that the user's text has come to. `bytes` are what is there now. */
export function reconcileFollowed(
  file: ProjectFile,
  { text, encoding, base }: Followed,
  bytes?: Buffer,
): Reconciled {
  const yours = { text, encoding };
  const merged: Reconciled =
    base === undefined
      ? { action: "merge" }
      : reconcile(file, { bytes: toBytes(yours), base, adopted: false, isProtected: false });
  const action = merged.action === "conflict" ? merged.action : bytes ? "merge" : "create";
  return { ...merged, action, write: merged.write ?? yours };
}

async function filesIn(out: string, folder: string): Promise<string[]> {
  const entries = (await unlessMissing(readdir(join(out, folder), { withFileTypes: true }))) ?? [];
  const found = entries.map(async (entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : filesIn(out, path);
    return entry.isFile() ? [path] : [];
  });
  return (await Promise.all(found)).flat();
}
