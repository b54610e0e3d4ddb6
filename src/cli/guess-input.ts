import { existsSync } from "node:fs";
import { decode } from "../core/decode.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { isPath } from "../workspace/input/is-path.ts";
import type { Input } from "../workspace/input/read-input.ts";
import { limits, notesOnEncoding, readBytes, readTextFile } from "../workspace/input/text-file.ts";
import { problems } from "./problems.ts";
import { showDiagnostics } from "./show/diagnostics.ts";
import { stderr } from "./terminal.ts";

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

/** `in=out` as its two paths, either of which may have a `=` of its own. Anything else is a folder. */
export function guessExample(word: string): string | { input: string; output: string } {
  const splits = [...word.matchAll(/(?<=.)=(?=.)/g)].map(({ index }) => ({
    input: word.slice(0, index),
    output: word.slice(index + 1),
  }));
  const found = splits.find(({ input, output }) => existsSync(input) && existsSync(output));
  return found ?? (existsSync(word) ? word : (splits[0] ?? word));
}

/** `-` is standard input. */
export async function fileOrStandardInput(path: string): Promise<Input> {
  return path === "-" ? { text: await readText(path, limits.sourceBytes), name: "stdin" } : { path };
}

/** The text of a file, or with `-` of standard input. Unless `quietly`, a guess at its encoding is shown. */
export async function readText(path: string, limit: number, { quietly = false } = {}): Promise<string> {
  const file = path === "-" ? "standard input" : path;
  const { text, encoding } =
    path === "-" ? decode(await readBytes(process.stdin, file, limit)) : await readTextFile(path, limit);
  if (!quietly) stderr.paragraphs(showDiagnostics(notesOnEncoding(encoding, file), stderr.paint));
  return text;
}
