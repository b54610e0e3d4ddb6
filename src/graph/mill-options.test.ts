import { expect, it } from "vitest";
import { colours, testMill, wordList } from "../../test/support/word-list.ts";
import { createMill, runSuite, SpecmillError } from "../index.ts";

const node = { name: "a", after: "emit", run() {} };

it.each([
  [{ blueprints: ["name"] }, /blueprints.*give the blueprint itself/],
  [{ blueprints: [null] }, /blueprints/],
  [{ blueprints: [{ ...wordList, emit: "emit.js" }] }, /emit: give a function/],
  [{ blueprints: [{ ...wordList, schema: { type: "object" } }] }, /give a zod schema/],
  [{ nodes: [null] }, /give the node itself/],
  [{ nodes: [{ ...node, state: { count: 0 } }] }, /state: give a zod object/],
  [{ prompts: { analyst: 3 } }, /prompts.analyst/],
  [{ prompts: null }, /"prompts" must be/],
  [{ search: { folders: "grammars" } }, /search/],
  [{ budget: { dollars: 3 } }, /budget/],
  [{ maxRepairs: -1 }, /maxRepairs/],
  [{ pool: {} }, /pool/],
  [{ model: [null] }, /model/],
  [{ models: { analyst: 3 } }, /model/],
])("refuses %j", async (options, message) => {
  const error = await testMill(options).catch((thrown) => thrown);
  expect([error instanceof SpecmillError, error.message]).toEqual([true, expect.stringMatching(message)]);
});

it("refuses what is no options at all, at every entry", async () => {
  const mill = await testMill();
  const calls = [
    () => createMill(null),
    () => mill.start(),
    () => mill.start({ input: colours, signal: "stop" }),
    () => mill.resume("run", null),
    () => runSuite("suite.yaml", { blueprints: ["name"] }),
  ];
  for (const call of calls)
    await expect(call()).rejects.toMatchObject({ diagnostics: [{ code: "run/bad-option" }] });
});
