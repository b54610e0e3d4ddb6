import { describe, expect, it } from "vitest";
import { imported } from "../../../../test/support/imports.ts";
import { slipsOf } from "../../../../test/support/slips.ts";

const POSTGRES = `CREATE TYPE mood AS ENUM ('sad', 'glad');
CREATE TABLE teams (
  id serial PRIMARY KEY,
  name varchar(40) NOT NULL,
  slug text UNIQUE,
  comment text NOT NULL,
  feeling mood DEFAULT 'sad' NOT NULL,
  budget numeric(8, 2) CHECK (budget >= 0)
);
CREATE TABLE IF NOT EXISTS people (
  id bigint NOT NULL,
  age int,
  team_id int REFERENCES teams (id) ON DELETE CASCADE,
  boss_id bigint,
  email text,
  PRIMARY KEY (id),
  UNIQUE (age, team_id),
  CONSTRAINT boss FOREIGN KEY (boss_id) REFERENCES people (id) ON DELETE SET NULL,
  CHECK (age < 200)
);
CREATE UNIQUE INDEX adults ON people (email, boss_id) WHERE age IS NOT NULL;
ALTER TABLE people ADD COLUMN nick text, ALTER COLUMN age SET NOT NULL, ALTER COLUMN email SET NOT NULL;`;

const MYSQL = `CREATE TABLE \`parts\` (\`id\` int NOT NULL AUTO_INCREMENT, \`size\` enum('s','m') DEFAULT 's', code varchar(9),
  storage text, weight int UNSIGNED, PRIMARY KEY (\`id\`), UNIQUE KEY by_code (code, weight), KEY by_size (\`size\`)) ENGINE=InnoDB;
CREATE TABLE uses (id int PRIMARY KEY, part int, FOREIGN KEY (part) REFERENCES parts (id));`;

const PRISMA = `model Team {
  id      Int      @id @default(autoincrement())
  name    String   @db.VarChar(40)
  slug    String   @unique
  people  Person[]
}
model Person {
  id     Int    @id
  age    Int    @default(3)
  teamId Int
  team   Team   @relation(fields: [teamId], references: [id], onDelete: Cascade)
  nick   String
  @@unique([age, teamId])
  @@index([nick, age])
  @@map("folk")
}`;

const JDL = `enum Mood { SAD, GLAD }
entity Team {
  name String required minlength(2) maxlength(40),
  slug String unique
  size Integer min(1) required
}
entity Person { mood Mood required, age Integer }
relationship ManyToOne {
  Person{team(name) required} to @OnDelete("CASCADE") Team{member}
}`;

const COMPOSE = `model Team:
  name: text (unique, min: 2, max: 40)
feature "Teams":
  - Anyone can list them
model Person:
  nick: text (default: none, unique)
  team: Team`;

const OPENAPI = `openapi: 3.0.3
info: { title: Teams, version: "1" }
paths: {}
components:
  schemas:
    Team:
      type: object
      required: [name, size]
      properties:
        name: { type: string, maxLength: 40 }
        size: { type: integer, minimum: 1, default: 2 }`;

const DDD = `{"domain_name": "Teams", "entities": [
  {"name": "Team", "attributes": {"name": "string", "size": "integer"}, "constraints": ["size must be positive"]}]}`;

const SQL_WORDS =
  "CREATE TABLE ALTER ADD COLUMN PRIMARY FOREIGN KEY UNIQUE INDEX NOT NULL DEFAULT REFERENCES ON DELETE CASCADE CHECK CONSTRAINT WHERE EXISTS TYPE AUTO_INCREMENT UNSIGNED";

