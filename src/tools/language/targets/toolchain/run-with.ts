import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { toolVariables } from "../../../process/environment.ts";
import { checkOf } from "../../../process/evidence.ts";
import { Unavailable } from "../../../process/fetch-runtime.ts";
import { COMPILES, TESTS_PASS } from "../../../process/package-checks.ts";
import { HEAP_MEGABYTES, runProcess } from "../../../process/run-process.ts";
import { checkCommand } from "../check-command.ts";
import { namesOf } from "../names.ts";
import { parseInBatches } from "../parse-in-batches.ts";
import type { ParserTarget, Staging } from "../target.ts";
import { findTool } from "./find-tool.ts";
import { judgeFiles, MAX_FILES } from "./judge-files.ts";
import { type Command, OUTPUT, type Steps, type Toolchain } from "./toolchain.ts";

const COMPILING = { seconds: 900, megabytes: 4 * HEAP_MEGABYTES };
const RUNNING = { seconds: 300, megabytes: HEAP_MEGABYTES };

/** What the builder found, left in the staged package so that the verifier goes by the same. */
type Found = Steps | { unavailable: string };
const foundIn = (dir: string): string => join(dir, OUTPUT, "steps.json");

/** The building and running half of a target whose tools are not Node's. */
export function runWith(toolchain: Toolchain): Omit<ParserTarget, "targetLanguage" | "emit"> {
  return {
    unconfined: true,
    findTools: async () => (await findTools(toolchain)).versions,
    async build(staging) {
      await mkdir(join(staging.dir, OUTPUT), { recursive: true });
      const found = await find(toolchain, staging);
      await writeFile(foundIn(staging.dir), JSON.stringify(found));
      if ("unavailable" in found)
        return [{ name: COMPILES.name, status: "skipped", detail: found.unavailable }];
      for (const command of found.compile) {
        const check = checkOf(COMPILES, await run(staging, command, [], COMPILING), staging.dir);
        if (check.status === "failed") return [check];
      }
      return [{ name: COMPILES.name, status: "passed" }];
    },
    async whyNotRun(staging) {
      const found = await recall(staging);
      return "unavailable" in found ? found.unavailable : undefined;
    },
    async parseAll(staging, sentences) {
      const { parse } = await stepsOf(staging);
      const launch = (batch: string[]) => judgeFiles(staging.dir, batch, (args) => run(staging, parse, args));
      return parseInBatches(staging, sentences, launch, MAX_FILES);
    },
    async runTests(staging) {
      return checkOf(TESTS_PASS, await run(staging, (await stepsOf(staging)).test, []), staging.dir);
    },
    async runCommand(staging, sentences) {
      const { parse } = await stepsOf(staging);
      return checkCommand(staging.dir, sentences, (args) => run(staging, parse, args));
    },
  };
}

async function findTools({ tools, whatElse }: Toolchain, signal?: AbortSignal) {
  const found = await Promise.all(tools.map((tool) => findTool(tool, signal)));
  const programs = found.map(({ program }) => program);
  const versions = found.map(({ program, version }) => `${program} ${version}`);
  return { programs, versions: whatElse ? [...versions, await whatElse(programs, signal)] : versions };
}

async function find(toolchain: Toolchain, { dir, name, signal }: Staging): Promise<Found> {
  try {
    const { programs } = await findTools(toolchain, signal);
    return await toolchain.steps({ programs, names: namesOf(name), dir, signal });
  } catch (error) {
    if (error instanceof Unavailable) return { unavailable: error.message };
    throw error;
  }
}

async function recall({ dir }: Staging): Promise<Found> {
  return JSON.parse(await readFile(foundIn(dir), "utf8"));
}

async function stepsOf(staging: Staging): Promise<Steps> {
  const found = await recall(staging);
  if ("unavailable" in found) throw new Unavailable(found.unavailable);
  return found;
}

function run({ dir, signal }: Staging, command: Command, more: string[], limits = RUNNING) {
  const [program, ...args] = command.argv;
  return runProcess(program, [...args, ...more], {
    cwd: dir,
    env: { ...toolVariables(), ...command.env },
    seconds: limits.seconds,
    megabytes: command.limitsItself ? undefined : limits.megabytes,
    signal,
  });
}
