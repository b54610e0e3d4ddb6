import pg from "pg";
import { expect, it, onTestFinished } from "vitest";
import { administer, scratchDatabase } from "../../../../test/support/databases.ts";
import { describeNeeding, postgres } from "../../../../test/support/needs.ts";
import { SpecMaker } from "../../../../test/support/random-specs.ts";
import { differences } from "../change/differences.ts";
import { pairDomains } from "../change/pairing.ts";
import { migrationTest } from "../conformance/migration-test.ts";
import { domainOf } from "../model/resolve/resolve.ts";
import { printMill } from "../syntax/mill/print-mill.ts";
import { readMill } from "../syntax/mill/read-mill.ts";
import platform from "../targets/nestjs/static/src/migrations/0001-platform.ts?raw";
import { migrationBetween } from "./migration.ts";
import { dataRisks, unfillable } from "./risks.ts";

const SCHEMA = `
  SELECT concat_ws(' ', c.relname, a.attname, format_type(a.atttypid, a.atttypmod), a.attnotnull, a.attidentity, pg_get_expr(d.adbin, d.adrelid)) AS line
    FROM pg_attribute a JOIN pg_class c ON c.oid = a.attrelid LEFT JOIN pg_attrdef d ON (d.adrelid, d.adnum) = (a.attrelid, a.attnum)
    WHERE c.relnamespace = current_schema()::regnamespace AND c.relkind = 'r' AND a.attnum > 0 AND NOT a.attisdropped AND a.attname <> '_row'
  UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = current_schema()
  UNION ALL SELECT conname || ' ' || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = current_schema()::regnamespace AND contype <> 'n'
  ORDER BY 1`;

const domainIn = (text) => domainOf(readMill([{ name: "test.mill", text }]).spec);

