import { writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import type { Finished } from "../../../process/run-process.ts";
import { withScratch } from "../../../process/with-scratch.ts";
import type { ParseVerdict } from "../target.ts";

/** Their names must fit on a command line, which is 32,000 characters on Windows. */
export const MAX_FILES = 1000;

/**
 * Hands sentences to a package's own command, as `--check FILE...`. It prints a line for each file as soon as it
 * knows: `FILE: ok`, `FILE:LINE:COLUMN: syntax error: …` or `FILE:LINE:COLUMN: too deep: …`.
 */
export function judgeFiles(dir: string, sentences: string[], run: (args: string[]) => Promise<Finished>) {
  return withScratch(dir, async (scratch) => {
    const folder = basename(scratch);
    // With a byte order mark before it, any text is read back as it is.
    for (const [index, text] of sentences.entries())
      await writeFile(join(scratch, `${index}`), `\uFEFF${text}`);
    const finished = await run(["--check", ...sentences.map((_, index) => `${folder}/${index}`)]);

    // A grammar's actions may print too, but they do not know the folder's name.
    const verdict = new RegExp(`\\${folder}/(\\d+):(?: ok|(\\d+):(\\d+): (.*))\\r?\\n`, "g");
    const outcomes: ParseVerdict[] = [];
    for (const [, index, line, column, message] of finished.stdout.matchAll(verdict)) {
      if (Number(index) !== outcomes.length) break;
      const detail = `Line ${line}, column ${column}: ${message}`;
      if (message === undefined) outcomes.push({ verdict: "accepted" });
      else outcomes.push({ verdict: message.startsWith("syntax error") ? "rejected" : "failed", detail });
    }
    return { outcomes, finished: { ...finished, stdout: finished.stdout.replace(verdict, "") } };
  });
}
