import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { runNode } from "../../../process/run-process.ts";
import { withScratch } from "../../../process/with-scratch.ts";
import { defaultLimits } from "../../antlr/static/limits.ts";
import type { ParseError } from "../../antlr/static/run-parser.ts";
import { parseInBatches } from "../parse-in-batches.ts";
import type { ParseVerdict, Staging } from "../target.ts";
import script from "./static/parse-all.mjs?raw";

/** The parser stops itself sooner, unless it is in an action that never returns. */
const SECONDS_FOR_ONE = defaultLimits.seconds + 10;
const SECONDS_FOR_ALL = 120;

interface Line {
  ok?: boolean;
  error?: ParseError;
  thrown?: string;
  timedOut?: boolean;
}

/** Runs the `parse` that the module `index` exports. */
export function parseAll(staging: Staging, index: string, sentences: string[]): Promise<ParseVerdict[]> {
  return parseInBatches(staging, sentences, (batch) => launch(staging, index, batch));
}

function launch({ dir, signal }: Staging, index: string, sentences: string[]) {
  return withScratch(dir, async (scratch) => {
    const files = {
      "parse-all.mjs": script,
      "sentences.json": JSON.stringify(sentences),
      "results.jsonl": "",
    };
    for (const [name, content] of Object.entries(files)) await writeFile(join(scratch, name), content);
    const args = [...Object.keys(files).map((name) => join(scratch, name)), String(SECONDS_FOR_ONE), index];
    const finished = await runNode(args, {
      cwd: dir,
      seconds: SECONDS_FOR_ALL + sentences.length / 10,
      signal,
    });
    const whole = (await readFile(join(scratch, "results.jsonl"), "utf8")).split("\n").slice(0, -1);
    return { outcomes: whole.map((line) => outcomeOf(JSON.parse(line))), finished };
  });
}

function outcomeOf({ ok, error, thrown, timedOut }: Line): ParseVerdict {
  if (ok === true) return { verdict: "accepted" };
  if (timedOut) return { verdict: "failed", detail: `The parser was stopped after ${SECONDS_FOR_ONE} s.` };
  if (!error) return { verdict: "failed", detail: `The parser crashed: ${thrown ?? "it gave no result"}` };
  const detail = `Line ${error.line}, column ${error.column}: ${error.message}${error.hint ? ` ${error.hint}` : ""}`;
  return { verdict: error.code === "syntax" ? "rejected" : "failed", detail };
}
