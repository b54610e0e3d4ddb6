import { mkdtemp, rm } from "node:fs/promises";
import { join } from "node:path";

/** Runs `work` with a new folder inside `parent`, and removes the folder however the work ends. */
export async function withScratch<Result>(
  parent: string,
  work: (dir: string) => Promise<Result>,
): Promise<Result> {
  const dir = await mkdtemp(join(parent, ".scratch-"));
  try {
    return await work(dir);
  } finally {
    await rm(dir, { recursive: true, force: true });
  }
}
