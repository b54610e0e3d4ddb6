import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { didYouMean } from "../../core/closest.ts";
import { decode, type Encoding } from "../../core/decode.ts";
import type { Diagnostic } from "../../core/diagnostic.ts";
import { codeOf, messageOf, SpecmillError } from "../../core/specmill-error.ts";
import { problems } from "./problems.ts";

export const limits = {
  /** One grammar, spec or document. */
  sourceBytes: 2 * 2 ** 20,
  /** One picture. In base64 it is within what providers take. */
  pictureBytes: 3 * 2 ** 20,
  /** One sample. */
  sampleBytes: 8 * 2 ** 20,
  /** All the samples of a run together. */
  allSampleBytes: 32 * 2 ** 20,
  /** The files in one folder of sources or samples. */
  files: 5000,
} as const;

/** Reads and decodes a file, a pipe or a device, and stops as soon as it passes `limit` bytes. */
export async function readTextFile(
  path: string,
  limit: number,
): Promise<{ text: string; encoding: Encoding }> {
  return decode(await explaining(path, () => readBytes(createReadStream(path), path, limit)));
}

/** Every other encoding is recognised. This one is a guess, of which the user is told. */
export function notesOnEncoding(encoding: Encoding, file: string): Diagnostic[] {
  return encoding === "windows-1252" ? [{ ...problems.legacyEncoding(), file }] : [];
}

/** A file's bytes as they are read, however many there are. */
export async function* streamFile(path: string): AsyncGenerator<Buffer> {
  try {
    yield* createReadStream(path);
  } catch (error) {
    await explaining(path, () => Promise.reject(error));
  }
}

export async function readBytes(stream: AsyncIterable<Buffer>, file: string, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > limit) throw new SpecmillError("input", { ...problems.tooLarge(limit), file });
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function isFolder(path: string): Promise<boolean> {
  return explaining(path, async () => (await stat(path)).isDirectory());
}

/** The files in a folder, sorted, by relative path. Hidden ones are left out, and links to folders not followed. */
export async function listFiles(folder: string, { deep }: { deep: boolean }): Promise<string[]> {
  const found: string[] = [];
  const visit = async (below: string): Promise<void> => {
    const here = join(folder, below);
    for (const entry of await explaining(here, () => readdir(here, { withFileTypes: true }))) {
      if (entry.name.startsWith(".")) continue;
      const path = below + entry.name;
      if (entry.isDirectory() && deep) await visit(`${path}/`);
      else if (entry.isFile() || (entry.isSymbolicLink() && !(await isFolder(join(folder, path))))) {
        found.push(path);
      }
      if (found.length > limits.files) {
        throw new SpecmillError("input", { ...problems.tooMany(limits.files), file: folder });
      }
    }
  };
  await visit("");
  return found.sort();
}

const CAUSES: Record<string, string> = {
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ELOOP: "its links form a loop",
  ENAMETOOLONG: "its name is too long",
};

async function explaining<T>(file: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof SpecmillError) throw error;
    const code = codeOf(error) ?? "";
    if (code !== "ENOENT" && code !== "ENOTDIR") {
      throw new SpecmillError("input", { ...problems.unreadable(CAUSES[code] ?? messageOf(error)), file });
    }
    const neighbours = await readdir(dirname(file)).catch(() => []);
    const others = neighbours.filter((name) => name !== basename(file));
    throw new SpecmillError("input", { ...problems.missing(didYouMean(basename(file), others)), file });
  }
}
