import { isUtf8 } from "node:buffer";
import { decode } from "../../../core/decode.ts";
import { SpecmillError } from "../../../core/specmill-error.ts";
import { isJson } from "../../document/is-json.ts";
import { problems } from "../program/problems.ts";

/** One document, or one line of JSON Lines. */
const MAX_RECORD_BYTES = 256 * 2 ** 20;
const NEWLINE = 0x0a;

export interface RecordText {
  text: string;
  /** Its line, in JSON Lines. A whole document has none. */
  line?: number;
}

/**
 * A stream's records, in batches as they arrive. It is JSON Lines if it is said to be, or if its first line is a
 * whole value: then nothing else could follow. Otherwise it is one document.
 * `guessed` hears of each piece that is read as Windows-1252.
 */
export async function* recordsOf(
  stream: AsyncIterable<Buffer>,
  file: string,
  asLines: boolean,
  guessed = (): void => {},
): AsyncGenerator<RecordText[]> {
  let isLines: boolean | undefined = asLines || undefined;
  let [document, line] = ["", 0];
  for await (const text of wholeLines(stream, file, guessed)) {
    if (isLines === undefined && text.trim() !== "")
      isLines = isJson(text.trimStart().split("\n", 1)[0] ?? "");
    const lines = isLines === false ? [] : text.split("\n");
    if (isLines) {
      const batch = lines.map((one, index) => ({ text: one, line: line + index + 1 }));
      yield batch.filter((record) => record.text.trim() !== "");
    } else document += text;
    line += lines.length - 1;
    if (document.length > MAX_RECORD_BYTES) throw tooLarge(file);
  }
  if (!isLines) yield [{ text: document }];
}

function tooLarge(file: string): SpecmillError {
  return new SpecmillError("input", { ...problems.recordTooLarge(MAX_RECORD_BYTES / 2 ** 20), file });
}

/** Decoded text in pieces, each but the last ending with a line. */
async function* wholeLines(
  stream: AsyncIterable<Buffer>,
  file: string,
  guessed: () => void,
): AsyncGenerator<string> {
  let held: Buffer[] = [];
  let heldBytes = 0;
  for await (const chunk of withoutUtf16(stream)) {
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    if (end > 0) {
      yield textOf(Buffer.concat([...held, chunk.subarray(0, end)]), guessed);
      [held, heldBytes] = [[], 0];
    }
    held.push(chunk.subarray(end));
    heldBytes += chunk.length - end;
    if (heldBytes > MAX_RECORD_BYTES) throw tooLarge(file);
  }
  yield textOf(Buffer.concat(held), guessed);
}

/** Files get joined, so each line is judged for itself, and any may start with a byte order mark. */
function textOf(bytes: Buffer, guessed: () => void): string {
  const lines = () => bytes.toString("latin1").split("\n");
  const isPlain = isUtf8(bytes);
  if (!isPlain) guessed();
  const text = isPlain
    ? bytes.toString()
    : lines()
        .map((line) => decode(Buffer.from(line, "latin1")).text)
        .join("\n");
  return text.includes("\uFEFF") ? text.replace(/(^|\n)\uFEFF/g, "$1") : text;
}

/** The bytes, as UTF-8 if they are UTF-16. Any other encoding has line feeds as they are. */
async function* withoutUtf16(stream: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let recode: ((chunk: Buffer) => Buffer) | undefined;
  let head: Buffer = Buffer.alloc(0);
  for await (const chunk of stream) {
    if (recode) yield recode(chunk);
    else {
      head = Buffer.concat([head, chunk]);
      if (head.length < 4 && !head.includes(NEWLINE)) continue;
      const { encoding } = decode(head.subarray(0, Math.min(head.length - (head.length % 2), 4096)));
      const decoder = new TextDecoder(encoding);
      recode = encoding.startsWith("utf-16")
        ? (bytes) => Buffer.from(decoder.decode(bytes, { stream: true }))
        : (bytes) => bytes;
      yield recode(head);
    }
  }
  if (!recode) yield head;
}
