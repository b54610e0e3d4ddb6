import { existsSync } from "node:fs";
import { readFile, symlink } from "node:fs/promises";
import { dirname, join } from "node:path";
import { messageOf } from "../../../../../core/specmill-error.ts";
import { registryVariables } from "../../../../process/environment.ts";
import {
  FetchFailure,
  fetchRuntime,
  type Runtime,
  type Unavailable,
} from "../../../../process/fetch-runtime.ts";
import { type Finished, runProcess } from "../../../../process/run-process.ts";
import type { Project } from "../../../program/target.ts";

/** All of a manifest that decides what is installed. */
const DECISIVE = ["dependencies", "devDependencies", "optionalDependencies", "overrides"];
const FLAGS = ["--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];

/**
 * Links a project to its dependencies. They are installed once for all projects that have the same ones, with no
 * scripts. Throws `Unavailable` if npm cannot get them.
 */
export async function install(dir: string, signal: AbortSignal | undefined): Promise<void> {
  const manifest = JSON.parse(await readFile(join(dir, "package.json"), "utf8"));
  const needs = Object.fromEntries(DECISIVE.map((member) => [member, manifest[member]]));
  const lock = await readFile(join(dir, "package-lock.json"), "utf8").catch(() => undefined);
  const files = {
    "fetched/package.json": JSON.stringify(needs),
    ...(lock && { "fetched/package-lock.json": lock }),
  };
  const fetched = (cache: string): Promise<string> => {
    const fetch: Runtime["fetch"] = (into) => ({
      argv: [...npm(), "install", "--prefix", into, ...FLAGS, cache],
    });
    return fetchRuntime({ name: "service", files, fetch }, signal);
  };
  const folder = await fetched("--prefer-offline").catch((error: unknown) => {
    // npm's cached list of a package's versions may be older than the one that is asked for.
    if (!messageOf(error).includes("ETARGET")) throw error;
    return fetched("--prefer-online");
  });
  await symlink(join(folder, "node_modules"), join(dir, "node_modules"), "junction");
}

/** On Windows `npm` is a batch file, which only a shell can start. */
function npm(): [string, ...string[]] {
  const script = join(dirname(process.execPath), "node_modules", "npm", "bin", "npm-cli.js");
  return existsSync(script) ? [process.execPath, script] : ["npm"];
}

/** npm's codes for a server that gave no answer, or answered that it is down. */
const NO_ANSWER =
  /^(E(NOTFOUND|AI_AGAIN|CONN(REFUSED|RESET)|(SOCKET|IDLE|CONNECTION|RESPONSE|TRANSFER)?TIME(D)?OUT|(HOST|NET)UNREACH|NOTCACHED|50[234])|ERR_SOCKET_TIMEOUT|FETCH_ERROR)$/;
const PING_SECONDS = 20;

/** Whether an install failed for want of the registry, and not for anything that the project asks for. */
export async function isRegistryUnreachable(
  { cause }: Unavailable,
  { dir, signal }: Project,
): Promise<boolean> {
  const gotNoAnswer = ({ status, stderr }: Finished): boolean =>
    status === null || NO_ANSWER.test(/^npm (?:error|ERR!) code (\S+)/m.exec(stderr)?.[1] ?? "");
  if (!(cause instanceof FetchFailure && gotNoAnswer(cause.finished))) return false;
  // The server that did not answer may be one that a dependency's own URL names.
  const [program, ...args] = npm();
  const options = { cwd: dirname(dir), seconds: PING_SECONDS, env: registryVariables(), signal };
  return gotNoAnswer(await runProcess(program, [...args, "ping", "--fetch-retries=0"], options));
}
