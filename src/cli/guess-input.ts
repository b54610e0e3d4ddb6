import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { decode } from "../core/decode.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import type { Input } from "../workspace/input/read-input.ts";
import { limits, readBytes, readTextFile } from "../workspace/input/text-file.ts";
import { problems } from "./problems.ts";

/** Scripts that are written without spaces, in which a whole sentence is one word. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** Arguments → inputs. Only the command guesses between a path and prose; the library is told which. */
export async function guessInputs(words: string[]): Promise<Input[]> {
  if (words.length > 2 && words.every((word) => /^[\p{L}\p{N},]+$/u.test(word) && !existsSync(word))) {
    throw new SpecmillError(
      "input",
      problems.usage("These words are not files.", `Put a description in quotes: "${words.join(" ")}"`),
    );
  }
  return Promise.all(words.map((word) => (isPath(word) ? fileOrStandardInput(word) : { text: word })));
}

/** `-` is standard input. */
export async function fileOrStandardInput(path: string): Promise<Input> {
  return path === "-" ? { text: await readText(path, limits.sourceBytes), name: "stdin" } : { path };
}

/** The text of a file, or with `-` of standard input. */
export async function readText(path: string, limit: number): Promise<string> {
  if (path !== "-") return (await readTextFile(path, limit)).text;
  return decode(await readBytes(process.stdin, "standard input", limit)).text;
}

/** A mistyped file name must be an error, never a request that is sent to a model. */
export function isPath(word: string): boolean {
  if (word.trim() === "" || word.includes("\n")) return false;
  if (existsSync(word) || /^(\.{1,2}|~|[A-Za-z]:)?[\\/][^\s*/]/.test(word)) return true;
  const hasExtension = /[^\s.]\.[A-Za-z][A-Za-z0-9-]{0,9}$/.test(word);
  const words = word.trim().split(/\s+/).length;
  if (words === 1) return hasExtension || word.includes("/") || !UNSPACED.test(word);
  const inFolder = dirname(word) !== "." && existsSync(dirname(word));
  return inFolder || (hasExtension && words <= 3);
}
