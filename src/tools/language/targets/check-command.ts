import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Check } from "../../../core/check.ts";
import { fileTextOf } from "../../code/file-text.ts";
import { evidenceOf } from "../../process/evidence.ts";
import type { Finished } from "../../process/run-process.ts";
import { withScratch } from "../../process/with-scratch.ts";

/** Tries a package's command, which `run` starts, on a text that it must accept and one that it must not. */
export function checkCommand(
  dir: string,
  { accepted, rejected }: { accepted?: string; rejected?: string },
  run: (args: string[]) => Promise<Finished>,
): Promise<Check> {
  return withScratch(dir, async (scratch): Promise<Check> => {
    const name = "the package's command works";
    const cases = [
      { text: accepted, status: 0, shows: /\S/, should: "print the tree and exit with 0" },
      { text: rejected, status: 1, shows: /:\d+:\d+: /, should: "give the line and column and exit with 1" },
    ].filter(({ text }) => text !== undefined);
    if (cases.length === 0)
      cases.push({ text: undefined, status: 2, shows: /Usage/, should: "print its usage" });

    for (const { text, status, shows, should } of cases) {
      const file = join(scratch, "sentence.txt");
      if (text !== undefined) await writeFile(file, fileTextOf(text));
      const finished = await run(text === undefined ? [] : [file]);
      if (finished.status === status && shows.test(finished.stdout + finished.stderr)) continue;
      return {
        name,
        status: "failed",
        detail: evidenceOf(`The command should ${should}, but`, finished, dir),
      };
    }
    return { name, status: "passed" };
  });
}
