import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { cp, realpath, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { SpecmillError } from "../../../../../core/specmill-error.ts";
import { evidenceOf } from "../../../../process/evidence.ts";
import { withScratch } from "../../../../process/with-scratch.ts";
import type { Project } from "../../../program/target.ts";
import { place, runIn } from "./project.ts";
import script from "./static/database.mjs?raw";

/** The settings that lead a service to a database. */
export type DatabaseSettings = { DATA_DIR: string } | { DATABASE_URL: string };

/** Runs `work` with a new, empty database: on the server that `url` names, or else embedded. */
export async function withDatabase<Result>(
  project: Project,
  url: string | undefined,
  work: (settings: DatabaseSettings) => Promise<Result>,
): Promise<Result> {
  const program = await place(project, "database", script);
  const run = async (args: string[], { signal }: Partial<Project> = project): Promise<void> => {
    const finished = await runIn(
      { ...project, signal },
      [program, ...args],
      url ? { DATABASE_URL: url } : {},
    );
    if (finished.status === 0) return;
    const message = evidenceOf("Preparing a database to verify on", finished, project.dir).replace(
      /\/\/[^\s/]*@/g,
      "//",
    );
    throw new SpecmillError("unavailable", { code: "backend/no-database", severity: "error", message });
  };

  if (url) {
    const name = `specmill_verify_${randomBytes(6).toString("hex")}`;
    await run(["create", name]);
    try {
      return await work({ DATABASE_URL: url.replace(/^([^/]*\/\/[^/?]*)[^?]*/, `$1/${name}`) });
    } finally {
      await run(["drop", name], {});
    }
  }
  // Initialising takes seconds, so an empty one is kept beside the packages that made it.
  const cache = dirname(await realpath(join(project.dir, "node_modules")));
  const empty = join(cache, "empty-database");
  if (!existsSync(empty)) {
    await withScratch(cache, async (scratch) => {
      await run(["initialise", join(scratch, "postgres")]);
      await rename(join(scratch, "postgres"), empty).catch(
        (error: unknown) => existsSync(empty) || Promise.reject(error),
      );
    });
  }
  return withScratch(project.dir, async (folder) => {
    await cp(empty, join(folder, "postgres"), { recursive: true });
    return work({ DATA_DIR: folder });
  });
}
