import fc from "fast-check";
import { expect, it } from "vitest";
import { imported, publishedSchemas } from "../../../../test/support/imports.ts";
import { corpus, describeNeeding } from "../../../../test/support/needs.ts";
import { domainOf } from "../model/resolve/resolve.ts";
import { printMill } from "../syntax/mill/print-mill.ts";
import { readMill } from "../syntax/mill/read-mill.ts";
import { backendSchema } from "../syntax/spec.ts";

const RUNS = Number(process.env.SPECMILL_TEST_RUNS ?? 150);
const of = (words: string) => fc.constantFrom(...words.split("|"));
const table = of('a|as|A|users|app_users|_users|"1"|"?"|app|app_record|s.a|"é.x"|string');
const name = of(
  'id|ID|a|a_id|aId|a_id_id|created_at|createdAt|updated_at|"2"|"-"|constructor|__proto__|token|now|row_id',
);
const type = of(
  "int|serial|uuid|text|varchar(3)|json|float|bytea|timestamp|date[]|int[]|numeric(0,9)|enum('','a')|enum('a','a')|boolean|point|",
);
const attribute = fc.oneof(
  of(
    "NOT NULL|PRIMARY KEY|UNIQUE|DEFAULT 5|DEFAULT 'long'|DEFAULT now()|DEFAULT uuid()|AUTO_INCREMENT|COMMENT '*/ \n/'",
  ),
  fc.tuple(table, of("| ON DELETE SET NULL|(a)|(token)")).map(([to, more]) => `REFERENCES ${to}${more}`),
  fc
    .tuple(name, of("> 5|< 2|IN ('x')|= a|~ '('|IS NULL"))
    .map(([column, test]) => `CHECK (${column} ${test})`),
  name.map((column) => `AS (${column} + 1)`),
);
const part = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(name, type, fc.array(attribute, { maxLength: 3 }))
      .map((words) => words.flat().join(" ")),
  },
  fc
    .tuple(of("PRIMARY KEY|UNIQUE|KEY"), fc.array(name, { minLength: 1, maxLength: 2 }))
    .map(([kind, names]) => `${kind} (${names})`),
);
const script = fc
  .array(fc.tuple(table, fc.array(part, { maxLength: 6 })), { minLength: 1, maxLength: 4 })
  .map((tables) =>
    tables.map(([called, parts]) => `CREATE TABLE ${called} (${parts.join(", ")});`).join("\n"),
  );

it("gives a spec that passes its check and reads back from its text, whatever the tables", async () => {
  const sound = fc.asyncProperty(script, async (text) => {
    const { spec, errors } = await imported("a.sql", text);
    expect(errors).toEqual([]);
    domainOf(backendSchema.parse(spec));
    expect(readMill([{ name: "a.mill", text: String(printMill(spec)[0].content) }]).spec).toEqual(spec);
  });
  await fc.assert(sound, { seed: 11, numRuns: RUNS });
});

describeNeeding(corpus, "published schemas", () => {
  it("keeps their tables and relations, for admins only", async () => {
    for (const { file, format, text, tables, partitions = [], relations } of publishedSchemas()) {
      const { spec, notes } = await imported(file, text);
      const { entities } = domainOf(spec);
      const kept = entities.map((entity) => (/prisma|openapi|jdl/.test(format) ? entity.name : entity.table));
      const plain = (names: string[]) => names.map((one) => one.toLowerCase().replaceAll("_", "")).sort();
      const isMessage = (one: string) =>
        format === "openapi" && !kept.includes(one) && notes.join().includes(one);
      expect(plain(kept), file).toEqual(
        plain(tables.filter((one) => !partitions.includes(one) && !isMessage(one))),
      );
      const owned = entities.flatMap((entity) => entity.relations).filter(({ kind }) => kind !== "inverse");
      // Six partitions repeat the same three foreign keys.
      expect(owned.length, file).toBe(partitions.length > 0 ? relations - 15 : relations);
      expect(
        entities
          .flatMap(({ access }) => Object.values(access).flatMap(({ all }) => all))
          .filter((role) => role !== "admin"),
      ).toEqual([]);
    }
  });

  it("gives a sound spec or an error for any piece of them", async () => {
    const schemas = publishedSchemas().filter(({ text }) => text.length < 20_000);
    const cut = fc.asyncProperty(
      fc.constantFrom(...schemas),
      fc.nat(),
      fc.nat(60),
      async ({ file, text }, at, length) => {
        const start = at % text.length;
        const { spec, errors } = await imported(file, text.slice(0, start) + text.slice(start + length));
        if (spec) domainOf(backendSchema.parse(spec));
        else expect(errors).not.toEqual([]);
      },
    );
    await fc.assert(cut, { seed: 11, numRuns: Math.ceil(RUNS / 4) });
  });
});
