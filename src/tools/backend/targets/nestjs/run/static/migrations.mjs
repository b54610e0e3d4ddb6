// Takes an empty database up through every migration, down again and up again. It runs in the staged project.
import "reflect-metadata";
import assert from "node:assert/strict";
import { Database } from "./dist/platform/database/database.js";

const SCHEMA = `
  SELECT c.relname || '.' || a.attname || ' ' || format_type(a.atttypid, a.atttypmod) AS line
    FROM pg_attribute a JOIN pg_class c ON c.oid = a.attrelid
    WHERE c.relnamespace = current_schema()::regnamespace AND c.relkind = 'r' AND a.attnum > 0
      AND NOT a.attisdropped AND c.relname <> '_migrations'
  UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = current_schema() AND tablename <> '_migrations'
  ORDER BY 1`;

const database = await Database.open({
  DATABASE_URL: process.env.DATABASE_URL,
  DATA_DIR: process.env.DATA_DIR,
});
const schema = async () => (await database.source.query(SCHEMA)).map(({ line }) => line);
try {
  await database.migrate();
  const first = await schema();
  for (const _ of await database.appliedMigrations()) await database.rollBack();
  assert.deepEqual(await schema(), [], "Rolling back left these behind.");
  await database.migrate();
  assert.deepEqual(await schema(), first, "The second time gave another schema.");
} catch (error) {
  process.stderr.write(`${error.message}\n${error.query ?? JSON.stringify(error.actual) ?? ""}\n`);
  process.exitCode = 1;
} finally {
  await database.close();
}
