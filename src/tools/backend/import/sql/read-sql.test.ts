import { describe, expect, it } from "vitest";
import { imported } from "../../../../../test/support/imports.ts";

const sql = (text: string, others = {}) => imported("shop.sql", text, others);

describe("PostgreSQL", () => {
  it("gathers what a dump says of a table in many statements", async () => {
    const { entities, warnings } = await sql(String.raw`\restrict abc
      CREATE TYPE public.mood AS ENUM ('sad', 'PG-13');
      ALTER TYPE public.mood ADD VALUE 'ok' AFTER 'sad';
      CREATE DOMAIN public.year AS integer CONSTRAINT c CHECK (((VALUE >= 1901) AND (VALUE < 2156)));
      CREATE FUNCTION f() RETURNS void AS $x$ CREATE TABLE ghost (a int); $x$ LANGUAGE sql;
      CREATE TABLE public.people (
        id bigint NOT NULL, "Nick Name" character varying(20) DEFAULT 'it''s'::character varying NOT NULL,
        mood public.mood DEFAULT 'ok'::public.mood, born public.year, tags text[] DEFAULT '{a,"b c"}'::text[],
        boss bigint, encrypted_password text, token_type text, created_at timestamp(6) without time zone);
      COPY public.people (id) FROM stdin;
1	it's; CREATE TABLE x (
\.
      ALTER TABLE ONLY public.people ALTER COLUMN id SET DEFAULT nextval('people_id_seq'::regclass);
      ALTER TABLE ONLY public.people ADD CONSTRAINT people_pkey PRIMARY KEY (id),
        ADD FOREIGN KEY (boss) REFERENCES public.people(id) ON DELETE SET NULL;
      COMMENT ON COLUMN public.people.boss IS 'Who signs';
      CREATE VIEW public.bosses AS SELECT 1;`);
    expect(entities).toEqual({
      Person: [
        "id: bigint primary generated",
        `nickName: string max 20 = "it's" column "Nick Name"`,
        'mood: sad | ok | "PG-13"? = ok',
        "born: int? min 1901 max 2155",
        'tags: text[] = ["a", "b c"]',
        "/// Who signs",
        'boss: Person? on delete null column "boss"',
        "encryptedPassword: text? secret",
        "tokenType: text?",
        "createdAt: datetime",
      ],
    });
    expect(warnings).toEqual([
      "5: The function f is left out: a spec cannot say it.",
      "17: The view bosses is left out: a spec cannot say it.",
    ]);
  });

  it("turns checks into bounds, enums and rules that treat null as SQL does", async () => {
    const { entities, warnings } = await sql(`CREATE TABLE stays (id serial PRIMARY KEY,
      kind varchar(9) NOT NULL CHECK (((kind)::text = ANY ((ARRAY['a'::character varying, 'b'])::text[]))),
      code text NOT NULL CHECK (code <> '' AND code ~ '^[A-Z]+$'), price numeric(6,2) NOT NULL CHECK (0 < price),
      nights int CHECK (nights BETWEEN 1 AND 30), a int, b int NOT NULL, gone date, live boolean NOT NULL,
      total numeric GENERATED ALWAYS AS (price * b) STORED,
      CHECK (NOT (a = b OR b > 9)), CHECK (b / 2 > a), CHECK (id <> b));
      CREATE UNIQUE INDEX ON stays (code) WHERE gone IS NULL AND live;
      CREATE UNIQUE INDEX ON stays (a) WHERE a IS NOT NULL;
      CREATE UNIQUE INDEX ON stays (b) WHERE code LIKE 'A%';`);
    expect(entities.Stay).toEqual([
      "id: int primary generated",
      "kind: a | b",
      'code: text min 1 pattern "^[A-Z]+$"',
      "price: decimal(6, 2)",
      "nights: int? min 1 max 30",
      "a: int? unique",
      "b: int",
      "gone: date?",
      "live: boolean",
      "total: decimal computed price * b",
      "unique (code) unless gone != null or live != true",
      'rule "It must hold that 0 < price": 0 < price',
      'rule "It must hold that (a == null or a != b) and b <= 9": (a == null or a != b) and b <= 9',
    ]);
    expect(warnings).toEqual([
      "6: The check of stays (b / 2 > a) is left out: a spec cannot say it.",
      '6: The check of stays (id <> b) is left out: "id" has no value until the row is saved.',
      "9: The unique index of stays on (b) is left out: a spec cannot say its condition.",
    ]);
  });

  it("folds partitions, and keeps apart the tables of two schemas", async () => {
    const { entities, warnings } = await sql(`CREATE TABLE users (id uuid PRIMARY KEY REFERENCES auth.users);
      CREATE TABLE auth.users (id uuid PRIMARY KEY DEFAULT gen_random_uuid());
      CREATE TABLE logs (at date, who uuid, file uuid REFERENCES storage.users, PRIMARY KEY (at, who)) PARTITION BY RANGE (at);
      CREATE TABLE logs_1 PARTITION OF logs FOR VALUES FROM ('2020-01-01') TO ('2021-01-01');
      DO $$ BEGIN ALTER TABLE logs_1 ADD FOREIGN KEY (who) REFERENCES public.users (id);
      EXCEPTION WHEN duplicate_object THEN null; END $$;`);
    expect(entities).toEqual({
      User: ['authUser: AuthUser primary column "id"'],
      AuthUser: ["id: uuid primary generated"],
      Log: ["at: date", 'who: User column "who"', "file: uuid?", "primary (at, who)"],
    });
    expect(warnings).toEqual([
      expect.stringContaining("auth_users"),
      expect.stringContaining("no such table"),
    ]);
  });
});

