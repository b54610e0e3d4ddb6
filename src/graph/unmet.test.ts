import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readFiles, scratch } from "../../test/support/folders.ts";
import { colours, request, says, testMill, wordList } from "../../test/support/word-list.ts";
import { builtInBlueprints } from "../blueprints/built-in.ts";
import { exitStatusOf } from "../cli/exit-status.ts";
import { defineNode } from "../index.ts";
import { openStore } from "../store/store.ts";
import { scriptedModel } from "../testing/index.ts";
import { findDrift } from "../workspace/drift.ts";

const analysis = says.analyst({
  requirements: [
    { text: "Knows the primary colours.", examples: [], added: false },
    { text: "Sings them.", examples: [], added: true },
    { text: "Knows them in <every> language.", examples: [], added: false },
  ],
});
const design = (coverage, words = ["red", "blue"]) => ({
  ...says.architect(words),
  coverage: Object.entries(coverage).map(([requirement, status]) => ({
    requirement,
    status,
    how: "It is a list.",
  })),
});
const falling = () => [
  analysis,
  design({ R1: "covered", R2: "out-of-scope", R3: "partial" }),
  says.techLead(["blue"], []),
];
const readme = (out) => readFileSync(join(out, "README.md"), "utf8");
const edit = (out, change) => writeFileSync(join(out, "README.md"), change(readme(out)));
const texts = ({ unmet }) => unmet.map(({ text }) => text);
const actions = ({ files }) => [...new Set(files.map(({ action }) => action))];

async function delivered(more = [], options = {}) {
  const [model, out] = [scriptedModel([...falling(), ...more]), join(scratch(), "out")];
  const mill = await testMill({ model, ...options });
  const result = await mill.start({ input: request, out, yes: true, allowNative: true });
  const again = (how = {}) => mill.start({ input: { path: out }, out, yes: true, allowNative: true, ...how });
  return { model, mill, out, result, again };
}

