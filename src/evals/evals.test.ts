import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { scratch } from "../../test/support/folders.ts";
import { request, says, wordList } from "../../test/support/word-list.ts";
import { runSuite } from "../index.ts";
import { scriptedModel } from "../testing/index.ts";
import { formatHtml } from "./report/html.ts";
import { faultsOf } from "./report/wording.ts";
import { signTest, wilson } from "./statistics.ts";

const kind = { ...wordList, assertions: { knows: (word) => ({ word, known: true }) } };
const smooth = (words = ["red", "blue"]) => [says.analyst(), says.architect(words), says.techLead()];
const evaluate = (suite, options = {}) =>
  runSuite(suite, { home: scratch(), blueprints: [kind], concurrency: 1, ...options });
const suiteFile = (files) => join(scratch(files), Object.keys(files)[0]);
const verdicts = ({ cases }) => cases.map(({ assertions }) => assertions.map(({ pass }) => pass));
const colours = { description: "Colours", input: request, assert: [{ type: "knows", value: "teal" }] };
const WORDS = { "a.words": "red\n" };

describe("a case", () => {
  it("is graded by running what was built, on assertions that no agent sees: a wrong reply fails it", async () => {
    const [right, wrong] = [scriptedModel(smooth(["red", "blue", "teal"])), scriptedModel(smooth())];
    const providers = [
      { label: "right", model: right },
      { label: "wrong", model: wrong },
    ];
    const report = await evaluate({ providers, tests: [colours] });
    expect(report).toMatchObject({ ok: false, passed: 1, failed: 1, errors: 0 });
    expect(report.comparisons).toMatchObject([
      { variant: "wrong", against: "right", worse: ["Colours"], couldBeNoise: true },
    ]);
    expect(wrong.prompts.join()).not.toContain("teal");
  });

  it("says once why it was not delivered, however many assertions failed for that", async () => {
    const assert = [{ type: "delivered" }, ...["red", "blue"].map((value) => ({ type: "knows", value }))];
    const model = scriptedModel(["no", "no", "no"]);
    const { cases } = await evaluate({ providers: [{ label: "a", model }], tests: [{ ...colours, assert }] });
    expect(verdicts({ cases })).toEqual([[false, false, false]]);
    expect(faultsOf(cases[0])).toEqual([expect.stringMatching(/^delivered: It was not delivered/)]);
  });

  it("has every general assertion, each of which can fail", async () => {
    const pairs = [
      [{ type: "delivered" }, { type: "declined" }],
      [{ type: "not-asks" }, { type: "asks" }],
      [
        { type: "jsonpath", path: "$.spec.words[*]", value: "red" },
        { type: "jsonpath", path: "$.spec.words[*]", min: 3 },
      ],
      [
        { type: "jsonpath", path: "$.requirements[*].text", matches: "primary" },
        { type: "jsonpath", path: "$.nothing" },
      ],
      [
        { type: "file-contains", path: "README.md", value: "2 words" },
        { type: "file-contains", path: "nothing", value: "x" },
      ],
      [
        { type: "max-calls", value: 4 },
        { type: "max-calls", value: 3 },
      ],
      [
        { type: "max-repairs", value: 1 },
        { type: "max-repairs", value: 0 },
      ],
      [
        { type: "max-tokens", value: 1e6 },
        { type: "cost", threshold: 100 },
      ],
      [
        { type: "latency", threshold: 1e9 },
        { type: "latency", threshold: -1 },
      ],
      [
        { type: "javascript", value: "output.spec.name === 'colours'" },
        { type: "javascript", value: () => ({ pass: false }) },
      ],
      [
        { type: "not-knows", value: "teal" },
        { type: "not-javascript", value: "output.no.such" },
      ],
      [
        { type: "passes", value: { word: "dog", known: false } },
        { type: "not-accepts", value: "another kind's" },
      ],
      [
        { type: "llm-rubric", value: "It is short." },
        { type: "llm-rubric", value: "It is long." },
      ],
    ];
    const grades = [true, false].map((pass) => ({ reason: "So.", pass }));
    const model = scriptedModel([says.analyst(), says.architect(["a a"]), ...smooth().slice(1), ...grades]);
    const report = await evaluate({ tests: [{ input: request, assert: pairs.flat() }] }, { model });
    expect(verdicts(report)).toEqual([pairs.flatMap(() => [true, false])]);
    expect(report.cases[0].assertions.at(-1).modelGraded).toBe(true);
  });

  it.each([
    ["analyst", {}, [says.analyst()], { type: "jsonpath", path: "$.samples[*].text", value: "red" }],
    ["architect", {}, [says.architect(["teal"])], { type: "knows", value: "teal" }],
    [
      "repair",
      { spec: { name: "x", words: ["a b"] } },
      [says.architect(["teal"])],
      { type: "knows", value: "teal" },
    ],
    [
      "tech-lead",
      { spec: { name: "x", words: [] } },
      [says.techLead()],
      { type: "jsonpath", path: "$.acceptance[*]", min: 2 },
    ],
    [
      "verifier",
      {
        spec: { name: "x", words: [] },
        checks: [{ name: "c", covers: ["R1"], case: { word: "x", known: true } }],
      },
      [says.verifier({ c: "check" })],
      { type: "jsonpath", path: "$.checks[?@.name == 'c'].detail", matches: "Judged wrong" },
    ],
  ])("can run the %s alone", async (agent, state, script, assertion) => {
    const model = scriptedModel(script);
    const test = {
      agent,
      input: request,
      state: { kind: "word-list", requirements: ["One.", "Two."], ...state },
      assert: [assertion],
    };
    expect((await evaluate({ tests: [test] }, { model })).cases[0]).toMatchObject({
      status: "passed",
      firstTry: true,
    });
    model.assertDone();
  });

  it("counts an outage as an error, and nonsense as a failure", async () => {
    const providers = [
      { label: "down", model: [] },
      { label: "silly", model: scriptedModel(["a", "b", "c"]) },
    ];
    const report = await evaluate({ providers, tests: [colours] });
    expect(report.cases.map(({ status }) => status)).toEqual(["error", "failed"]);
    expect(report.variants.map(({ passRate }) => passRate)).toEqual([null, 0]);
  });
});

