import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratch, writeFiles } from "../../test/support/folders.ts";
import { colours, request, says, testMill, wordList } from "../../test/support/word-list.ts";
import { defineNode } from "../index.ts";
import { scriptedModel } from "../testing/index.ts";

const PRIMARY = ["red", "green", "blue"];
const smooth = (words = PRIMARY) => [says.analyst(), says.architect(words), says.techLead()];
const alike = { text: "a list of the primary colours, like red, for painters" };

/** Runs that share one store, each with its own script. */
function sharing(millOptions = {}) {
  const home = scratch();
  return async (script, options = {}) => {
    const model = scriptedModel(script);
    const mill = await testMill({ home, model, ...millOptions });
    return {
      mill,
      prompts: model.prompts,
      result: await mill.start({ input: request, yes: true, ...options }),
    };
  };
}

describe("a later run", () => {
  it("is given the verified spec and the choices, says that it was built, and logs what it was given", async () => {
    const run = sharing();
    const first = await run(smooth([...PRIMARY, "vermilion"]));
    const { mill, prompts, result } = await run(smooth(), { input: alike });
    expect(prompts[1]).toContain('"vermilion"');
    expect(prompts[1]).toContain("Instead of: A pattern");
    expect(prompts[2]).not.toContain("vermilion");
    expect(result.diagnostics).toMatchObject([
      { code: "run/built-before", message: expect.stringContaining(first.result.run) },
    ]);
    const learned = (await mill.memory.list()).filter((memory) => memory.run === first.result.run);
    expect(learned).toContainEqual(
      expect.objectContaining({ type: "spec", kind: "word-list", scope: "default" }),
    );
    const decision = (await mill.log(result.run)).find(({ node, prompt }) => node === "architect" && prompt);
    expect(decision.memories.toSorted()).toEqual(learned.map(({ id }) => id).toSorted());
  });

  it.each([
    ["one that was not run", { verify: "static" }, {}],
    ["one that failed", { accept: { text: "mauve" }, maxRepairs: 0 }, {}],
    ["another scope's", { scope: "acme" }, {}],
    ["one for something else", {}, { input: { text: "names of tools in a shed, red handles or not" } }],
  ])("is not given %s", async (_, first, second) => {
    const run = sharing();
    await run(smooth([...PRIMARY, "vermilion"]), first);
    expect((await run(smooth(), second)).prompts.join()).not.toContain("vermilion");
  });

  it("gets the blueprint's starter example while nothing is remembered", async () => {
    const examples = [
      { request: "dog breeds", spec: { name: "dogs", words: ["collie"] } },
      { request: "web colours", spec: { name: "web", words: ["teal"] } },
    ];
    const { prompts } = await sharing({ blueprints: [{ ...wordList, examples }] })(smooth());
    expect(prompts[1]).toContain("teal");
    expect(prompts[1]).not.toContain("collie");
  });

  it("keeps examples within the budget", async () => {
    const run = sharing();
    await run(smooth([...PRIMARY, ...Array.from({ length: 3000 }, (_, index) => `shade${index}`)]));
    expect((await run(smooth(), { input: alike })).prompts[1]).not.toContain("shade");
  });

  it("has the analyst recall answers, revisions and feedback", async () => {
    const run = sharing();
    const asks = says.analyst({
      questions: [{ question: "Of light or paint?", assumption: "Light.", contradiction: false }],
    });
    const { mill, result } = await run(
      [asks, says.analyst(), says.architect(PRIMARY), says.architect(PRIMARY, ["R3"])],
      { yes: false },
    );
    await mill.resume(result.run, { answer: "Always paint." });
    await mill.resume(result.run, { revise: "Use British spelling." });
    await mill.feedback(result.run, "Keep lists short.");
    const [analyst] = (await run(smooth(), { input: alike })).prompts;
    for (const said of ["Always paint.", "Use British spelling.", "Keep lists short."])
      expect(analyst).toContain(said);
  });

  it("has the architect recall what mended the same diagnostic", async () => {
    const run = sharing();
    await run([
      says.analyst(),
      says.architect(["dark red"]),
      says.architect([...PRIMARY, "dark-red"]),
      says.techLead(),
    ]);
    const { prompts } = await run([says.analyst(), says.architect(["pale blue"]), ...smooth().slice(1)], {
      input: alike,
    });
    expect(prompts[2]).toMatch(/What mended such problems before[\s\S]*\+ words: \\"dark-red/);
  });

  it("has the tech lead recall a check that caught a fault", async () => {
    const run = sharing();
    const caught = [
      says.techLead(["ultramarine"]),
      says.verifier({ "knows ultramarine": "spec" }),
      says.architect(["red", "ultramarine"]),
    ];
    await run([says.analyst(), says.architect(["red"]), ...caught]);
    expect((await run(smooth(), { input: alike })).prompts[2]).toContain("ultramarine");
  });

  it("shows the edit that mended a failure when it comes back, with no model", async () => {
    const [run, dir] = [sharing(), scratch({ sample: "mauve" })];
    const build = async (words) => {
      writeFiles(dir, { "my.words": words });
      return (await run([], { input: { path: join(dir, "my.words") }, accept: join(dir, "sample") })).result;
    };
    expect((await build("red")).diagnostics).toEqual([]);
    expect(await build("red\nmauve")).toMatchObject({ status: "delivered", diagnostics: [] });
    expect((await build("green")).diagnostics).toMatchObject([
      { code: "run/known-remedy", hint: '+ words: "mauve"' },
    ]);
  });
});

it("a run that needs no recall embeds nothing, and what it learned is indexed by the first search", async () => {
  const embedded = [];
  const embeddings = {
    embedDocuments: async (texts) => embedded.push(...texts) && texts.map(() => [1, 0]),
    embedQuery: async (text) => embedded.push(text) && [1, 0],
  };
  const mill = await testMill({ embeddings });
  await mill.start({ input: colours, accept: { text: "red" }, yes: true });
  expect(embedded).toEqual([]);
  expect(await mill.memory.recall("colours")).toMatchObject([{ type: "spec" }]);
  expect(embedded.join()).toContain("colours.words");
});

it("a custom node recalls within the run's scope, and with memory off nothing is learned", async () => {
  const found = [];
  const nodes = [
    defineNode({
      name: "n",
      after: "check",
      run: async (_, { recall }) => void found.push(...(await recall("house style"))),
    }),
  ];
  const mill = await testMill({ nodes });
  for (const scope of ["a", "b"]) await mill.memory.remember({ text: `The house style of ${scope}`, scope });
  await mill.start({ input: colours, scope: "a" });
  expect(found.map(({ scope }) => scope)).toEqual(["a"]);

  const forgetful = await testMill({ memory: false });
  await forgetful.start({ input: colours, accept: { text: "red" }, yes: true });
  expect(await forgetful.memory.list()).toEqual([]);
});