it("reads MySQL, with phpMyAdmin's late keys and mysqldump's version comments", async () => {
  const { entities, warnings } = await sql(
    String.raw`# made by hand
    CREATE TABLE ~posts~ (~ID~ int(11) unsigned NOT NULL, ~key~ varchar(255) DEFAULT 'a\';b' COMMENT 'Why',
      ~on~ tinyint(1) NOT NULL DEFAULT '1', ~depth~ tinyint(1) DEFAULT '3', ~flags~ set('x','y'),
      ~seen~ datetime NOT NULL DEFAULT '0000-00-00 00:00:00', KEY ~date~ (~seen~), FULLTEXT KEY ~f~ (~key~)) ENGINE=InnoDB;
    ALTER TABLE ~posts~ ADD PRIMARY KEY (~ID~), ADD UNIQUE KEY ~u~ (~key~(191)) USING BTREE;
    ALTER TABLE ~posts~ MODIFY ~ID~ int(11) NOT NULL AUTO_INCREMENT, AUTO_INCREMENT=7;
    DELIMITER ;;
    /*!50003 CREATE*/ /*!50017 DEFINER=~a~@~b~*/ /*!50003 TRIGGER t BEFORE INSERT ON posts FOR EACH ROW BEGIN SET @a = 1; END */;;
    DELIMITER ;
    CREATE TABLE ~tags~ (~name~ char(3) PRIMARY KEY);`.replaceAll("~", "`"),
  );
  expect(entities).toEqual({
    Post: [
      'id: int primary generated column "ID"',
      "/// Why",
      `key: string? unique = "a';b"`,
      "on: boolean = true",
      "depth: int? = 3",
      "flags: (x | y)[]",
      "seen: datetime? index",
    ],
    Tag: ["name: string primary max 3"],
  });
  expect(warnings).toEqual([
    expect.stringMatching(/^4: .*FULLTEXT/),
    expect.stringMatching(/^8: The trigger t /),
  ]);
});

it("reads SQLite, and makes one edge of a cycle optional", async () => {
  const { entities, warnings } = await sql(`CREATE TABLE sqlite_sequence(name,seq);
    CREATE TABLE [Store] (n INTEGER PRIMARY KEY, manager_id INT NOT NULL REFERENCES staff, key TEXT, at DATETIME DEFAULT (datetime('now')));
    CREATE TRIGGER t AFTER INSERT ON store BEGIN UPDATE store SET n = CASE WHEN 1 THEN 2 END; DELETE FROM staff; END;
    CREATE TABLE staff (id INTEGER PRIMARY KEY AUTOINCREMENT, store TEXT, store_id INT NOT NULL REFERENCES STORE(N));`);
  expect(entities).toEqual({
    Store: [
      'table "Store"',
      "n: int primary generated",
      "manager: Staff?",
      "key: text?",
      "at: datetime? = now",
    ],
    Staff: ["id: int primary generated", "store: text?", 'storeRef: Store column "store_id"'],
  });
  expect(warnings).toEqual([
    expect.stringMatching(/^2: Store.manager_id is made optional/),
    expect.stringMatching(/^3: The trigger t/),
  ]);
});

