import { rm } from "node:fs/promises";
import { join } from "node:path";
import type { Check } from "../../../../../core/check.ts";
import { messageOf } from "../../../../../core/specmill-error.ts";
import { checkOf } from "../../../../process/evidence.ts";
import { Unavailable } from "../../../../process/fetch-runtime.ts";
import type { Project } from "../../../program/target.ts";
import { install, isRegistryUnreachable } from "./install.ts";
import { runIn } from "./project.ts";

const INSTALLS = "its dependencies install";

/** Installs, compiles and lints a staged service. */
export async function buildService(project: Project, { strictly = true } = {}): Promise<Check[]> {
  // It may name the user's real database, and the service would read it.
  await rm(join(project.dir, ".env"), { force: true });
  try {
    await install(project.dir, project.signal);
  } catch (error) {
    if (!(error instanceof Unavailable || error instanceof SyntaxError)) throw error;
    const detail = error instanceof SyntaxError ? `package.json: ${messageOf(error)}` : messageOf(error);
    const isOffline = error instanceof Unavailable && (await isRegistryUnreachable(error, project));
    return [{ name: INSTALLS, status: isOffline ? "skipped" : "failed", detail }];
  }
  const [compiled, linted] = await Promise.all([
    runIn(project, ["node_modules/typescript/bin/tsc"]),
    runIn(project, [
      "node_modules/@biomejs/biome/bin/biome",
      "lint",
      ...(strictly ? ["--error-on-warnings"] : []),
      "--colors=off",
      "--reporter=github",
    ]),
  ]);
  return [
    { name: INSTALLS, status: "passed" },
    checkOf({ name: "it compiles", program: "The compiler" }, compiled, project.dir),
    checkOf({ name: "its linter finds nothing", program: "The linter" }, linted, project.dir),
  ];
}
