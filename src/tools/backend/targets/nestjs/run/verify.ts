import { existsSync } from "node:fs";
import { readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Check } from "../../../../../core/check.ts";
import { checkOf } from "../../../../process/evidence.ts";
import { pairDomains } from "../../../change/pairing.ts";
import { migrationTest } from "../../../conformance/migration-test.ts";
import type { Verification } from "../../../conformance/verification.ts";
import { exerciseService } from "../../../conformance/verification.ts";
import type { Project } from "../../../program/target.ts";
import { migrationBetween } from "../../../sql/migration.ts";
import { type DatabaseSettings, withDatabase } from "./database.ts";
import { place, runIn } from "./project.ts";
import { startService } from "./start.ts";
import keepsDataScript from "./static/keeps-data.mjs?raw";
import migrations from "./static/migrations.mjs?raw";

const STARTS = "it starts";
const TEST_FILE = ".verify-migration.json";

/** Migrates, starts and exercises a compiled service, and runs its own tests. No process is left. */
export async function verifyService(project: Project, verification: Verification): Promise<Check[]> {
  if (!existsSync(join(project.dir, "node_modules"))) {
    const names = [STARTS, ...verification.scenarios.map(({ name }) => name)];
    return names.map((name) => ({
      name,
      status: "skipped",
      detail: "Its dependencies could not be installed.",
    }));
  }
  if (!existsSync(join(project.dir, "dist", "main.js")))
    return [
      {
        name: STARTS,
        status: "failed",
        detail: "The compiler wrote no dist/main.js, which `npm start` runs.",
      },
    ];
  const { databaseUrl, onlyScenarios } = verification;
  if (onlyScenarios)
    return withDatabase(project, databaseUrl, (database) => exercise(project, database, verification));
  const outcomes = await Promise.allSettled([
    withDatabase(project, databaseUrl, (database) => exercise(project, database, verification)),
    withDatabase(project, databaseUrl, async (database) => [
      ...(await keepsData(project, database, verification)),
      await migrates(project, database),
      await ownTests(project, database),
    ]),
  ]);
  const [served = [], others = []] = outcomes.map((outcome) => {
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  });
  return [...others, ...served];
}

async function keepsData(
  project: Project,
  database: DatabaseSettings,
  { domain, previous }: Verification,
): Promise<Check[]> {
  if (!previous || !migrationBetween(previous, domain)) return [];
  await writeFile(join(project.dir, TEST_FILE), JSON.stringify(migrationTest(pairDomains(previous, domain))));
  const finished = await runIn(
    project,
    [await place(project, "keeps-data", keepsDataScript), TEST_FILE],
    database,
  );
  return [
    {
      detail: finished.stdout,
      ...checkOf(
        { name: "old rows survive the migration and its rollback", program: "The test" },
        finished,
        project.dir,
      ),
    },
  ];
}

async function migrates(project: Project, database: DatabaseSettings): Promise<Check> {
  const finished = await runIn(project, [await place(project, "migrations", migrations)], database);
  return checkOf({ name: "its migrations go up, down and up", program: "The test" }, finished, project.dir);
}

async function ownTests(project: Project, database: DatabaseSettings): Promise<Check> {
  const files = (await readdir(join(project.dir, "dist"), { recursive: true })).filter((file) =>
    file.endsWith(".test.js"),
  );
  const name = "its own tests pass";
  if (files.length === 0) return { name, status: "skipped", detail: "It has none." };
  const env = Object.fromEntries(
    Object.entries(database).map(([variable, value]) => [`TEST_${variable}`, value]),
  );
  const finished = await runIn(
    project,
    ["--test", "--test-reporter=dot", ...files.map((file) => join("dist", file))],
    env,
  );
  return checkOf({ name, program: "The test run" }, finished, project.dir);
}

async function exercise(
  project: Project,
  database: DatabaseSettings,
  verification: Verification,
): Promise<Check[]> {
  const service = await startService(project, database);
  if (!("url" in service))
    return [checkOf({ name: STARTS, program: "The service" }, { ...service, status: 1 }, project.dir)];

  const checks: Check[] = [{ name: STARTS, status: "passed" }];
  try {
    for await (const check of exerciseService(service, verification, project.signal)) checks.push(check);
  } catch (error) {
    // A request of ours failed because the service died, and the next check says how.
    if (!(error instanceof TypeError && error.message === "fetch failed")) throw error;
  } finally {
    const ended = await service.stop();
    const errors = service.errors.join("\n").replaceAll(`file://${project.dir}/`, "").slice(0, 3000);
    checks.push(
      errors
        ? { name: "it logs no error", status: "failed", detail: errors }
        : { name: "it logs no error", status: "passed" },
      checkOf(
        { name: "it stops cleanly when asked", program: "The service" },
        { ...ended, stdout: "" },
        project.dir,
      ),
    );
  }
  return checks;
}
