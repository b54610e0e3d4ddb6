import { existsSync } from "node:fs";
import { readFile, symlink } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fetchRuntime } from "../../../../process/fetch-runtime.ts";

/** All of a manifest that decides what is installed. */
const DECISIVE = ["dependencies", "devDependencies", "optionalDependencies", "overrides"];

/**
 * Links a project to its dependencies. They are installed once for all projects that have the same ones, with no
 * scripts. Throws `Unavailable` if npm cannot get them.
 */
export async function install(dir: string, signal: AbortSignal | undefined): Promise<void> {
  const manifest = JSON.parse(await readFile(join(dir, "package.json"), "utf8"));
  const needs = Object.fromEntries(DECISIVE.map((member) => [member, manifest[member]]));
  const lock = await readFile(join(dir, "package-lock.json"), "utf8").catch(() => undefined);
  const folder = await fetchRuntime(
    {
      name: "service",
      files: {
        "fetched/package.json": JSON.stringify(needs),
        ...(lock && { "fetched/package-lock.json": lock }),
      },
      fetch: (into) => ({
        argv: [
          ...npm(),
          "install",
          "--prefix",
          into,
          "--include=dev",
          "--ignore-scripts",
          "--no-audit",
          "--no-fund",
          "--prefer-offline",
          "--loglevel=error",
        ],
      }),
    },
    signal,
  );
  await symlink(join(folder, "node_modules"), join(dir, "node_modules"), "junction");
}

/** On Windows `npm` is a batch file, which only a shell can start. */
function npm(): [string, ...string[]] {
  const script = join(dirname(process.execPath), "node_modules", "npm", "bin", "npm-cli.js");
  return existsSync(script) ? [process.execPath, script] : ["npm"];
}
