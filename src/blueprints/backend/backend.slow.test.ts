import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { scratch } from "../../../test/support/folders.ts";
import { describeNeeding, postgres, sampleSpecs } from "../../../test/support/needs.ts";
import { SpecMaker } from "../../../test/support/random-specs.ts";
import { builtService, fixture, notPassed } from "../../../test/support/services.ts";
import { createMill } from "../../index.ts";
import { scriptedModel } from "../../testing/index.ts";
import { examples } from "./examples.ts";
import { backend } from "./index.ts";

async function verified(given, own?) {
  const service = await builtService(given, own);
  onTestFinished(service.remove);
  expect(notPassed(service.checks)).toBe("");
  return backend.verify(service, []);
}

// A server is quicker than an embedded database, on which a sample is tried too.
beforeEach(() => void vi.stubEnv("SPECMILL_VERIFY_DATABASE_URL", postgres.url));

const sample = (name) => readFileSync(join(sampleSpecs.dir, name), "utf8");

describeNeeding(sampleSpecs.present ? postgres : sampleSpecs, "the samples", () => {
  it.each([
    ["booking.mill", "embedded", ""],
    ["clinic.mill", "real", postgres.url],
  ])("%s passes every check on %s PostgreSQL", async (name, _, url) => {
    vi.stubEnv("SPECMILL_VERIFY_DATABASE_URL", url);
    expect(notPassed(await verified(sample(name)))).toBe("");
  });
});

describe("a generated service", () => {
  it("passes every check with names and texts that break generators", async () => {
    expect(notPassed(await verified(fixture("awkward")))).toBe("");
  });

  it("fails no check with every type and every function", async () => {
    const checks = await verified(fixture("catalogue"));
    // No rows can be found that break three of its rules.
    expect(notPassed(checks.filter(({ status }) => status !== "skipped"))).toBe("");
    expect(checks.filter(({ status }) => status === "skipped").map(({ subject }) => subject)).toEqual([
      "Optional",
      "List",
      "Item",
    ]);
  });

  it("fails no check where rules on both sides count a many-to-many relation", async () => {
    const checks = await verified(`service Tags
      Tag { limit: int min 0, bookings: Booking[] many to many, rule "Too many": count(bookings) <= limit }
      Booking { tags: Tag[] many to many, rule "A tag is full": all(tags, count(bookings) <= limit) }`);
    expect(notPassed(checks.filter(({ status }) => status !== "skipped"))).toBe("");
  });

  it("fails the checks that it should, once faults are put into it", async () => {
    const at = (part) => `src/modules/loan/loan.${part}.ts`;
    const checks = await verified(examples[0].spec, (files) => ({
      [at("rules")]: files[at("rules")]
        .replace("<= 14", "<= 14 || row.until > row.from")
        .replace("row.until > row.from\n", "row.until !== ''\n")
        .replace(/row.until > row.from &&/, "row.until !== '' &&")
        .replace(', by: ["keeper"]', ""),
      [at("repository")]: files[at("repository")].replace(
        "access: loanAccess",
        'access: { ...loanAccess, read: { all: ["authenticated"] } }',
      ),
      "src/migrations/0002-create-tables.ts": files["src/migrations/0002-create-tables.ts"]
        .replace(/,\n.*EXCLUDE.*/, "")
        .replace('DROP TABLE "tools", ', "DROP TABLE "),
    }));
    expect(checks.filter(({ status }) => status === "failed").map(({ name }) => name)).toEqual(
      expect.arrayContaining([
        "its migrations go up, down and up",
        'Loan: holds a new row to "A loan lasts from 1 to 14 days"',
        "Loan: no two overlap in from, until per tool",
        "Loan: keeper moves it from requested to out",
        "Loan: member cannot move its own from requested to out",
        "Loan: member reaches only what it may of the rows of others",
      ]),
    );
  });

  const seeds = Number(process.env.SPECMILL_TEST_SEEDS ?? 2);
  it.each(Array.from({ length: seeds }, (_, index) => index + 1))(
    "of the random spec %i compiles, lints and fails no check",
    async (seed) => {
      const checks = await verified({ ...new SpecMaker(seed).spec(), modules: ["client"] });
      expect(notPassed(checks.filter(({ status }) => status === "failed"))).toBe("");
    },
  );
});

describe("day two", () => {
  it("reproduces a logged error, mends the spec, migrates old rows, and keeps a hand edit", async () => {
    const text = "Guest {\n  name: string max 5\n}\n";
    const step = {
      name: "a long name",
      as: "admin",
      method: "POST",
      endpoint: "/guests",
      headers: [],
      body: '{"name": "Alexandra"}',
      status: [201],
      expect: [],
      extract: [],
    };
    const model = scriptedModel([
      (prompt) => {
        expect(prompt).toContain("The log points to: Guest.name.");
        expect(prompt).not.toContain("hunter22");
        return {
          checks: [{ name: "takes a long name", covers: ["R2"], case: { steps: [step] } }],
          risks: [],
        };
      },
      { verdicts: [{ check: "takes a long name", reason: "Names are longer", fault: "spec" }] },
      {
        decisions: [{ summary: "Allow 80", reason: "Names are longer", alternatives: [] }],
        spec: { entities: [{ name: "Guest", fields: [{ name: "name", type: "string", max: 80 }] }] },
        coverage: [],
      },
    ]);
    const mill = await createMill({ home: scratch(), model });
    onTestFinished(() => mill.close());
    const out = join(scratch(), "inn");
    await mill.start({ input: { text, name: "inn.mill" }, out, yes: true, verify: "static" });
    const edited = join(out, "src/modules/guest/guest.schemas.ts");
    writeFileSync(
      edited,
      `${readFileSync(edited, "utf8").replaceAll('"', "'").replaceAll("  ", "\t")}const unused = 1;\n`,
    );

    const errorLog =
      "POST /guests with Authorization: Bearer hunter22 gave 400: name: Must have at most 5 characters";
    const design = await mill.start({ input: { path: out }, errorLog });
    expect(design.waiting).toMatchObject({
      for: "design",
      design: expect.stringContaining("+   name: string max 80"),
    });
    const result = await mill.resume(design.run, { yes: true });
    expect([result.status, notPassed(result.checks)]).toEqual(["delivered", ""]);
    expect(result.checks.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["old rows survive the migration and its rollback", "takes a long name"]),
    );
    expect(readFileSync(edited, "utf8")).toMatch(/\tname: value.text\(\{ max: 80[\s\S]*unused/);
    expect(await mill.memory.list({ types: ["remedy"] })).toMatchObject([{ data: { mendedBy: "Allow 80" } }]);
  });
});
