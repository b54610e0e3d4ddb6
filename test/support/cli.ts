import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { scratch } from "./folders.ts";

export const BIN = resolve("bin/specmill.js");

/** Optimising takes a third of the processor time of a short process, and never pays it back. */
export const SHORT_LIVED = "--no-opt";

/** Starts a program, and gives its process with a promise of what it printed. */
export function launch(command: string, args: string[], { cwd, env = {}, input = "", detached = false }) {
  const { npm_command: _, FORCE_COLOR: __, ...inherited } = process.env;
  const child = spawn(command, args, { cwd, env: { ...inherited, ...env }, detached });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  child.stdin.on("error", () => {});
  if (input !== null) child.stdin.end(input);
  const done = once(child, "close").then(([status]) => ({
    ...output,
    status,
    json: () => JSON.parse(output.stdout),
  }));
  return { child, output, done };
}

/** The built command, in a new working folder with a store and a configuration folder of its own. */
export function commandIn(files = {}) {
  const [cwd, home] = [scratch(files), scratch()];
  const own = { SPECMILL_HOME: home, XDG_CONFIG_HOME: join(home, "config"), SPECMILL_DATABASE_URL: "" };
  const start = (args: string[], { env = {}, input = "" } = {}) =>
    launch(process.execPath, [SHORT_LIVED, BIN, ...args], { cwd, env: { ...own, ...env }, input });
  return { cwd, home, env: own, start, specmill: (...args: string[]) => start(args).done };
}

/** A `PATH` on which `specmill` is the built command. */
export function pathWithCommand() {
  const dir = scratch();
  writeFileSync(
    join(dir, "specmill"),
    `#!/bin/sh\nexec '${process.execPath}' ${SHORT_LIVED} '${BIN}' "$@"\n`,
    {
      mode: 0o755,
    },
  );
  return `${dir}${delimiter}${process.env.PATH}`;
}
