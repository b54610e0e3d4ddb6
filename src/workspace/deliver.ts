import { lstat, readdir } from "node:fs/promises";
import { basename, join } from "node:path";
import type { Blobs, ProjectFile } from "../core/file.ts";
import { loadContents } from "./content.ts";
import { folderExists, inFolder, look, stateOf, unlessMissing } from "./disk.ts";
import { holds, toBytes } from "./file-text.ts";
import { settle, type Write, writeAll } from "./journal.ts";
import { LOCK_PREFIX, withLock } from "./lock.ts";
import { createFolder, removeAbandonedDrafts } from "./new-folder.ts";
import { faultsOfProject, folded, MANIFEST, PENDING, RECORD } from "./paths.ts";
import { isStale, type Plan } from "./plan.ts";
import { refusal } from "./survey.ts";

const RESERVED = /^(manifest\.json|base|backups|conflicts|pending|lock-[^/]*|\.git\w+)(\/|$)/i;

/**
 * Carries out a plan, all or nothing. It is `stale`, and nothing is written, if the folder has changed since
 * it was made. A plan that is already in place is `delivered`. `records` are further files for `.specmill/`.
 */
export async function deliver(
  plan: Plan,
  blobs: Blobs,
  { records = [] }: { records?: ProjectFile[] } = {},
): Promise<"delivered" | "stale"> {
  const { out } = plan;
  if (out === null) return "delivered";
  const writes = await writesOf(plan, blobs);

  const delivered = await inFolder(out, async () => {
    await recover(out);
    const further = await recordWrites(out, records);
    if (!(await folderExists(out))) {
      if (await isStale(plan)) return isInPlace(out, plan);
      if (await createFolder(out, [...further, ...writes])) return true;
    }
    // Even the lock would touch the folder, and a run that changes nothing must not.
    if (further.length === 0 && (await isInPlace(out, plan)) && !(await hasLeftovers(out))) return true;
    if ((await look(out, MANIFEST)).obstacle) return false;

    return withLock(out, async () => {
      await settle(out);
      const inPlace = await isInPlace(out, plan);
      if (!inPlace && (await isStale(plan))) return false;
      const needed = [...(await recordWrites(out, records)), ...(inPlace ? [] : writes)];
      return needed.length === 0 || writeAll(out, needed);
    });
  });
  return delivered ? "delivered" : "stale";
}

/** Finishes or undoes a delivery that was interrupted, and waits for one that is under way. */
export async function recover(out: string | null): Promise<void> {
  if (out === null) return;
  await inFolder(out, async () => {
    await removeAbandonedDrafts(out);
    if (await hasLeftovers(out)) await withLock(out, () => settle(out));
  });
}

async function hasLeftovers(out: string): Promise<boolean> {
  if (!(await unlessMissing(lstat(join(out, RECORD))))?.isDirectory()) return false;
  const names = (await unlessMissing(readdir(join(out, RECORD)))) ?? [];
  return (
    names.length === 0 || names.some((name) => name === basename(PENDING) || name.startsWith(LOCK_PREFIX))
  );
}

async function writesOf({ entries, record }: Plan, blobs: Blobs): Promise<Write[]> {
  const changes = [...entries, ...record].filter(({ before, after }) => before?.sha256 !== after?.sha256);
  const textOf = await loadContents(
    changes.map((change) => change.after),
    blobs,
  );
  return changes.map(({ path, before, after }) => ({
    path,
    before: before?.sha256 ?? null,
    bytes: after ? toBytes(textOf(after)) : null,
  }));
}

async function recordWrites(out: string, records: ProjectFile[]): Promise<Write[]> {
  const paths = records.map((record) => record.path);
  const reserved = paths
    .filter((path) => RESERVED.test(path))
    .map((path) => ({ path, fault: "it is reserved" }));
  const faults = [...faultsOfProject(paths), ...reserved];
  if (faults.length > 0) throw refusal(faults);

  const writes: Write[] = [];
  for (const { path: name, content } of records) {
    const path = `${RECORD}/${name}`;
    const found = await look(out, path);
    if (found.obstacle) throw refusal([{ path, fault: found.obstacle }]);
    if (found.bytes && holds(found.bytes, content)) continue;
    writes.push({ path, before: stateOf(found), bytes: Buffer.from(content) });
  }
  return writes;
}

async function isInPlace(out: string, { entries, record, manifest }: Plan): Promise<boolean> {
  const written = new Set(entries.flatMap(({ path, after }) => (after ? [folded(path)] : [])));
  for (const { path, after } of [...entries, ...record]) {
    const found = await look(out, path);
    // A deleted file's name may now lead to a folder, or to a new file in another letter case.
    if (after ? stateOf(found) !== after.sha256 : found.bytes && !written.has(folded(path))) return false;
  }
  return record.some(({ path }) => path === MANIFEST) || stateOf(await look(out, MANIFEST)) === manifest;
}
