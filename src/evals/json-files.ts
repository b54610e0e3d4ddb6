import { randomUUID } from "node:crypto";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { messageOf, SpecmillError } from "../core/specmill-error.ts";
import { problems } from "./problems.ts";

/** Writes by renaming, so that an interruption leaves the whole file or none. */
export async function writeWhole(file: string, text: string): Promise<void> {
  const draft = `${file}.${randomUUID()}.tmp`;
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, text);
    await rename(draft, file);
  } catch (error) {
    throw new SpecmillError("input", { ...problems.unwritable(messageOf(error)), file });
  }
}

/** An entry of a cache of ours. One that is missing or damaged is simply not there. */
export function readCached<T>(file: string): Promise<T | undefined> {
  return readFile(file, "utf8")
    .then(JSON.parse)
    .catch(() => undefined);
}