describe("one slip gives an error, or changes nothing, or is left out with a warning", () => {
  it.each([
    ["a.sql", POSTGRES, /[,;()]|>=|</g, SQL_WORDS],
    ["b.sql", MYSQL, /[,;()]/g, SQL_WORDS],
    [
      "a.prisma",
      PRISMA,
      /[,:(){}[\]@]/g,
      "model default unique relation fields references onDelete Cascade index VarChar",
    ],
    [
      "a.jdl",
      JDL,
      /[,(){}@]/g,
      "enum entity required minlength maxlength unique min relationship ManyToOne to OnDelete CASCADE",
    ],
    ["a.compose", COMPOSE, /[,:()]/g, "model feature unique min max default"],
    ["a.yaml", OPENAPI, /[,:{}[\]]/g, "openapi type required properties maxLength minimum default integer"],
    ["a.ddd.json", DDD, /[,:{}[\]]/g, "domain_name entities attributes constraints"],
  ])("in %s", async (name, text, signs, keywords) => {
    const sound = await imported(name, text);
    expect([sound.errors, sound.warnings]).toEqual([[], []]);
    const misread = [];
    for (const slip of slipsOf(text, signs, keywords)) {
      const { entities, errors, warnings } = await imported(name, slip.text);
      if (errors.length > 0 || JSON.stringify(entities) === JSON.stringify(sound.entities)) continue;
      // A warning excuses a loss, but nothing may gain a key or a reference.
      const gained = Object.entries<string[]>(entities).flatMap(([entity, lines]) =>
        lines.filter((line) => {
          const before = sound.entities[entity]?.find(
            (one) => one.split(/[: ]/)[0] === line.split(/[: ]/)[0],
          );
          return (
            before === undefined ||
            line.match(/\b(unique|primary|[A-Z]\w+)\b/g)?.some((word) => !before.includes(word))
          );
        }),
      );
      if (warnings.length === 0 || gained.length > 0) misread.push(`${slip.slip} ${gained}`);
    }
    expect(misread).toEqual([]);
  });
});

describe("SQL", () => {
  it("names the place of a missing comma, and of a misspelt verb", async () => {
    const comma = await imported("a.sql", "CREATE TABLE a (\n  name text\n  email text UNIQUE\n);");
    expect(comma.errors).toEqual(['3: "email" is not expected in the column a.name.']);
    const verb = await imported("a.sql", "CREATE TABLE a (id int);\nCREAT TABLE b (id int);");
    expect(verb.errors).toEqual(['2: "CREAT" is not understood here.']);
  });

  it("reads two constraints with no comma between them, as SQLite does", async () => {
    const { entities } = await imported(
      "a.sql",
      "CREATE TABLE a (id int, n int, PRIMARY KEY (id) UNIQUE (n));",
    );
    expect(entities.A).toEqual(expect.arrayContaining(["id: int primary", "n: int? unique"]));
  });

  it("refuses prose whose apostrophes swallow a table", async () => {
    const text = "Here's one:\nCREATE TABLE a (id int);\nthat's it;\nCREATE TABLE b (id int);";
    expect((await imported("a.sql", text)).errors).toHaveLength(1);
  });

  it.each([
    "n int SPARSE NOT NULL",
    "n int ENCODE raw NOT NULL",
    "n int NOT NULL SHINY",
    "n int NOT NULL COLUMN_FORMAT FIXED",
    "n int NOT NULL CHECK (n > 0) NOT ENFORCED",
  ])("still leaves out another dialect's word in %s", async (column) => {
    const { entities, errors, warnings } = await imported(
      "a.sql",
      `CREATE TABLE a (id serial PRIMARY KEY, ${column});`,
    );
    expect([errors, warnings.length]).toEqual([[], 1]);
    expect(entities.A.find((line) => line.startsWith("n:"))).toMatch(/^n: int(?!\?)/);
  });
});

describe("a number keeps its digits", () => {
  it.each([
    [
      "a.sql",
      "CREATE TABLE things (n bigint DEFAULT 9007199254740993 CHECK (n <= 9223372036854775805), v text DEFAULT 1.10);",
      ["9007199254740993", "9223372036854775805", '"1.10"'],
    ],
    [
      "a.prisma",
      "model Thing {\n id Int @id\n n BigInt @default(9007199254740993)\n d Decimal @default(0.12345678901234567891)\n}",
      ["9007199254740993", "0.12345678901234567891"],
    ],
    [
      "a.jdl",
      "MOST = 9007199254740995\nentity Thing { n Long min(9007199254740993) max(MOST) }",
      ["9007199254740993", "9007199254740995"],
    ],
    [
      "a.yaml",
      `${OPENAPI}
        code: { type: string, enum: [00501, 2.50, 7], default: 00501 }
        n: { type: integer, format: int64, default: 9007199254740995, exclusiveMinimum: 9007199254740992, maximum: 9223372036854775807 }
        note: { type: string, maxLength: "12" }`,
      ['"00501"', '"2.50"', '"7"', "9007199254740995", "9007199254740993", "9223372036854775807", "12"],
    ],
  ])("from %s", async (name, text, wanted) => {
    const { entities, errors } = await imported(name, text);
    expect(errors).toEqual([]);
    for (const digits of wanted) expect(Object.values(entities).join("\n")).toContain(digits);
  });
});