describe("an unmet requirement", () => {
  it("is in the result, the log and the README, the user's before the analyst's", async () => {
    const { result, out, mill, model } = await delivered();
    expect([result.status, exitStatusOf(result)]).toEqual(["delivered", 0]);
    expect(result.unmet).toEqual([
      {
        requirement: "R3",
        text: "Knows them in <every> language.",
        why: "Met only in part: It is a list.",
        cause: "partial",
      },
      {
        requirement: "R2",
        text: "Sings them.",
        why: "Out of scope: It is a list.",
        cause: "out-of-scope",
        added: true,
      },
    ]);
    expect(result.requirements).toMatchObject([{}, { added: true }, { partial: "It is a list." }]);
    expect(readme(out)).toMatch(
      /^# colours\n\n<!-- specmill:unmet.*&lt;every>.*Sings them. \(the analyst's addition\).*-->\n\nOne\./s,
    );
    expect(JSON.stringify(await mill.log(result.run))).toContain("Sings them.");
    expect(model.prompts[2]).toContain("Met only in part");
    expect(await findDrift(out)).toEqual([]);
  });

  it("outlasts a rebuild, a move and a copy, with no model", async () => {
    const { result, out, again } = await delivered();
    const before = readFiles(out);
    for (const how of [{}, { verify: "static" }, { input: { path: join(out, "specmill.spec.json") } }]) {
      const rebuilt = await again(how);
      expect([texts(rebuilt), actions(rebuilt)]).toEqual([texts(result), ["keep"]]);
    }
    expect(readFiles(out)).toEqual(before);
    expect((await again({ strict: true })).status).toBe("failed");

    const [moved, copy] = [`${out}-moved`, scratch()];
    renameSync(out, moved);
    await (await testMill()).start({ input: { path: moved }, out: copy, yes: true, allowNative: true });
    expect(readme(copy)).toBe(before["README.md"]);
  });

  it("is not passed on to another spec that is built into the folder", async () => {
    const { out, again } = await delivered();
    expect((await again({ input: colours })).unmet).toEqual([]);
    expect(readme(out)).not.toContain("unmet");
  });

  it.each(["\n", "\r\n"])("goes when a change meets it, and hand edits beside it stay (%j)", async (end) => {
    const change = (id, words) => [
      design({ R2: "covered", [id]: "covered" }, words),
      says.techLead(["blue"], []),
    ];
    const { out, again, model } = await delivered([
      ...change("U1", ["blue", "bleu", "blau"]),
      ...change("U1", ["blue"]),
    ]);
    edit(out, (text) => text.replace("# colours", "# Mine").replace("One.", "First.").replaceAll("\n", end));

    expect(texts(await again({ change: "Add languages" }))).toEqual(["Sings them."]);
    expect(model.prompts[3]).toContain('"id": "U2"');
    expect(readme(out)).toMatch(/^# Mine\s+<!--.*Sings.*-->\s+First\..*knows 3 words/s);
    expect(readme(out)).not.toContain("every");

    const last = await again({ change: "Sing", strict: true });
    expect([last.status, last.unmet]).toEqual(["delivered", []]);
    expect(readme(out)).toBe("# Mine\n\nFirst.\n\nTwo.\n\nIt knows 1 words.\n".replaceAll("\n", end));
  });

  it("comes back into a README from which it was deleted, but words inside it are kept", async () => {
    const { out, again } = await delivered();
    const whole = readme(out);
    edit(out, (text) => text.replace(/<!--.*-->\n\n/s, ""));
    await again();
    expect(readme(out)).toBe(whole);
    edit(out, (text) => text.replace("Sings them.", "Sings them, see ticket 7."));
    await again();
    expect(readme(out)).toContain("ticket 7");
  });

  it("gets a README of its own in a kind that has none", async () => {
    const emit = (spec, options) => wordList.emit(spec, options).slice(1);
    const { out } = await delivered([], { blueprints: [{ ...wordList, emit }] });
    expect(readme(out)).toContain("Sings them.");
  });

  it("can be a wish of a structured input that no model met", async () => {
    const wishes = () => [{ text: "Be polite.", place: { file: "colours.words" } }];
    const mill = await testMill({ model: [], blueprints: [{ ...wordList, wishes }] });
    const out = scratch();
    for (const input of [colours, { path: out }]) {
      const { unmet } = await mill.start({ input, out, accept: { text: "red" }, yes: true });
      expect(unmet).toMatchObject([{ text: "Be polite.", cause: "not-covered" }]);
    }
  });

  it("is read from a result that an earlier release stored", async () => {
    const home = scratch();
    const { mill, result } = await delivered([], { home });
    const store = await openStore({ home });
    const stored = (await store.runs.get(result.run)).result;
    await store.runs.update(result.run, {
      result: { ...stored, result: { ...result, unmet: undefined, risks: undefined } },
    });
    await store.close();
    expect(await mill.status(result.run)).toMatchObject({ unmet: [{ text: "Sings them." }], risks: [] });
  });
});

describe("skipped checks", () => {
  const skip = (name, subject) => ({ name, subject, status: "skipped", detail: "No rows were found." });
  const checks = [
    skip("a1", "Room"),
    { name: "a2", subject: "Room", status: "passed" },
    skip("b1", "Loan"),
    skip("b2", "Fine"),
  ];
  const skipping = (verify = () => checks) => testMill({ blueprints: [{ ...wordList, verify }] });

  it("name first what was never exercised, in the very plan that is approved", async () => {
    const [mill, out] = [await skipping(), scratch()];
    const plan = await mill.start({ input: colours, out, dryRun: true });
    expect(texts(plan)).toEqual(["Never exercised: Loan, Fine", "Skipped: a1"]);
    const { patch } = plan.waiting.diff.find(({ path }) => path === "README.md");
    expect((await mill.resume(plan.run, { approve: plan.waiting.token })).status).toBe("delivered");
    expect(readme(out)).toContain("Never exercised: Loan, Fine");
    expect(patch).toContain(readme(out).replace(/^(?=.|\n)/gm, "+"));
  });

  it("stay in the README until they are run, and do not count under static verification", async () => {
    let found = checks;
    const [mill, out] = [await skipping(() => found), scratch()];
    const build = (how = {}) => mill.start({ input: { path: out }, out, yes: true, ...how });
    expect(await build({ input: colours, out: null, verify: "static", strict: true })).toMatchObject({
      status: "delivered",
      unmet: [],
    });
    await build({ input: colours, verify: "static" });
    await build();
    expect(readme(out)).toContain("Never exercised");
    expect([actions(await build()), actions(await build({ verify: "static" }))]).toEqual([
      ["keep"],
      ["keep"],
    ]);
    found = [{ name: "all", status: "passed" }];
    expect((await build()).unmet).toEqual([]);
    expect(readme(out)).not.toContain("unmet");
  });

  it("do not let an edit that was made during verification into the plan", async () => {
    const out = scratch();
    const seen = [];
    const mill = await skipping(({ dir }) => {
      if (seen.push(readme(dir)) === 2) edit(out, (text) => `${text}Mine.\n`);
      return checks;
    });
    await mill.start({ input: colours, out, yes: true });
    await mill.start({ input: { ...colours, text: "red\n" }, out, yes: true });
    expect(seen).toHaveLength(3);
    expect(seen[2]).toContain("Mine.");
  });

  it("include a custom node's", async () => {
    const nodes = [
      defineNode({ name: "scan", before: "plan-gate", run: () => ({ checks: [skip("scan")] }) }),
    ];
    const { files } = await (await testMill({ nodes })).start({ input: colours, yes: true });
    expect(files.find(({ path }) => path === "README.md").content).toContain("Skipped: scan");
  });
});

describe("a strict run", () => {
  it("delivers nothing, and exits with 1", async () => {
    const [mill, out] = [await testMill({ model: scriptedModel(falling()) }), scratch()];
    const result = await mill.start({ input: request, out, yes: true, allowNative: true, strict: true });
    expect(result).toMatchObject({ failure: { cause: "check" }, files: [], unmet: [{}, {}] });
    expect([exitStatusOf(result), readFiles(out)]).toEqual([1, {}]);
  });

  it("can begin at the plan gate", async () => {
    const [mill, out] = [await testMill({ model: scriptedModel(falling()) }), scratch()];
    const { run, waiting } = await mill.start({ input: request, out, dryRun: true });
    const result = await mill.resume(run, { approve: waiting.token, strict: true });
    expect([exitStatusOf(result), readFiles(out)]).toEqual([1, {}]);
  });
});

it("gives the risks of a plan that --yes passed, in the result and the log", async () => {
  const risks = () => [{ level: "high", summary: "Anyone may delete." }];
  const { result, mill } = await delivered([], { blueprints: [{ ...wordList, risks }] });
  expect(result.risks.map(({ level }) => level)).toEqual(["high", "low"]);
  expect(await mill.log(result.run)).toContainEqual(
    expect.objectContaining({
      summary: "Accept a high risk: Anyone may delete.",
      reason: expect.stringContaining("--yes"),
    }),
  );
});

it("fails an acceptance check that the blueprint did not run, and asks no model about it", async () => {
  const { result, model } = await delivered([], { blueprints: [{ ...wordList, verify: () => [] }] });
  model.assertDone();
  expect(result.failure).toEqual({ cause: "check", resumable: false });
  expect(result.checks.at(-1)).toMatchObject({ name: "knows blue", status: "failed" });
});

it("tells the analyst what each kind can and cannot do", async () => {
  const { model } = await delivered([], { blueprints: [{ ...wordList, abilities: "It cannot sing." }] });
  for (const { abilities } of [...builtInBlueprints, { abilities: "It cannot sing." }])
    expect(model.prompts[0]).toContain(abilities.trim());
});

it("shows a model the same failure in the same words on every run", async () => {
  const verify = (staged, acceptance) =>
    wordList.verify(staged, acceptance).map((check) => ({
      ...check,
      detail: `${staged.dir}/a.js: ${crypto.randomUUID()} at ${new Date(Math.floor(Date.now() / 2) * 2 + 1).toISOString()}`,
    }));
  const prompts = async () => {
    const model = scriptedModel([
      ...[says.analyst(), says.architect(["red"]), says.techLead()],
      ...[says.verifier({ "knows blue": "spec" }), says.architect(["red", "blue"])],
    ]);
    await (await testMill({ model, blueprints: [{ ...wordList, verify }] })).start({
      input: request,
      yes: true,
    });
    model.assertDone();
    return model.prompts;
  };
  const first = await prompts();
  expect(first[3]).toContain("<tmp>/a.js: <id-1> at <time>");
  expect(await prompts()).toEqual(first);
});
