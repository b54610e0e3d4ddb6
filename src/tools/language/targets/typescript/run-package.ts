import { checkOf, onlyFailures } from "../../../process/evidence.ts";
import { TESTS_PASS } from "../../../process/package-checks.ts";
import { runNode } from "../../../process/run-process.ts";
import { checkCommand } from "../check-command.ts";
import type { ParserTarget, Staging } from "../target.ts";
import { parseAll } from "./parse-all.ts";

const SECONDS = 300;

/** How to run a package whose JavaScript is in `folder`. */
export function runPackage(folder: string): Pick<ParserTarget, "parseAll" | "runTests" | "runCommand"> {
  const node = ({ dir, signal }: Staging, args: string[]) =>
    runNode(args, { cwd: dir, seconds: SECONDS, signal });
  return {
    parseAll: (staging, sentences) => parseAll(staging, `${folder}/parse.js`, sentences),
    async runTests(staging) {
      const finished = await node(staging, ["--test-reporter=spec", `${folder}/parse.test.js`]);
      return checkOf(TESTS_PASS, onlyFailures(finished), staging.dir);
    },
    runCommand: (staging, sentences) =>
      checkCommand(staging.dir, sentences, (args) => node(staging, [`${folder}/cli.js`, ...args])),
  };
}
