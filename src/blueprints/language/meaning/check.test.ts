import { describe, expect, it } from "vitest";
import manual from "../../../../docs/semantics.md?raw";
import { calculator } from "../../../../test/support/calculator.ts";
import { specOf } from "../../../../test/support/languages.ts";
import { language } from "../index.ts";
import prompt from "./architect.md?raw";
import { semanticsOf } from "./semantics-of.ts";

const problemsOf = async (spec, options = {}) =>
  (await language.check(spec, options)).filter(({ code }) => code);
const replacing = (from: string, to: string) => (text: string) => text.replace(from, () => to);

it("passes a sound language, and the example that the architect is shown", async () => {
  expect(await problemsOf(calculator())).toEqual([]);
  const [rules, text] = [...prompt.matchAll(/```\w+\n(.*?)```/gs)].map(([, code]) => code);
  const taught = specOf(`grammar G; ${rules} NAME : [a-z]+ ; NUMBER : [0-9]+ ; SPACE : ' ' -> skip ;`, {
    semantics: [{ file: "semantics.ts", text }],
    programs: [{ name: "a", text: "def half(n) n / 2 let x = (half(8)) print x", output: ["4"] }],
  });
  expect((await problemsOf(taught)).map(({ message }) => message)).toEqual([
    expect.stringMatching(/uses `While`/),
  ]);
});

it("answers a wrong field or node with the real shapes", async () => {
  const edit = (text) => text.replace("node.operand", "node.expr").replace("  Text: (node)", "  Str: (node)");
  expect(await problemsOf(calculator(edit))).toMatchObject([
    {
      code: "semantics/type",
      file: "semantics.ts",
      hint: "The grammar gives: Negate { operand: ExprNode }.",
    },
    {
      code: "semantics/unknown-node",
      hint: expect.stringContaining('Number { digits: string; percent?: "%" }'),
    },
  ]);
});

it("refuses a rule that labels only some of its alternatives", async () => {
  const found = await problemsOf(calculator(replacing("# Break", "")));
  expect(found.map(({ severity }) => severity)).toEqual(["error"]);
});

it("compiles and runs the example in the manual", async () => {
  const [grammar, text] = [...manual.matchAll(/```(?:antlr|ts)\n(.*?)```/gs)].map(([, code]) => code);
  const programs = [{ name: "a", text: "let a = 5 - 2 show a + 1", output: ["4"] }];
  expect(
    await problemsOf(specOf(grammar, { semantics: [{ file: "semantics.ts", text }], programs }, "Sums.g4")),
  ).toEqual([]);
});

it("refuses whatever is not a pure function of the program, each at its line", async () => {
  const lines = {
    'import { readFileSync } from "node:fs";': "impure",
    "const a = () => process.exit(1);": "impure",
    'const b = () => fetch("x");': "impure",
    'const c = () => import("./meaning.js");': "impure",
    "const d = () => globalThis;": "impure",
    'const e = () => eval("1");': "impure",
    "const f = () => (() => 1).constructor;": "impure",
    'const g = () => [].map["constructor"];': "open-key",
    "const h = (table: Record<string, number>, name: string) => table[name];": "open-key",
    "const i = () => Math.random();": "impure",
    "const j = () => new Date();": "impure",
    "let k = 0; const l = () => k++;": "shared-state",
    "const m = new Map<string, number>(); const n = () => m.set('a', 1);": "shared-state",
    "const o = (value: any) => value;": "unchecked",
    "const fine = (list: number[], now: { now: number }) => [list[0], now.now, new Date(0), Object.keys({ list })];":
      "",
  };
  const spec = calculator((text) =>
    text.startsWith("import") ? `${Object.keys(lines).join("\n")}\n${text}` : text,
  );
  const found = await problemsOf(spec);
  const codes = Object.keys(lines).map(
    (_, index) => found.find(({ line }) => line === index + 1)?.code ?? "semantics/",
  );
  expect(codes).toEqual(Object.values(lines).map((code) => `semantics/${code}`));
});

it("runs the examples, and says what a wrong one did", async () => {
  expect(await problemsOf(calculator(replacing("a ** b", "a - b")))).toContainEqual(
    expect.objectContaining({
      file: "programs/01-sums.txt",
      message: 'The program "01-sums" should print ["7 -4 1"], but it printed ["7 0 1"].',
    }),
  );
});

it("ends each program in the sandbox with the stage, the place and the limit", async () => {
  const programs = {
    "print 1 +": /^syntax 1:10/,
    "print 1\nprint y, 200%": /^meaning 2:7 "y" is not defined/,
    "print 200%": /^domain 1:7/,
    "print 1 / (2 - 2)": /^run 1:11 Division by zero/,
    'print 1 + "a"': /^run 1:11 Expected a number, found text/,
    "def f() { break }\nwhile 1 < 2 { f() }": /^run 1:11 There is nothing to break/,
    "while 1 < 2 {}": /^limit .* 100000 steps/,
    "def f(n) { if 1 < 2 { return 1 + f(n) } }\nf(1)": /^limit .* past the limit of 250 calls/,
    "print constructor": /^meaning/,
    "toString()": /^run 1:1 "toString" is not defined/,
    "print data.__proto__": /^run .* no __proto__/,
  };
  const { run } = await semanticsOf(calculator());
  const results = await run(
    Object.keys(programs).map((text) => ({ text, bindings: '{"data": {}}', fails: "limit" })),
  );
  expect(
    results.map(({ problems: [one] }) => `${one.stage} ${one.line}:${one.column} ${one.message}`),
  ).toEqual(Object.values(programs).map((pattern) => expect.stringMatching(pattern)));
});

it("holds a language that is to be short to the same content as JSON", async () => {
  const withTwin = (json) =>
    calculator(undefined, { programs: [{ name: "a", text: "print 1, 2", output: ["1 2"], json }] });
  const errors = async (json) =>
    (await problemsOf(withTwin(json))).filter(({ severity }) => severity === "error");
  expect(await errors('{"print": [{"number": 1}, {"number": 2}]}')).toEqual([]);
  expect(await errors("[1, 2]")).toMatchObject([{ code: "language/longer-than-json" }]);
});

describe("a change", () => {
  const previous = calculator();
  const programs = previous.programs.map((one) => ({ ...one, text: one.text.replace("def ", "fn ") }));
  const renamed = (rest = {}) => calculator(replacing("'def'", "'fn'"), { programs, ...rest });

  it("goes back to a model that broke an earlier program, and only warns a person", async () => {
    expect(await problemsOf(renamed(), { previous, revised: true })).toMatchObject([
      { code: "language/breaks-earlier", message: expect.stringContaining("02-functions") },
    ]);
    expect(await problemsOf(renamed(), { previous })).toMatchObject([
      { severity: "warning", message: expect.stringContaining("02-functions") },
    ]);
  });

  it("may break one with a migration, which the plan names and the package holds", async () => {
    const migration = {
      programs: ["02-functions"],
      change: "Write fn.",
      before: "def f() {}",
      after: "fn f() {}",
    };
    const spec = renamed({ migrations: [migration] });
    expect(await problemsOf(spec, { previous, revised: true })).toEqual([]);
    expect(await language.risks(spec, previous)).toEqual([
      expect.objectContaining({ level: "low" }),
      {
        level: "high",
        summary: "These earlier examples break: `02-functions`. docs/migration.md says how to mend them.",
      },
    ]);
    const files = await language.emit(spec, { target: "typescript" });
    expect(files.find(({ path }) => path === "docs/migration.md").content).toContain("fn f() {}");
  });
});
