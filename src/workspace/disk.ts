import type { Stats } from "node:fs";
import { lstat, readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { sha256 } from "../core/fingerprint.ts";
import { codeOf, messageOf, SpecmillError } from "../core/specmill-error.ts";
import { folded, foldersOf } from "./paths.ts";
import { problems } from "./problems.ts";

const MAX_FILE_MB = 64;

/** What is at a path: a file's bytes, something that must not be written through or over, or nothing. */
export interface Found {
  bytes?: Buffer;
  obstacle?: string;
}

/** Looks at a path without following links. The files in `leaving` are taken to have been deleted. */
export async function look(out: string, path: string, leaving: readonly string[] = []): Promise<Found> {
  for (const part of [...foldersOf(path), path]) {
    const stats = await unlessMissing(lstat(join(out, part)));
    if (!stats || (await isLeaving(out, part, stats, leaving))) return {};
    if (stats.isSymbolicLink()) return { obstacle: `"${part}" is a link` };
    if (part === path) return readPlainFile(out, path, stats, leaving);
    if (!stats.isDirectory()) return { obstacle: `"${part}" is not a folder` };
  }
  return {};
}

async function readPlainFile(out: string, path: string, stats: Stats, leaving: readonly string[]) {
  if (stats.isDirectory()) {
    return (await isEmptied(out, path, leaving)) ? {} : { obstacle: "a folder is in its place" };
  }
  if (!stats.isFile()) return { obstacle: "what is in its place is not a plain file" };
  if (stats.size > MAX_FILE_MB * 2 ** 20) {
    return { obstacle: `the file in its place is larger than ${MAX_FILE_MB} MB` };
  }
  return { bytes: await unlessMissing(readFile(join(out, path))) };
}

/** Where letter case is ignored, a file that is leaving can also answer to the name that replaces it. */
async function isLeaving(out: string, path: string, stats: Stats, leaving: readonly string[]) {
  const namesake = stats.isFile() && leaving.find((other) => folded(other) === folded(path));
  if (!namesake) return false;
  return namesake === path || (await unlessMissing(lstat(join(out, namesake))))?.ino === stats.ino;
}

async function isEmptied(out: string, folder: string, leaving: readonly string[]): Promise<boolean> {
  if (!leaving.some((path) => path.startsWith(`${folder}/`))) return false;
  for (const entry of await readdir(join(out, folder), { withFileTypes: true })) {
    const path = `${folder}/${entry.name}`;
    if (!(entry.isDirectory() ? await isEmptied(out, path, leaving) : leaving.includes(path))) return false;
  }
  return true;
}

/** A file's SHA-256, null for nothing, and for an obstacle a text that equals neither. */
export function stateOf({ bytes, obstacle }: Found): string | null {
  return obstacle ?? (bytes ? sha256(bytes) : null);
}

/** Whether the output folder is there yet. It may be a link to a folder, but not a file. */
export async function folderExists(out: string): Promise<boolean> {
  try {
    if ((await stat(out)).isDirectory()) return true;
  } catch (error) {
    if (codeOf(error) === "ENOENT" && !(await unlessMissing(lstat(out)))) return false;
    if (codeOf(error) !== "ENOENT" && codeOf(error) !== "ENOTDIR") throw error;
  }
  throw new SpecmillError("input", problems.notAFolder(out));
}

export async function unlessMissing<Value>(reading: Promise<Value>): Promise<Value | undefined> {
  try {
    return await reading;
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

/** Runs `work`, and turns a refusal by the file system into an error that is fit to show. */
export async function inFolder<Value>(out: string, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    const kind = /^E(NOSPC|DQUOT|FBIG|IO|BUSY|[MN]FILE)$/.test(codeOf(error) ?? "") ? "unavailable" : "input";
    throw new SpecmillError(kind, problems.inaccessible(out, messageOf(error)), { cause: error });
  }
}
