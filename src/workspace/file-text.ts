import { decode, type Encoding } from "../core/decode.ts";

/** A file's exact bytes, as text. A byte order mark and the line ends are part of the text. */
export interface FileText {
  text: string;
  /** `latin1` carries the bytes that are not valid in any of the others. */
  encoding: Encoding | "latin1";
}

export const BOM = "\uFEFF";

export function fromBytes(bytes: Buffer): FileText {
  const { text, encoding } = decode(bytes);
  const readings = [text, BOM + text].map((reading) => ({ text: reading, encoding }));
  const exact = readings.find((reading) => toBytes(reading).equals(bytes));
  return exact ?? { text: bytes.toString("latin1"), encoding: "latin1" };
}

export function toBytes({ text, encoding }: FileText): Buffer {
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  if (encoding !== "windows-1252") return Buffer.from(text, encoding);
  return Buffer.from(
    text.replace(/[^\p{ASCII}]/gu, (character) => windows1252().get(character) ?? "?"),
    "latin1",
  );
}

export function canBeWritten({ text, encoding }: FileText): boolean {
  if (encoding.startsWith("utf")) return true;
  const beyondAscii = text.match(/[^\p{ASCII}]/gu) ?? [];
  return beyondAscii.every((char) => (encoding === "latin1" ? char <= "\xFF" : windows1252().has(char)));
}

/** Text without what editors and git change unasked: the mark and the line ends. */
export function plain(text: string): string {
  return text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
}

/** Whether a file holds this text, however it was saved. */
export function holds(bytes: Buffer, text: string): boolean {
  return bytes.equals(Buffer.from(text)) || plain(fromBytes(bytes).text) === plain(text);
}

let upperHalf: Map<string, string> | undefined;

/** From each character past ASCII to its byte, as a Latin-1 character. Node has only the decoder. */
function windows1252(): Map<string, string> {
  upperHalf ??= new Map(
    [...decode(Uint8Array.from({ length: 128 }, (_, index) => 128 + index)).text].map((character, index) => [
      character,
      String.fromCharCode(128 + index),
    ]),
  );
  return upperHalf;
}
