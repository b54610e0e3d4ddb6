import { randomUUID } from "node:crypto";
import { lstat, mkdir, readdir, rm, rmdir, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { livenessOf, processMark } from "../core/process-mark.ts";
import { codeOf, SpecmillError } from "../core/specmill-error.ts";
import { unlessMissing } from "./disk.ts";
import { RECORD } from "./paths.ts";
import { problems } from "./problems.ts";

export const LOCK_PREFIX = "lock-";
const LEASE_MS = 30_000;
const MAX_WAIT_MS = 45_000;

/**
 * Runs `work` while no other delivery is in the folder. Each contender puts down a file named for its process,
 * and goes on only if it then sees no other that is alive. So a dead holder's file can be removed with no race.
 */
export async function withLock<Value>(out: string, work: () => Promise<Value>): Promise<Value> {
  const folder = join(out, RECORD);
  const ours = join(folder, `${LOCK_PREFIX}${processMark()}-${randomUUID()}`);
  const heartbeat = setInterval(
    () => utimes(ours, new Date(), new Date()).catch(() => {}),
    LEASE_MS / 6,
  ).unref();
  try {
    await acquire(folder, ours);
    return await work();
  } finally {
    clearInterval(heartbeat);
    // If it cannot be removed, it lapses with this process, and the outcome of the work stands.
    await rm(ours, { force: true }).catch(() => {});
    // This succeeds only if the lock was all that the folder held.
    await rmdir(folder).catch(() => {});
  }
}

async function acquire(folder: string, ours: string): Promise<void> {
  const deadline = Date.now() + MAX_WAIT_MS;
  for (let attempt = 1; ; attempt++) {
    await mkdir(folder).catch((error) => codeOf(error) === "EEXIST" || Promise.reject(error));
    const placed = await unlessMissing(writeFile(ours, "").then(() => true));
    const rival = placed ? await liveRival(folder, ours) : folder;
    if (!rival) return;
    await rm(ours, { force: true });
    if (Date.now() > deadline) throw new SpecmillError("unavailable", problems.busy(rival));
    await sleep(Math.random() * Math.min(attempt * 10, 200));
  }
}

async function liveRival(folder: string, ours: string): Promise<string | undefined> {
  for (const name of await readdir(folder)) {
    const lock = join(folder, name);
    if (!name.startsWith(LOCK_PREFIX) || lock === ours) continue;
    if (!(await isAbandoned(lock, name.slice(LOCK_PREFIX.length)))) return lock;
    await rm(lock, { force: true });
  }
  return undefined;
}

/** Whether the process that left this has ended. On another machine, that is judged by the file's age. */
export async function isAbandoned(path: string, mark: string): Promise<boolean> {
  const liveness = livenessOf(mark);
  if (liveness !== "unknown") return liveness === "dead";
  const stats = await unlessMissing(lstat(path));
  // One that has just gone may be put down again, so it is not for us to remove.
  return stats !== undefined && Date.now() - stats.mtimeMs > LEASE_MS;
}
