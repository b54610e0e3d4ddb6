import { realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Finished } from "./run-process.ts";

const MOST_LINES = 30;
const LONGEST_LINE = 300;

/** Why a program failed, short enough for a check's detail, and without the name of the folder that it ran in. */
export function evidenceOf(what: string, finished: Finished, dir: string): string {
  let output = `${finished.stdout}\n${finished.stderr}`;
  for (const folder of [realpathSync(dir), dir]) {
    output = output.replaceAll(`${pathToFileURL(folder).href}/`, "").replaceAll(`${folder}/`, "");
  }
  const lines = output
    .split(/\r?\n/)
    .filter((line) => line.trim() !== "" && !/\(?node:internal\//.test(line));
  const more = lines.length > MOST_LINES ? [`… and ${lines.length - MOST_LINES} more lines`] : [];
  const shown = lines.slice(0, MOST_LINES).map((line) => line.slice(0, LONGEST_LINE));
  return [`${what} ${finished.ending}.`, ...shown, ...more].join("\n");
}
