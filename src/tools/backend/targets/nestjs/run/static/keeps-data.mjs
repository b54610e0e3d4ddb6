// Fills the old schema with rows, applies the newest migration, compares, and rolls back. It runs in the staged project.
import "reflect-metadata";
import { readFileSync } from "node:fs";
import { Database } from "./dist/platform/database/database.js";
import { StartError } from "./dist/platform/program.js";

const { marks, rows, probes, demands } = JSON.parse(readFileSync(process.argv[2], "utf8"));
const database = await Database.open({
  DATABASE_URL: process.env.DATABASE_URL,
  DATA_DIR: process.env.DATA_DIR,
});
const { source } = database;
const all = source.migrations;
// One that was written by hand has a real timestamp for its number.
const newest = all.filter(({ name }) => /0{7}\d{6}$/.test(name)).at(-1);
const read = async (sql) => (await source.query(sql)).map((row) => JSON.stringify(Object.values(row)));

async function compare(when, expected, queries) {
  const faults = [];
  for (const [index, sql] of queries.entries()) {
    const found = sql ? await read(sql) : [];
    const missing = expected[index].find((row) => !found.includes(row));
    if (missing)
      faults.push(
        `${when}, ${probes[index].about} lacks ${missing.slice(0, 200)}. It has ${found.join(" ").slice(0, 200)}`,
      );
  }
  if (faults.length > 0) throw new Error(faults.join("\n"));
}

async function attempt(amount) {
  source.migrations = all.filter((migration) => migration !== newest);
  await database.migrate();
  source.migrations = all;
  for (const sql of [...marks, ...rows.slice(0, amount).flat()]) await source.query(sql);
  const [before, restored] = [[], []];
  for (const probe of probes) {
    before.push(await read(probe.before));
    restored.push(probe.restored ? await read(probe.restored) : []);
  }
  await database.migrate();
  await compare(
    "After the migration",
    before,
    probes.map(({ after }) => after),
  );
  await database.rollBack();
  await compare(
    "After rolling back",
    restored,
    probes.map((probe) => probe.restored),
  );
  return before.flat().length;
}

const empty = () => source.query("DROP SCHEMA public CASCADE; CREATE SCHEMA public");
try {
  const compared = await attempt(rows.length).catch(async (error) => {
    // The made-up rows may break a new constraint, or hold a stand-in, as real ones could.
    if (!demands.includes(error.constraint) && !(error instanceof StartError)) throw error;
    await empty();
    return attempt(1);
  });
  process.stdout.write(`${compared} values and links were compared.`);
} catch (error) {
  process.stderr.write(`${error.message}\n${error.query ?? ""}\n`);
  process.exitCode = 1;
} finally {
  await empty();
  await database.close();
}