async function connect() {
  // It belongs to the database, so it must not go with a test's schema.
  await administer("CREATE EXTENSION IF NOT EXISTS btree_gist SCHEMA public");
  const client = new pg.Client(await scratchDatabase());
  await client.connect();
  onTestFinished(() => client.end());
  await client.query("SELECT set_config('search_path', current_schema() || ', public', false)");
  const rows = async (text) => (await client.query({ text, rowMode: "array" })).rows;
  const run = async (statements) => {
    for (const text of statements) {
      await client
        .query(text)
        .catch((error) => Promise.reject(Object.assign(error, { message: `${error.message}\n${text}` })));
    }
  };
  /** Runs `work` on a new service's tables, and takes it all back. */
  const within = async (domain, work) => {
    await run(["BEGIN", /`([^`]*)`/.exec(platform.slice(platform.indexOf("async up")))[1]]);
    try {
      await run(migrationBetween(undefined, domain).up);
      return await work();
    } finally {
      await run(["ROLLBACK"]);
    }
  };
  return { rows, run, within, schema: () => rows(SCHEMA) };
}

describeNeeding(postgres, "a migration", () => {
  const seeds = Number(process.env.SPECMILL_TEST_SEEDS ?? 60);

  it(`gives a new service's schema, keeps the rows and rolls back, for ${seeds} random changes`, async () => {
    const { rows, run, within, schema } = await connect();
    const failures = [];
    let migrated = 0;
    for (let seed = 1; seed <= seeds; seed++) {
      const maker = new SpecMaker(seed);
      const old = maker.spec(25);
      const spec = maker.changed(old, 4);
      const [before, after] = [domainOf(old), domainOf(spec)];
      const pairing = pairDomains(before, after);
      const { up = [], down = [] } = migrationBetween(before, after) ?? {};
      if (unfillable(pairing).length > 0) continue;
      const trial = migrationTest(pairing);
      const wanted = await within(after, schema);
      const attempt = (amount) =>
        within(before, async () => {
          const first = await schema();
          await run([...trial.marks, ...trial.rows.slice(0, amount).flat()]);
          const seen = [];
          for (const probe of trial.probes)
            seen.push([await rows(probe.before), probe.restored && (await rows(probe.restored))]);
          await run(up);
          expect(await schema()).toEqual(wanted);
          for (const [index, probe] of trial.probes.entries())
            expect(await rows(probe.after), probe.about).toEqual(expect.arrayContaining(seen[index][0]));
          // What was dropped cannot come back, and may have been all that told rows apart.
          const lost = dataRisks(pairing).some(({ losesData }) => losesData);
          if (lost) await run([`TRUNCATE ${after.entities.map(({ table }) => `"${table}"`)} CASCADE`]);
          await run(down);
          expect(await schema()).toEqual(first);
          for (const [index, { restored, about }] of lost ? [] : trial.probes.entries()) {
            if (restored) expect(await rows(restored), about).toEqual(expect.arrayContaining(seen[index][1]));
          }
          migrated += Number(up.length > 0);
        });
      await attempt(Infinity)
        .catch((error) =>
          trial.demands.includes(error.constraint) || error.code === "P0001"
            ? attempt(1)
            : Promise.reject(error),
        )
        // Swapping the two ends of a period is refused, rightly.
        .catch(
          (error) =>
            error.code === "22000" ||
            failures.push(
              `Seed ${seed}: ${error.message.slice(0, 600)}\n${differences(old, spec)}${process.env.SPECMILL_DEBUG ? `\n${printMill(old)[0].content}${up.join("\n")}` : ""}`,
            ),
        );
    }
    expect(failures.join("\n\n")).toBe("");
    expect(migrated).toBeGreaterThan(seeds / 2);
  }, 600_000);

  it.each([
    {
      change: "a wider type, a new required field and a renamed state",
      from: "Job { n: int primary, size: int, day: date, state: workflow { open -> shut } }",
      to: "Job { n: int primary, size: decimal(14, 2), day: datetime, code: string unique, state: workflow { open -> done } move shut -> done }",
      rows: ["INSERT INTO jobs (n, size, day, state) VALUES (1, 7, '2024-02-29', 'shut')"],
      query: "SELECT size, (day AT TIME ZONE 'UTC')::text, code, state FROM jobs",
      result: [["7.00", "2024-02-29 00:00:00", "unknown-1", "done"]],
    },
    {
      change: "a reference that becomes a list, of an entity that gets another key",
      from: "Tag { id: int primary, name: string }\nPost { n: int primary, tag: Tag? }",
      to: "Label was Tag { id: int, name: string primary }\nPost { n: int primary, tags: Label[] }",
      rows: [
        "INSERT INTO tags (id, name) VALUES (5, 'news')",
        "INSERT INTO posts (n, tag_id) VALUES (1, 5), (2, NULL)",
      ],
      query: "SELECT post_id, label_id FROM post_tags",
      result: [[1, "news"]],
    },
    {
      change: "a unique number that is no longer optional",
      from: "Job { n: int primary, code: int? unique }",
      to: "Job { n: int primary, code: int unique }",
      rows: ["INSERT INTO jobs (n, code, created_at) VALUES (1, NULL, '2020-01-01'), (2, 1, '2021-01-01')"],
      query: "SELECT code FROM jobs ORDER BY n",
      result: [[2], [1]],
    },
    {
      change: "a required reference to a new entity",
      from: "Product { n: int primary }",
      to: "Category { name: string }\nProduct { n: int primary, category: Category }",
      rows: ["INSERT INTO products (n) VALUES (1), (2)"],
      query:
        "SELECT count(*)::int, count(DISTINCT c.id)::int FROM products JOIN categories c ON c.id = category_id",
      result: [[2, 1]],
    },
    {
      change: "a sequence that is renamed, and one that is new",
      from: 'Bill { number: sequence "B" }',
      to: 'Invoice was Bill { code: sequence "B" was number, ticket: sequence "T" }',
      rows: ["INSERT INTO bills (number) VALUES ('B-8')", "INSERT INTO _counters VALUES ('bills.number', 8)"],
      query: "SELECT name, value::int, (SELECT ticket FROM invoices) FROM _counters ORDER BY 1",
      result: [
        ["invoices.code", 8, "T-1"],
        ["invoices.ticket", 1, "T-1"],
      ],
    },
  ])("carries the rows through $change, and loses nothing", async ({ from, to, query, result, ...given }) => {
    const { rows, run, within } = await connect();
    const [before, after] = [domainIn(from), domainIn(to)];
    expect(dataRisks(pairDomains(before, after)).filter(({ losesData }) => losesData)).toEqual([]);
    await within(before, async () => {
      await run([...given.rows, ...migrationBetween(before, after).up]);
      expect(await rows(query)).toEqual(result);
    });
  });

  it.each([
    {
      why: "there is no admin to own the rows",
      from: "roles member\nItem { n: int primary }",
      to: "roles member\nItem { n: int primary, by: User owner }",
      rows: [
        "INSERT INTO _users (email, password_hash, role) VALUES ('m@example.com', '', 'member')",
        "INSERT INTO items (n) VALUES (1)",
      ],
      message: /Item\.by is now required.*there is no admin/,
    },
    {
      why: "a row has the stand-in already",
      from: "Item { n: int primary, code: string? max 8 unique }",
      to: "Item { n: int primary, code: string max 8 unique }",
      rows: [
        "INSERT INTO items (n, code, created_at) VALUES (1, NULL, '2020-01-01'), (2, '1', '2021-01-01')",
      ],
      message: /Item\.code is now required, and a stand-in for a missing value is taken/,
    },
  ])("stops and says so when $why", async ({ from, to, rows, message }) => {
    const { run, within } = await connect();
    const [before, after] = [domainIn(from), domainIn(to)];
    await within(before, async () => {
      await run(rows);
      const error = await run(migrationBetween(before, after).up).catch((error) => error);
      expect([error.code, error.message.split("\n")[0]]).toEqual(["P0001", expect.stringMatching(message)]);
    });
  });
});
