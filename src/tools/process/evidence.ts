import { realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Check } from "../../core/check.ts";
import type { Finished } from "./run-process.ts";

const MAX_LINES = 30;
const MAX_LINE_LENGTH = 300;

/** Why a program failed, short enough for a check's detail, and without the name of the folder that it ran in. */
export function evidenceOf(what: string, finished: Finished, dir: string): string {
  let output = `${finished.stdout}\n${finished.stderr}`;
  for (const folder of [realpathSync(dir), dir]) {
    output = output.replaceAll(`${pathToFileURL(folder).href}/`, "").replaceAll(`${folder}/`, "");
  }
  const lines = output
    .split(/\r?\n/)
    .filter((line) => line.trim() !== "" && !/\(?node:internal\//.test(line));
  const more = lines.length > MAX_LINES ? [`… and ${lines.length - MAX_LINES} more lines`] : [];
  const shown = lines.slice(0, MAX_LINES).map((line) => line.slice(0, MAX_LINE_LENGTH));
  return [`${what} ${finished.ending}.`, ...shown, ...more].join("\n");
}

/** A check that passes if its program, run in `dir`, exited with 0. */
export function checkOf(
  { name, program }: { name: string; program: string },
  finished: Finished,
  dir: string,
): Check {
  if (finished.status === 0) return { name, status: "passed" };
  return { name, status: "failed", detail: evidenceOf(program, finished, dir) };
}

/** A run of Node's test runner, without the lines of the tests that passed. */
export function onlyFailures(finished: Finished): Finished {
  return { ...finished, stdout: finished.stdout.replace(/^✔.*\n/gm, "") };
}
