import { chmod, copyFile, link, lstat, mkdir, rename, rm, rmdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { z } from "zod";
import { sha256 } from "../core/fingerprint.ts";
import { look, stateOf, unlessMissing } from "./disk.ts";
import { damaged, parseVersioned } from "./manifest.ts";
import { faultOfPath, foldersOf, PENDING } from "./paths.ts";

/*
 * Step N writes by renaming `pending/N.new` into place, and deletes by renaming the file to `pending/N.old`.
 * So those files show which steps have been taken, and the journal never has to be rewritten.
 */

const VERSION = 1;
const JOURNAL = `${PENDING}/journal.json`;

const safePath = z.string().refine((path) => !faultOfPath(path), "unsafe path");
const schema = z.object({
  version: z.literal(VERSION),
  steps: z.array(z.object({ path: safePath, before: z.string().nullable(), after: z.string().nullable() })),
  newFolders: z.array(safePath),
});
type Journal = z.infer<typeof schema>;
type Step = Journal["steps"][number];

export interface Write {
  path: string;
  /** The SHA-256 of the file that is there, or null. */
  before: string | null;
  /** Null deletes the file. */
  bytes: Buffer | null;
}

/** Makes all of the writes, or none. It makes none, and says so, if a file is not as `before` has it. */
export async function writeAll(out: string, writes: Write[]): Promise<boolean> {
  // Deletions go first, to make way for a folder in a file's place, or for a name in another letter case.
  const ordered = writes.toSorted((a, b) => Number(a.bytes !== null) - Number(b.bytes !== null));
  let complete = false;
  try {
    const { steps } = await prepare(out, ordered);
    for (const [index, step] of steps.entries()) {
      if (stateOf(await look(out, step.path)) !== step.before) return false;
      await take(out, step, index);
    }
    complete = true;
    return true;
  } finally {
    // A complete delivery has not failed just because clearing up did. The next recovery sees to that.
    await settle(out).catch((error) => complete || Promise.reject(error));
  }
}

/** Clears away a journal, first undoing its steps unless all were taken. It can be interrupted and run again. */
export async function settle(out: string): Promise<void> {
  const { bytes, obstacle } = await look(out, JOURNAL);
  if (obstacle) throw damaged(join(out, JOURNAL), `cannot be read, as ${obstacle}`);
  if (bytes) {
    const journal = parseVersioned(join(out, JOURNAL), bytes, schema, VERSION);
    const taken = await Promise.all(journal.steps.map((step, index) => wasTaken(out, step, index)));
    if (taken.includes(false)) {
      for (const [index, step] of [...journal.steps.entries()].reverse()) {
        // Folders that were made for the new files have to go before a deleted file can take its name back.
        if (step.after === null) await removeEmpty(out, journal.newFolders.splice(0));
        if (taken[index]) await undo(out, step, index);
      }
      await removeEmpty(out, journal.newFolders);
    }
    await rm(join(out, JOURNAL));
  }
  await rm(join(out, PENDING), { recursive: true, force: true });
}

async function prepare(out: string, writes: Write[]): Promise<Journal> {
  await mkdir(join(out, PENDING));
  for (const [index, { path, before, bytes }] of writes.entries()) {
    if (bytes === null) continue;
    const [file, fresh, old] = [join(out, path), spare(out, index, "new"), spare(out, index, "old")];
    // Only a file that replaces another is flushed: that may hold the one copy of a hand edit.
    await writeFile(fresh, bytes, { flush: before !== null });
    const stats = before === null ? undefined : await unlessMissing(lstat(file));
    if (!stats) continue;
    await chmod(fresh, stats.mode);
    await link(file, old).catch(() => copyFile(file, old));
  }

  const newFolders: string[] = [];
  for (const folder of new Set(writes.flatMap(({ path }) => foldersOf(path)))) {
    if (!(await unlessMissing(lstat(join(out, folder))))?.isDirectory()) newFolders.push(folder);
  }
  const steps = writes.map(({ path, before, bytes }) => ({ path, before, after: bytes && sha256(bytes) }));
  const journal: Journal = { version: VERSION, steps, newFolders };
  await writeFile(join(out, `${JOURNAL}.new`), JSON.stringify(journal), { flush: true });
  await rename(join(out, `${JOURNAL}.new`), join(out, JOURNAL));
  return journal;
}

async function take(out: string, { path, after }: Step, index: number): Promise<void> {
  if (after !== null) return moveInto(spare(out, index, "new"), join(out, path));
  await rename(join(out, path), spare(out, index, "old"));
  await removeEmpty(out, foldersOf(path));
}

async function wasTaken(out: string, { after }: Step, index: number): Promise<boolean> {
  return after === null ? exists(spare(out, index, "old")) : !(await exists(spare(out, index, "new")));
}

/** A file that is no longer as the step left it has been edited since, and stays. */
async function undo(out: string, { path, before, after }: Step, index: number): Promise<void> {
  if (stateOf(await look(out, path)) !== after) return;
  if (before === null) return rename(join(out, path), spare(out, index, "new"));
  const old = spare(out, index, "old");
  if ((await unlessMissing(lstat(old)))?.isFile()) await moveInto(old, join(out, path));
}

async function moveInto(from: string, to: string): Promise<void> {
  await mkdir(dirname(to), { recursive: true });
  await rename(from, to);
}

/** Deepest first. Removing a folder fails if it holds anything, and that is the test. */
async function removeEmpty(out: string, folders: string[]): Promise<void> {
  for (const folder of folders.toSorted().reverse()) {
    const { obstacle } = await look(out, `${folder}/any`);
    if (!obstacle) await rmdir(join(out, folder)).catch(() => {});
  }
}

function spare(out: string, index: number, side: "new" | "old"): string {
  return join(out, PENDING, `${index}.${side}`);
}

async function exists(path: string): Promise<boolean> {
  return (await unlessMissing(lstat(path))) !== undefined;
}