it("runs a folder of migrations in order, and not their way back", async () => {
  const { entities, warnings } = await sql(
    "CREATE TABLE a (id serial PRIMARY KEY, x int UNIQUE, y int CHECK (y > 0), z int); CREATE TABLE b (a int REFERENCES a); CREATE TABLE c (n int);",
    {
      "2.sql": `ALTER TABLE a RENAME TO items; ALTER TABLE items RENAME COLUMN y TO size; ALTER TABLE items DROP COLUMN z,
        ALTER x TYPE bigint, ALTER x SET NOT NULL; DROP TABLE c; ALTER TABLE b ADD COLUMN id uuid PRIMARY KEY;
-- +goose Down
        DROP TABLE items;`,
      "2.down.sql": "DROP TABLE b;",
    },
  );
  expect(entities).toEqual({
    Item: ["id: int primary generated", "x: bigint unique", "size: int? min 1"],
    B: ['table "b"', 'a: Item? column "a"', "id: uuid primary"],
  });
  expect(warnings).toEqual([]);
});

it("orders numbered files by number, and needs no semicolons", async () => {
  const { entities } = await imported("V10__b.sql", "ALTER TABLE bs ADD n int", {
    "V2__a.sql": "CREATE TABLE ones (id uuid PRIMARY KEY) CREATE TABLE bs (id uuid PRIMARY KEY)",
  });
  expect(entities).toEqual({ One: ["id: uuid primary"], B: ["id: uuid primary", "n: int?"] });
});

it("weakens what check refuses, and says so at the source's line", async () => {
  const { entities, warnings } = await sql(`CREATE TABLE pairs (a int, b int, PRIMARY KEY (a, b));
    CREATE TABLE _users (a int, b int, FOREIGN KEY (a, b) REFERENCES pairs,
      data json UNIQUE,
      code varchar(2) DEFAULT 'long');`);
  expect(entities.User).toEqual([
    'table "_users2"',
    "a: int?",
    "b: int?",
    "data: json?",
    "code: string? max 2",
  ]);
  expect(warnings).toEqual([
    "2: _users has no primary key, so one is added.",
    expect.stringMatching(/^2: The foreign key of _users \(a, b\) to pairs is left out/),
    expect.stringMatching(/^2: _users is _users2 in the database/),
    expect.stringMatching(/^3: "unique" of _users.data is left out/),
    expect.stringMatching(/^4: The default "long" of _users.code is left out: .* longer than 2/),
  ]);
});

it.each([
  ["CREATE TABLE a (id int);\nCREATE TABLE b (\n id int,", '2: This "(" is never closed.'],
  ["CREATE TABLE a (\n name text DEFAULT 'x);", "2: This ' is never closed."],
  ["SELECT 1;", "undefined: It declares no table."],
  [`CREATE TABLE a (n int CHECK ${"(".repeat(5000)}`, "1: Brackets are more than 200 deep."],
])("refuses a broken script (%#)", async (text, error) => {
  expect(await sql(text)).toMatchObject({ spec: undefined, errors: [error] });
});

it("is not misled about the dialect by a comment", async () => {
  const { entities } = await sql(`/* You are about to drop the table \`old\`. */
    CREATE TABLE Paths (id serial PRIMARY KEY, rootDir text NOT NULL DEFAULT 'C:\\');`);
  expect(entities.Path[1]).toBe('rootDir: text = "C:\\\\" column "rootdir"');
});

it("refers to the users who sign in where Supabase does, and never by bytes", async () => {
  const { entities, warnings } =
    await sql(`create table files (id uuid primary key references auth.users, hash bytea unique);
    create table copies (id serial primary key, hash bytea references files (hash));`);
  expect(entities.File[0]).toBe('user: User primary column "id"');
  expect(entities.Copy[1]).toBe("hash: bytes?");
  expect(warnings).toEqual([expect.stringMatching(/^2: The foreign key of copies .* bytes/)]);
});
