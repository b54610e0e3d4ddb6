import { readFile } from "node:fs/promises";
import { replaceFile } from "../core/replace-file.ts";
import { messageOf, SpecmillError } from "../core/specmill-error.ts";
import { problems } from "./problems.ts";

/** Writes the whole file or none, and names it if it cannot. */
export async function writeWhole(file: string, text: string): Promise<void> {
  try {
    await replaceFile(file, text);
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
