import type { ChildProcess } from "node:child_process";
import { randomBytes } from "node:crypto";
import { createInterface } from "node:readline";
import { type Finished, runNode } from "../../../../process/run-process.ts";
import type { RunningService } from "../../../conformance/scenarios.ts";
import { emailOf } from "../../../examples/world.ts";
import type { Project } from "../../../program/target.ts";
import { ADMIN } from "../../../syntax/vocabulary.ts";
import { place, SHORT_RUN } from "./project.ts";
import watchdog from "./static/watchdog.mjs?raw";

const SECONDS_TO_START = 180;
const SECONDS_TO_STOP = 30;
const SECONDS_IN_ALL = 3600;
const MAX_ERRORS = 5;

export interface Service extends RunningService {
  /** The first errors that it logged. */
  errors: string[];
  /** Asks it to stop, and kills it if it does not. */
  stop(): Promise<Finished>;
}

/** Starts a compiled service on a free loopback port. If it does not come up, the result is how it ended. */
export async function startService(
  project: Project,
  settings: Record<string, string>,
): Promise<Service | Finished> {
  const password = randomBytes(12).toString("hex");
  const env = {
    NODE_ENV: "production",
    HOST: "127.0.0.1",
    PORT: "0",
    JWT_SECRET: randomBytes(32).toString("hex"),
    ADMIN_EMAIL: emailOf(ADMIN, []),
    ADMIN_PASSWORD: password,
    RATE_LIMIT: "0",
    // Far from UTC, so that a date which depends on the zone comes out wrong.
    TZ: "Pacific/Kiritimati",
    ...settings,
  };
  const errors: string[] = [];
  let child: ChildProcess | undefined;
  let announce: (url: string) => void = () => {};
  const listening = new Promise<string>((resolve) => {
    announce = resolve;
  });
  const started = (process: ChildProcess): void => {
    child = process;
    if (!process.stdout) return;
    createInterface(process.stdout).on("line", (line) => {
      const url = /"url":"(http:\/\/127\.0\.0\.1:\d+)"/.exec(line)?.[1];
      if (url) announce(url);
      if (/^\{"level":"(error|fatal)"/.test(line) && errors.length < MAX_ERRORS) errors.push(line);
    });
  };
  const args = [...SHORT_RUN, "--import", await place(project, "watchdog", watchdog), "dist/main.js"];
  const ended = runNode(args, {
    cwd: project.dir,
    seconds: SECONDS_IN_ALL,
    signal: project.signal,
    env,
    started,
  });
  const within = async <Result>(seconds: number, outcome: Promise<Result>): Promise<Result> => {
    const timer = setTimeout(() => child?.kill("SIGKILL"), seconds * 1000);
    return outcome.finally(() => clearTimeout(timer));
  };

  const url = await within(SECONDS_TO_START, Promise.race([listening, ended]));
  if (typeof url !== "string") return url;
  const stop = (): Promise<Finished> => {
    child?.kill("SIGTERM");
    return within(SECONDS_TO_STOP, ended);
  };
  return { url, password, errors, stop };
}
