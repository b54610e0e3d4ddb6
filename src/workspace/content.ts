import type { Blobs } from "../core/file.ts";
import { sha256 } from "../core/fingerprint.ts";
import { type FileText, toBytes } from "./file-text.ts";

/** A file's exact bytes, as a plan holds them. */
export interface Content {
  /** The hash of its text among the blobs. */
  blob: string;
  encoding: FileText["encoding"];
  /** Of its bytes. */
  sha256: string;
}

/** Stores the texts in one go, and gives the means to look up what each became. */
export async function storeContents(texts: (FileText | undefined)[], blobs: Blobs) {
  const unique = [...new Set(texts.flatMap((file) => (file ? [file.text] : [])))];
  const hashes = await blobs.put(unique);
  const hashOf = new Map(unique.map((text, index) => [text, hashes[index]]));
  return (file: FileText): Content => ({
    blob: known(hashOf.get(file.text)),
    encoding: file.encoding,
    sha256: sha256(toBytes(file)),
  });
}

/** Loads the contents in one go, and gives the means to look up each one's text. */
export async function loadContents(contents: (Content | undefined)[], blobs: Blobs) {
  const unique = [...new Set(contents.flatMap((content) => (content ? [content.blob] : [])))];
  const texts = await blobs.get(unique);
  const textOf = new Map(unique.map((hash, index) => [hash, texts[index]]));
  return ({ blob, encoding }: Content): FileText => ({ text: known(textOf.get(blob)), encoding });
}

function known(value: string | undefined): string {
  if (value === undefined) throw new Error("A content was looked up that was not asked for.");
  return value;
}
