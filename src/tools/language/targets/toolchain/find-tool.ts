import { tmpdir } from "node:os";
import { toolVariables } from "../../../process/environment.ts";
import { Unavailable } from "../../../process/fetch-runtime.ts";
import { runProcess } from "../../../process/run-process.ts";
import type { Tool } from "./toolchain.ts";

const SECONDS = 60;

/** The first of a tool's programs that runs and is new enough. */
export async function findTool({ name, programs, args, least }: Tool, signal?: AbortSignal) {
  let problem = `${programs[0]} was not found`;
  for (const program of programs) {
    const options = { cwd: tmpdir(), seconds: SECONDS, env: toolVariables(), signal };
    const finished = await runProcess(program, args, options).catch(() => signal?.throwIfAborted());
    if (!finished) continue;
    const version = /\d+(\.\d+)*/.exec(finished.stdout + finished.stderr)?.[0];
    if (finished.status !== 0 || !version) problem = `${program} ${finished.ending}`;
    else if (version.localeCompare(least, "en", { numeric: true }) < 0) problem = `${program} is ${version}`;
    else return { program, version };
  }
  throw new Unavailable(`This needs ${name} ${least} or later, and ${problem}.`);
}
