import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Check } from "../../../core/check.ts";
import { fileTextOf } from "../../language/file-text.ts";
import { evidenceOf } from "../../process/evidence.ts";
import { runNode } from "../../process/run-process.ts";
import { withScratch } from "../../process/with-scratch.ts";
import type { ParserTarget, Staging } from "../target.ts";

const SECONDS = 300;

export async function runTests({ dir, signal }: Staging): Promise<Check> {
  const name = "the package's tests pass";
  const args = ["--test-reporter=spec", "dist/parse.test.js"];
  const finished = await runNode(args, { cwd: dir, seconds: SECONDS, signal });
  if (finished.status === 0) return { name, status: "passed" };
  const stdout = finished.stdout.replace(/^✔.*\n/gm, "");
  return { name, status: "failed", detail: evidenceOf("The test run", { ...finished, stdout }, dir) };
}

export const runCommand: ParserTarget["runCommand"] = ({ dir, signal }, { accepted, rejected }) =>
  withScratch(dir, async (scratch): Promise<Check> => {
    const name = "the package's command works";
    const trials = [
      { text: accepted, status: 0, shows: /\S/, should: "print the tree and exit with 0" },
      { text: rejected, status: 1, shows: /:\d+:\d+: /, should: "give the line and column and exit with 1" },
    ].filter(({ text }) => text !== undefined);
    if (trials.length === 0)
      trials.push({ text: undefined, status: 2, shows: /Usage/, should: "print its usage" });

    for (const { text, status, shows, should } of trials) {
      const file = join(scratch, "sentence.txt");
      if (text !== undefined) await writeFile(file, fileTextOf(text));
      const args = text === undefined ? ["dist/cli.js"] : ["dist/cli.js", file];
      const finished = await runNode(args, { cwd: dir, seconds: SECONDS, signal });
      if (finished.status === status && shows.test(finished.stdout + finished.stderr)) continue;
      return {
        name,
        status: "failed",
        detail: evidenceOf(`The command should ${should}, but`, finished, dir),
      };
    }
    return { name, status: "passed" };
  });
