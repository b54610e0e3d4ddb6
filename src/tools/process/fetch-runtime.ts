import { existsSync } from "node:fs";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fingerprint } from "../../core/fingerprint.ts";
import { messageOf } from "../../core/specmill-error.ts";
import { registryVariables } from "./environment.ts";
import { evidenceOf } from "./evidence.ts";
import { type Finished, runProcess } from "./run-process.ts";
import { withScratch } from "./with-scratch.ts";

const SECONDS = 300;
const MAX_LINES = 6;

/** A tool or a runtime cannot be had on this machine. That says nothing about a project, so its checks are skipped. */
export class Unavailable extends Error {}

/** The package client ran, and failed. It is the cause of an `Unavailable`. */
export class FetchFailure extends Error {
  readonly finished: Finished;

  constructor(message: string, finished: Finished) {
    super(message);
    this.finished = finished;
  }
}

export interface Runtime {
  /** Names its folder in the cache. It includes the version. */
  name: string;
  /** What the client reads, by path. What is below `fetched/` is in `into` already. */
  files?: Record<string, string>;
  /** Has a package client put the runtime in the folder `into`. */
  fetch(into: string): { argv: [string, ...string[]]; env?: Record<string, string> };
}

/** The folder that holds a runtime. It is fetched once, away from any package, and appears whole or not at all. */
export async function fetchRuntime(runtime: Runtime, signal?: AbortSignal): Promise<string> {
  const { name, files = {} } = runtime;
  const cache = join(cacheFolder(), "runtimes");
  const folder = join(cache, `${name}-${fingerprint(files).slice(0, 8)}`);
  if (existsSync(folder)) return folder;
  try {
    await mkdir(cache, { recursive: true });
    await withScratch(cache, async (cwd) => {
      for (const [file, content] of Object.entries(files)) {
        await mkdir(dirname(join(cwd, file)), { recursive: true });
        await writeFile(join(cwd, file), content);
      }
      const into = join(cwd, "fetched");
      const {
        argv: [program, ...args],
        env,
      } = runtime.fetch(into);
      const options = { cwd, seconds: SECONDS, env: { ...registryVariables(), ...env }, signal };
      const finished = await runProcess(program, args, options);
      if (finished.status !== 0) throw new FetchFailure(evidenceOf(program, finished, cwd), finished);
      await rename(into, folder);
    });
  } catch (error) {
    signal?.throwIfAborted();
    // Another run got there first.
    if (existsSync(folder)) return folder;
    const why = messageOf(error)
      .replace(/\/\/[^\s/]*@/g, "//")
      .split("\n")
      .slice(0, MAX_LINES)
      .join("\n");
    throw new Unavailable(`The runtime ${name} could not be fetched: ${why}`, { cause: error });
  }
  return folder;
}

function cacheFolder(): string {
  const { SPECMILL_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (SPECMILL_CACHE) return resolve(SPECMILL_CACHE);
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "specmill", "cache");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches", "specmill");
  return join(
    XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(homedir(), ".cache"),
    "specmill",
  );
}
