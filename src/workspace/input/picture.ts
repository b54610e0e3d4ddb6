import { basename, resolve } from "node:path";
import { sha256 } from "../../core/fingerprint.ts";
import type { Source } from "../../core/source.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { problems } from "./problems.ts";
import { limits, readBytes, streamFile } from "./text-file.ts";

/** How each format that models can see begins, in Latin-1. */
const SIGNATURES = {
  "image/png": /^\x89PNG/,
  "image/jpeg": /^\xff\xd8\xff/,
  "image/gif": /^GIF8/,
  "image/webp": /^RIFF.{4}WEBP/s,
};

export function isPicture(path: string): boolean {
  return /\.(png|jpe?g|gif|webp)$/i.test(path);
}

/** A picture as a source. Its text holds its hash, so a reply about one picture is never replayed for another. */
export async function readPicture(path: string): Promise<Source> {
  const bytes = await readBytes(streamFile(path), path, limits.pictureBytes);
  const start = bytes.toString("latin1", 0, 12);
  const [mediaType] = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start)) ?? [];
  if (!mediaType) throw new SpecmillError("input", { ...problems.notPicture(), file: path });
  return {
    name: basename(path),
    path,
    text: `(A picture, with the hash ${sha256(bytes).slice(0, 16)}. The requirements say what it shows.)`,
    picture: { mediaType, base64: bytes.toString("base64"), file: resolve(path) },
  };
}
