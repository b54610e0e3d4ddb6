import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { sha256 } from "../core/fingerprint.ts";
import { processMark } from "../core/process-mark.ts";
import { codeOf } from "../core/specmill-error.ts";
import { folderExists } from "./disk.ts";
import type { Write } from "./journal.ts";
import { isAbandoned } from "./lock.ts";

const MAX_OPEN_FILES = 32;

/** Fills a draft beside `out`, and renames it into place. False, if someone else made the folder first. */
export async function createFolder(out: string, writes: Write[]): Promise<boolean> {
  const draft = join(dirname(out), `${draftPrefix(out)}${processMark()}-${randomBytes(4).toString("hex")}`);
  try {
    for (const folder of new Set(writes.map(({ path }) => dirname(join(draft, path))))) {
      await makeFolder(folder);
    }
    for (let start = 0; start < writes.length; start += MAX_OPEN_FILES) {
      const batch = writes.slice(start, start + MAX_OPEN_FILES);
      // All are waited for, so that none is still being written when the draft is removed.
      const results = await Promise.allSettled(
        batch.map(({ path, bytes }) => bytes && writeFile(join(draft, path), bytes)),
      );
      for (const result of results) if (result.status === "rejected") throw result.reason;
    }
    await rename(draft, out);
    return true;
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    if (await folderExists(out)) return false;
    throw error;
  }
}

/** Removes the drafts of `out` that killed processes left. */
export async function removeAbandonedDrafts(out: string): Promise<void> {
  const prefix = draftPrefix(out);
  // The folder above need not exist, nor be ours to read.
  for (const name of await readdir(dirname(out)).catch(() => [])) {
    const draft = join(dirname(out), name);
    if (name.startsWith(prefix) && (await isAbandoned(draft, name.slice(prefix.length)))) {
      await rm(draft, { recursive: true, force: true });
    }
  }
}

function draftPrefix(out: string): string {
  return `.specmill-draft-${sha256(basename(out)).slice(0, 8)}-`;
}

/** Node's recursive `mkdir` never returns where a parent exists but refuses children, as /proc does. */
async function makeFolder(folder: string): Promise<void> {
  if (!existsSync(dirname(folder))) await makeFolder(dirname(folder));
  await mkdir(folder).catch((error: unknown) => codeOf(error) === "EEXIST" || Promise.reject(error));
}
