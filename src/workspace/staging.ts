import { copyFile, mkdir, mkdtemp, readdir, realpath, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Blobs } from "../core/file.ts";
import { livenessOf, processMark } from "../core/process-mark.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { loadContents } from "./content.ts";
import { inFolder, unlessMissing } from "./disk.ts";
import { toBytes } from "./file-text.ts";
import { RECORD } from "./paths.ts";
import type { Plan } from "./plan.ts";
import { problems } from "./problems.ts";

const PREFIX = "specmill-staged-";
const MAX_FILES = 10_000;
const MAX_MEGABYTES = 256;
const NEVER_COPIED = new Set([".git", RECORD, "node_modules", "__pycache__", ".venv"]);
/** Only at the top: `src/build/` is as likely to be source. */
const BUILD_OUTPUT = /^(dist|build|target|coverage|[^/]*\.tsbuildinfo)$/;

export interface Staging {
  dir: string;
  dispose(): Promise<void>;
}

/** A temporary copy of the project as it would be after delivery. Nothing in it leads back to the folder. */
export async function stage({ out, entries, manifest }: Plan, blobs: Blobs): Promise<Staging> {
  const textOf = await loadContents(
    entries.map((entry) => entry.after),
    blobs,
  );
  return inFolder(out ?? tmpdir(), async () => {
    await removeAbandoned();
    const dir = await realpath(await mkdtemp(join(tmpdir(), `${PREFIX}${processMark()}-`)));
    const dispose = () => rm(dir, { recursive: true, force: true, maxRetries: 3 });
    async function place(path: string): Promise<string> {
      await mkdir(dirname(join(dir, path)), { recursive: true });
      return join(dir, path);
    }

    try {
      // Before the first delivery the folder may be anything, such as a home folder, and is no part of the project.
      if (out !== null && manifest !== null) {
        const planned = new Set(entries.map((entry) => entry.path));
        for (const path of await usersFiles(out, planned)) await copyFile(join(out, path), await place(path));
      }
      for (const { path, before, after } of entries) {
        if (!after) continue;
        const mode = out && before ? (await unlessMissing(stat(join(out, path))))?.mode : undefined;
        await writeFile(await place(path), toBytes(textOf(after)), { mode });
      }
      return { dir, dispose };
    } catch (error) {
      await dispose();
      throw error;
    }
  });
}

/** What killed processes of this machine left, which would fill a worker's disk in time. */
async function removeAbandoned(): Promise<void> {
  for (const name of await readdir(tmpdir()).catch(() => [])) {
    if (name.startsWith(PREFIX) && livenessOf(name.slice(PREFIX.length)) === "dead")
      await rm(join(tmpdir(), name), { recursive: true, force: true }).catch(() => {});
  }
}

/** Links are followed, so that a build sees what they lead to and cannot write to it. */
async function usersFiles(out: string, planned: Set<string>): Promise<string[]> {
  const paths: string[] = [];
  let [seen, size] = [0, 0];

  async function walk(folder: string, above: string[]): Promise<void> {
    const real = await unlessMissing(realpath(join(out, folder)));
    if (!real || above.some((ancestor) => join(ancestor, "/").startsWith(join(real, "/")))) return;
    for (const name of await readdir(real)) {
      const path = folder ? `${folder}/${name}` : name;
      if (NEVER_COPIED.has(name) || BUILD_OUTPUT.test(path)) continue;
      // A link that leads nowhere, or to itself, holds nothing to copy.
      const stats = await stat(join(out, path)).catch(() => undefined);
      if (stats?.isFile() && planned.has(path)) continue;
      size += stats?.isFile() ? stats.size : 0;
      if (++seen > MAX_FILES) throw tooMuch(`${MAX_FILES} files and folders`, path);
      if (size > MAX_MEGABYTES * 2 ** 20) throw tooMuch(`${MAX_MEGABYTES} MB`, path);
      if (stats?.isDirectory()) await walk(path, [...above, real]);
      if (stats?.isFile()) paths.push(path);
    }
  }
  const tooMuch = (limit: string, path: string) =>
    new SpecmillError("input", problems.tooMuchToStage(out, limit, path));

  await walk("", []);
  return paths;
}
