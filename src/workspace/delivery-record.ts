import { readdir } from "node:fs/promises";
import { join } from "node:path";
import type { ProjectFile } from "../core/file.ts";
import { sha256 } from "../core/fingerprint.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { folderExists, inFolder, look, unlessMissing } from "./disk.ts";
import { type DeliveryRecord, damaged, type Manifest, parseManifest } from "./manifest.ts";
import { basePath, MANIFEST, PENDING } from "./paths.ts";

/** The last delivery into a folder. Its files are as they were generated, without hand edits. */
export interface Delivery extends DeliveryRecord {
  files: ProjectFile[];
}

export interface LastDelivery extends DeliveryRecord {
  files: (ProjectFile & { foreign?: boolean })[];
  manifestHash: string;
}

/** Reads the last delivery from `.specmill/`. It needs no store, so it works in a fresh clone. */
export async function readDelivery(out: string | null): Promise<Delivery | undefined> {
  const last = out === null ? undefined : await inFolder(out, () => readLastDelivery(out));
  if (!last) return undefined;
  const { manifestHash: _, files, ...record } = last;
  return { ...record, files: files.map(({ path, content }) => ({ path, content })) };
}

/** The manifest of a folder that is only looked at. One that cannot be read counts as none. */
export async function readManifest(folder: string): Promise<Manifest | undefined> {
  try {
    const { bytes } = await inFolder(folder, () => look(folder, MANIFEST));
    return bytes && parseManifest(folder, bytes);
  } catch (error) {
    if (error instanceof SpecmillError) return undefined;
    throw error;
  }
}

export async function readLastDelivery(out: string): Promise<LastDelivery | undefined> {
  if (!(await folderExists(out))) return undefined;
  const { bytes, obstacle } = await look(out, MANIFEST);
  if (obstacle) throw damaged(join(out, MANIFEST), `cannot be read, as ${obstacle}`);
  if (!bytes) return undefined;

  const manifest = parseManifest(out, bytes);
  const files: LastDelivery["files"] = [];
  for (const { path, sha256: hash, foreign } of manifest.files) {
    const content = await generatedText(out, path, hash);
    if (content !== undefined) files.push({ path, content, foreign });
    // Another delivery may have ended since the manifest was read.
    else if (!(await look(out, MANIFEST)).bytes?.equals(bytes)) return readLastDelivery(out);
    else throw damaged(join(out, basePath(path)), `no longer holds the generated text of ${path}`);
  }
  return { ...manifest, files, manifestHash: sha256(bytes) };
}

async function generatedText(out: string, path: string, hash: string): Promise<string | undefined> {
  for await (const place of placesOfText(out, path)) {
    const text = (await look(out, place)).bytes?.toString();
    if (text === undefined) continue;
    if (sha256(text) === hash) return text;
    const unconverted = ["\n", "\r\n"].map((end) => text.replace(/\r?\n/g, end));
    const match = unconverted.find((candidate) => sha256(candidate) === hash);
    if (match !== undefined) return match;
  }
  return undefined;
}

/** Its copy; the file itself, if unedited; and what a delivery that has not ended has set aside. */
async function* placesOfText(out: string, path: string): AsyncGenerator<string> {
  yield basePath(path);
  yield path;
  for (const name of (await unlessMissing(readdir(join(out, PENDING)))) ?? []) yield `${PENDING}/${name}`;
  yield basePath(path);
}