describe("a matrix", () => {
  it("crosses prompts, memory and repeats, and no case learns from another", async () => {
    const model = scriptedModel(Array.from({ length: 8 }, () => smooth(["red", "blue", "teal"])).flat());
    const suite = {
      prompts: [{ label: "ours" }, { label: "terse", analyst: "Be terse." }],
      memory: [false, true],
      memories: ["Lists of primary colours should be British."],
      repeat: 2,
      tests: [colours],
    };
    const report = await evaluate(suite, { model, cache: false });
    expect(report.variants.map(({ variant }) => variant)).toEqual(
      ["ours", "terse"].flatMap((label) =>
        ["off", "on"].map((memory) => `default · ${label} · memory ${memory}`),
      ),
    );
    for (const { variant, exchanges } of report.cases) {
      expect(exchanges[0].asked.startsWith("Be terse.")).toBe(variant.includes("terse"));
      expect(exchanges[0].asked.includes("British")).toBe(variant.endsWith("on"));
      expect(exchanges[1].asked).not.toContain("teal");
    }
  });

  it("caches by the whole prompt and the repeat", async () => {
    const home = scratch();
    const calls = async (more) => {
      const model = scriptedModel([says.analyst(), says.analyst()]);
      await evaluate(
        { tests: [{ agent: "analyst", input: request, assert: [{ type: "delivered" }] }], ...more },
        { model, home, cache: true },
      );
      return model.prompts.length;
    };
    expect([
      await calls({}),
      await calls({}),
      await calls({ repeat: 2 }),
      await calls({ prompts: [{ label: "x", analyst: "New." }] }),
    ]).toEqual([1, 0, 1, 1]);
  });

  it("resumes after an interruption without running finished cases again", async () => {
    const [home, stop] = [scratch(), new AbortController()];
    let ran = 0;
    const counting = { ...kind, emit: (spec) => ++ran && kind.emit(spec, {}) };
    const tests = ["a", "b"].map((text) => ({
      input: { text, name: "x.words" },
      assert: [{ type: "knows", value: text }],
    }));
    await expect(
      evaluate({ tests }, { home, blueprints: [counting], signal: stop.signal, onCase: () => stop.abort() }),
    ).rejects.toThrow();
    expect(await evaluate({ tests }, { home, blueprints: [counting], resume: true })).toMatchObject({
      passed: 2,
    });
    expect(ran).toBe(2);
  });
});

it("hands the host its prompts as a batch, records the replies, and replays them after a new blueprint", async () => {
  const other = { ...colours, description: "More", input: { text: `${request.text}, please` } };
  const file = suiteFile({ "suite.json": JSON.stringify({ tests: [colours, other] }) });
  const options = { model: "host", replies: scratch(), record: true };
  for (const reply of smooth(["red", "blue", "teal"])) {
    const { pending, ok } = await evaluate(file, options);
    expect([pending.length, ok]).toEqual([2, false]);
    expect(readFileSync(pending[0].promptFile, "utf8")).toContain("## The schema");
    for (const { replyFile } of pending) writeFileSync(replyFile, JSON.stringify(reply));
  }
  expect(await evaluate(file, options)).toMatchObject({ ok: true, passed: 2 });

  const replay = () =>
    evaluate(file, { frozen: true, blueprints: [kind, { ...kind, kind: "newer", recognises: () => false }] });
  expect(await replay()).toMatchObject({ ok: true, passed: 2, variants: [{ variant: "host" }] });
  writeFileSync(file, JSON.stringify({ tests: [{ ...colours, input: "something else entirely" }] }));
  expect((await replay()).cases).toMatchObject([
    { status: "error", diagnostics: [{ code: "eval/not-recorded" }] },
  ]);
});

