import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type Finished, runNode } from "../../../../process/run-process.ts";
import type { Project } from "../../../program/target.ts";

const SECONDS = 600;

/** Optimising the embedded database's WebAssembly takes more time than a short run gains from it. */
export const SHORT_RUN = ["--liftoff-only"];
/** The same goes for the JavaScript of a script that ends within seconds. */
const BRIEF = ["--no-opt"];

export function runIn(
  { dir, signal }: Project,
  args: string[],
  env?: Record<string, string>,
): Promise<Finished> {
  return runNode([...SHORT_RUN, ...BRIEF, ...args], {
    cwd: dir,
    seconds: SECONDS,
    signal,
    env: { NO_COLOR: "1", ...env },
  });
}

/** Puts a script of ours into the project, where it finds the project's packages, and returns its path there. */
export async function place({ dir }: Project, name: string, script: string): Promise<string> {
  await writeFile(join(dir, `.verify-${name}.mjs`), script, { flag: "wx" }).catch(() => {});
  return `./.verify-${name}.mjs`;
}
