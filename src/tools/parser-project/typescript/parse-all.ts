import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { defaultLimits } from "../../antlr/static/limits.ts";
import type { ParseError } from "../../antlr/static/run-parser.ts";
import { evidenceOf } from "../../process/evidence.ts";
import { runNode } from "../../process/run-process.ts";
import { withScratch } from "../../process/with-scratch.ts";
import type { Outcome, Staging } from "../target.ts";
import script from "./static/parse-all.mjs?raw";

/** The parser stops itself sooner, unless it is in an action that never returns. */
const SECONDS_FOR_ONE = defaultLimits.seconds + 10;
const SECONDS_FOR_ALL = 120;
const MOST_CRASHES = 3;

interface Line {
  ok?: boolean;
  error?: ParseError;
  thrown?: string;
  timedOut?: boolean;
}

/** One process takes all the sentences. If it dies, that sentence has failed, and another takes the rest. */
export async function parseAll(staging: Staging, sentences: string[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (let crashes = 0; outcomes.length < sentences.length; ) {
    const { lines, finished } = await launch(staging, sentences.slice(outcomes.length));
    for (const line of lines) outcomes.push(outcomeOf(line));
    if (outcomes.length >= sentences.length) break;
    const detail = evidenceOf("The parser", finished, staging.dir);
    outcomes.push({ verdict: "failed", detail });
    if (++crashes < MOST_CRASHES && !finished.timedOut) continue;
    const notRun = `It was not run, after earlier failures. ${detail.split("\n", 1)[0]}`;
    while (outcomes.length < sentences.length) outcomes.push({ verdict: "failed", detail: notRun });
  }
  return outcomes;
}

function launch({ dir, signal }: Staging, sentences: string[]) {
  return withScratch(dir, async (scratch) => {
    const files = {
      "parse-all.mjs": script,
      "sentences.json": JSON.stringify(sentences),
      "results.jsonl": "",
    };
    for (const [name, content] of Object.entries(files)) await writeFile(join(scratch, name), content);
    const args = [...Object.keys(files).map((name) => join(scratch, name)), String(SECONDS_FOR_ONE)];
    const finished = await runNode(args, {
      cwd: dir,
      seconds: SECONDS_FOR_ALL + sentences.length / 10,
      signal,
    });
    const whole = (await readFile(join(scratch, "results.jsonl"), "utf8")).split("\n").slice(0, -1);
    return { lines: whole.map((line): Line => JSON.parse(line)), finished };
  });
}

function outcomeOf({ ok, error, thrown, timedOut }: Line): Outcome {
  if (ok === true) return { verdict: "accepted" };
  if (timedOut) return { verdict: "failed", detail: `The parser was stopped after ${SECONDS_FOR_ONE} s.` };
  if (!error) return { verdict: "failed", detail: `The parser crashed: ${thrown ?? "it gave no result"}` };
  const detail = `Line ${error.line}, column ${error.column}: ${error.message}${error.hint ? ` ${error.hint}` : ""}`;
  return { verdict: error.code === "syntax" ? "rejected" : "failed", detail };
}
