import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { parse } from "yaml";
import { readFiles, scratch, writeFiles } from "../../../test/support/folders.ts";
import { createMill, runSuite } from "../../index.ts";
import { scriptedModel } from "../../testing/index.ts";
import { examples } from "./examples.ts";

async function start(options, model) {
  const mill = await createMill({ home: scratch(), model });
  onTestFinished(() => mill.close());
  return mill.start({ yes: true, ...options });
}

const text = (value) => ({ text: JSON.stringify(value) });
const file = (mapping) => ({ name: "m.mapping.json", ...text(mapping) });
const pair = {
  input: text({ first: "Ada", last: "Byron", unit: "EUR" }),
  output: text({ name: "Ada Byron", unit: "EUR" }),
};
const name = { $join: { parts: [{ $ref: "$.first" }, { $ref: "$.last" }], sep: " " } };
const failures = ({ checks }) =>
  checks
    .filter(({ status }) => status === "failed")
    .map(({ detail }) => detail)
    .join("\n");

describe("the mapping blueprint", () => {
  it("builds a file with no model, and its folder again to the same bytes, held to the examples there", async () => {
    const out = join(scratch(), "out");
    const input = { path: "examples/mapping/reservations.mapping.json" };
    expect(await start({ input, examples: ["examples/mapping"], out })).toMatchObject({
      status: "delivered",
      usage: { calls: 0 },
    });
    const files = readFiles(out);
    expect(files["reservations.mapping.json"]).toBe(readFileSync(input.path, "utf8"));
    expect(files["README.md"]).toContain(
      "| `$[*].paidCents` | `$.Reservations[*].Payments[*].Cents` | `$sum` |",
    );
    const again = await start({ input: { path: out }, out, verify: "static" });
    expect(new Set(again.files.map(({ action }) => action))).toEqual(new Set(["keep"]));

    writeFiles(out, {
      "examples/reservations.out.json": files["examples/reservations.out.json"]
        .replace("12550", "1")
        .replace('"email": "none", ', ""),
    });
    expect(failures(await start({ input: { path: out }, out }))).toBe(
      '$[0].paidCents: expected 1, but got 12550\n$[1].email: not expected; got "none"',
    );
  });

  it.each([
    [{ $literal: { name: "Ada Byron", unit: "EUR" } }, "No part of the output comes from the input."],
    [
      { name: "Ada Byron", unit: { $ref: "$.unit" } },
      '$.name is still "Ada Byron" when $.first becomes "Adax".',
    ],
    [{ name, unit: "EUR" }, '$.unit is still "EUR"'],
  ])("fails a mapping that repeats its example: %j", async (mapping, why) => {
    const result = await start({ input: file(mapping), examples: [pair] });
    expect([result.status, failures(result)]).toEqual(["failed", expect.stringContaining(why)]);
  });

  it("sends a scripted architect's echo back, and delivers the repair", async () => {
    const design = (mapping) => ({
      decisions: [{ summary: "Map it", reason: "Asked for.", alternatives: [] }],
      spec: { name: "people", mapping: JSON.stringify(mapping) },
      coverage: [{ requirement: "R1", status: "covered", how: "name" }],
    });
    const tried = { input: '{"last":"Hopper"}', output: '{"name":"Hopper","unit":"EUR"}', fails: false };
    const model = scriptedModel([
      {
        reason: "JSON to JSON.",
        kind: "mapping",
        requirements: [{ text: "Join the names.", examples: [] }],
        assumptions: [],
        questions: [],
      },
      design({ name, unit: "EUR" }),
      { checks: [{ name: "one name", covers: ["R1"], case: tried }], risks: [] },
      design({ name, unit: { $literal: "EUR" } }),
    ]);
    const result = await start({ input: { text: "Map people, always in euros" }, examples: [pair] }, model);
    expect([result.status, failures(result)]).toEqual(["delivered", ""]);
    expect(JSON.stringify(model.prompts[1])).toContain("Ada Byron");
    model.assertDone();
  });

  it("builds its example as a TypeScript function", async () => {
    const result = await start({
      input: text({ specmill: 1, kind: "mapping", spec: examples[0].spec }),
      target: "typescript",
    });
    expect(result.checks.map(({ status }) => status)).toEqual(new Array(6).fill("passed"));
    expect(result.files.find(({ path }) => path === "src/index.ts").content).toContain(
      "export function mapInvoices(input: Input)",
    );
  });
});

it("grades an eval case on inputs that the scripted agents did not see", async () => {
  const { tests } = parse(readFileSync("evals/mapping.yaml", "utf8"));
  const test = tests.find(({ description }) => description === "Ticket states");
  const state = { $enum: { value: { $var: "t.status" }, cases: { 2: "open", 5: "done" } } };
  const mapping = {
    $map: { over: { $ref: "$.tickets" }, as: "t", to: { id: { $concat: ["HD-", { $var: "t.id" }] }, state } },
  };
  const model = scriptedModel([
    {
      reason: "JSON.",
      kind: "mapping",
      requirements: [{ text: "Map.", examples: [] }],
      assumptions: [],
      questions: [],
    },
    {
      decisions: [{ summary: "Map it", reason: "Asked for.", alternatives: [] }],
      spec: { name: "tickets", mapping: JSON.stringify(mapping) },
      coverage: [{ requirement: "R1", status: "covered", how: "all" }],
    },
    {
      checks: [{ name: "none", covers: ["R1"], case: { input: "{}", output: "[]", fails: false } }],
      risks: [],
    },
  ]);
  const report = JSON.stringify(await runSuite({ tests: [test] }, { model, home: scratch() }));
  expect(report).toContain('"pass":true');
  expect(report).toContain('$[0].state: expected \\"waiting\\", but got null');
});