describe("a suite", () => {
  const defaults =
    "defaultTest: { input: a.words, tags: all, assert: [{ type: knows, value: '{{word}}' }] }\n";

  it.each([
    ["cases.csv", '__description,word,__tags,__expected\nOne,red,x,max-calls: 0\n"Two, too",blue,,\n'],
    [
      "cases.csv",
      Buffer.from(
        "\uFEFFsep=;\r\n__description;word;__tags;__expected\r\nOne;red;x;max-calls: 0\r\n;;;\r\nTwo, too;blue\r\n",
        "utf16le",
      ),
    ],
    [
      "cases.jsonl",
      '{"description":"One","tags":"x","vars":{"word":"red"},"assert":[{"type":"max-calls","value":0}]}\n\n{"__description":"Two, too","word":"blue"}\n',
    ],
  ])("takes cases from %s, with defaults, tags and filters", async (name, table) => {
    const file = suiteFile({ "suite.yaml": `${defaults}tests: file://${name}\n`, [name]: table, ...WORDS });
    const report = await evaluate(file);
    expect(report.cases.map(({ description, tags }) => [description, tags])).toEqual([
      ["One", ["all", "x"]],
      ["Two, too", ["all"]],
    ]);
    expect(verdicts(report)).toEqual([[true, true], [false]]);
    expect((await evaluate(file, { tags: ["!x"] })).cases).toHaveLength(1);
    await expect(evaluate(file, { tags: ["x"], filter: "two" })).rejects.toThrow(
      /select none of the suite's 2 cases/,
    );
  });

  it("can be a TypeScript module", async () => {
    const module =
      'const word: string = "red"; export default { tests: [{ input: "a.words", assert: [{ type: "javascript", value: ({ spec }) => spec.words[0] === word }] }] };';
    expect((await evaluate(suiteFile({ "suite.ts": module, ...WORDS }))).ok).toBe(true);
  });

  it("is refused with every fault at its line, before any model is called", async () => {
    const text = `tests:
  - input: a fine request
    assert: [{ type: delivered }]
  - input: missing.abnf
    assert:
      - { type: acepts, value: x }
      - { type: max-calls }
      - { type: jsonpath, path: "$[" }
  - { input: a.words, asert: [] }
  - { input: a.words }
  - { input: "a {{thing}} list", vars: { other: 1 }, assert: [{ type: delivered }] }
  - { agent: repair, input: a.words, assert: [{ type: delivered }] }
`;
    const model = scriptedModel([]);
    const error = await evaluate(suiteFile({ "suite.yaml": text, ...WORDS }), { model }).catch(
      (thrown) => thrown,
    );
    expect(error.diagnostics.map(({ line }) => line)).toEqual([4, 6, 7, 8, 9, 10, 11, 12]);
    expect(error.message).toContain('Did you mean "accepts"?');
    model.assertDone();
  });
});

describe("statistics", () => {
  it("match published values", () => {
    expect(wilson(0.8, 10).map((end) => end.toFixed(3))).toEqual(["0.490", "0.943"]);
    expect([signTest(0, 6), signTest(1, 9), signTest(3, 3)].map((p) => p.toFixed(4))).toEqual([
      "0.0313",
      "0.0215",
      "1.0000",
    ]);
  });

  it("stay in range at any size", () => {
    const counts = fc.nat(3000);
    const property = fc.property(counts, counts, (a, b) => {
      const [low, high] = wilson(a / (a + b || 1), a + b);
      expect(low <= a / (a + b || 1) + 1e-9 && a / (a + b || 1) <= high + 1e-9).toBe(true);
      expect(signTest(a, b)).toBe(signTest(b, a));
      expect(signTest(a, b)).toBeLessThanOrEqual(1);
    });
    fc.assert(property, { seed: 6 });
  });
});

it("keeps a model's text as text in the HTML report", async () => {
  const attack = "</pre><script>alert(1)</script>";
  const html = formatHtml(
    await evaluate(
      { description: attack, tests: [{ ...colours, description: attack }] },
      { model: scriptedModel([attack, attack, attack]) },
    ),
  );
  expect(html).not.toContain("<script");
  expect(html).toContain("&#60;script&#62;alert(1)");
});
