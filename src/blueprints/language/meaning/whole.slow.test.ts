import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { calculator } from "../../../../test/support/calculator.ts";
import { scratch, writeFiles } from "../../../../test/support/folders.ts";
import { staged } from "../../../../test/support/languages.ts";
import { createMill } from "../../../index.ts";
import { scriptedModel } from "../../../testing/index.ts";
import { language } from "../index.ts";

const design = (spec) => ({
  decisions: [{ summary: "A tree walker", reason: "It is small.", alternatives: [] }],
  spec,
  coverage: [{ requirement: "R1", status: "covered", how: "all of it" }],
});

it("takes prose to a language that was run in the sandbox, and rebuilds its folder to the same bytes", async () => {
  const sums = { sentence: "print 2 - 1 - 1", expect: "accept", output: ["0"] };
  const model = scriptedModel([
    {
      reason: "-",
      kind: "language",
      requirements: [{ text: "Sums", examples: [] }],
      assumptions: [],
      questions: [],
    },
    design(calculator((text) => text.replace("a - b", "b - a"))),
    design(calculator()),
    { checks: [{ name: "subtracts from the left", covers: ["R1"], case: sums }], risks: [] },
  ]);
  const mill = await createMill({ model, home: scratch() });
  onTestFinished(() => mill.close());
  const out = join(scratch(), "calc");
  const result = await mill.start({ input: { text: "a calculator that runs" }, out, yes: true });
  model.assertDone();
  expect(model.prompts[2]).toContain('The program "02-functions" should');
  expect(result.status).toBe("delivered");
  expect(result.checks).toContainEqual({ name: "subtracts from the left", status: "passed", covers: ["R1"] });
  expect(result.checks.filter(({ status }) => status !== "passed")).toMatchObject([
    { name: "the language's tests pass", status: "skipped", detail: expect.stringContaining("QuickJS") },
    { status: "skipped" },
  ]);

  const again = await mill.start({ input: { path: out }, out, yes: true, verify: "static" });
  expect(again.files.filter(({ action }) => action !== "keep")).toEqual([]);
  expect(again.spec).toEqual(result.spec);

  writeFiles(out, { "programs/My_own.txt": "print 3", "programs/My_own.json": '{"output": ["3"]}' });
  const edited = await mill.start({ input: { path: out }, out, yes: true, verify: "static" });
  expect(edited.spec.programs.at(-1)).toMatchObject({ name: "My_own", output: ["3"] });

  // A change that drops an example, and its meaning with it, goes back to the model.
  const kept = edited.spec.programs.filter(({ text }) => !text.includes("^"));
  const careless = calculator((text) => text.replace("a ** b", "a - b"), { programs: kept });
  const reply = (spec) => ({
    ...design(spec),
    coverage: ["R2", "R3"].map((requirement) => ({ requirement, status: "covered", how: "-" })),
  });
  const changer = scriptedModel([
    reply(careless),
    reply(edited.spec),
    { checks: [{ name: "sums", covers: ["R1"], case: sums }], risks: [] },
  ]);
  const second = await createMill({ model: changer, home: scratch() });
  onTestFinished(() => second.close());
  const changed = await second.start({
    input: { path: out },
    change: "tidy it",
    yes: true,
    verify: "static",
  });
  expect(changer.prompts[1]).toContain('The earlier example "01-sums" should print');
  expect(changed.status).toBe("delivered");
});

it("delivers a library, a command and a server that work", async () => {
  const project = await staged(calculator(), true);
  const { dir } = project;
  expect(await language.build(project)).toMatchObject([{ status: "passed" }]);
  const { runs } = language.assertions;
  const cases = [
    runs({ program: "print x", bindings: { x: [1, "a"] }, output: ['[1, "a"]'] }),
    runs({ program: "print 1", output: ["2"] }),
    runs({ program: "print 1 / 0", fails: "check" }),
    runs({
      program: "def s(n) { if n < 1 { return 0 } else { return n + s(n - 1) } }\nprint s(249)",
      output: ["31125"],
    }),
  ].map((one, index) => ({ name: `${index}`, origin: "tech-lead", covers: [], case: one }));
  const statuses = async (allowNative, some) =>
    (await language.verify({ ...project, allowNative }, some)).map(({ status }) => status);
  expect(await statuses(false, cases)).toEqual([
    "passed",
    "failed",
    "failed",
    "passed",
    "passed",
    "passed",
    "skipped",
    "skipped",
  ]);
  expect(await statuses(true, cases)).toEqual([
    "passed",
    "failed",
    "failed",
    "passed",
    "passed",
    "passed",
    "passed",
    "passed",
  ]);

  const { run, format } = await import(pathToFileURL(join(dir, "dist/index.js")).href);
  const seen = [];
  const bindings = { order: Object.create({ secret: 1 }), notify: (...values) => seen.push(values) };
  expect(run('notify("a", order)', { bindings })).toMatchObject({ ok: true, value: 1 });
  expect(seen).toEqual([["a", {}]]);
  for (const text of ["order.secret", "order.constructor", "notify.call"])
    expect(run(text, { bindings }).ok).toBe(false);
  const chain = `print 1${"+1".repeat(1400)}`;
  expect(run(chain).output).toEqual(["1401"]);
  expect(format(chain).text).toBe(`${chain.replaceAll("+", " + ")}\n`);
  expect(run(chain + "+1".repeat(1400)).problems).toMatchObject([{ stage: "limit" }]);
  const endless = run("print 1\nwhile 1 < 2 {}", { limits: { steps: Infinity, seconds: 0.05 } });
  expect(endless).toMatchObject({
    output: ["1"],
    problems: [{ message: expect.stringContaining("limit of 0.05 s") }],
  });
  expect(format("if a<b{   # why\n      print f( 1,2 )\n\n\n}").text).toBe(
    "if a < b {   # why\n  print f(1, 2)\n\n}\n",
  );

  const main = (args, input = "") =>
    spawnSync(process.execPath, ["dist/main.js", ...args], { cwd: dir, input, encoding: "utf8" });
  expect(main(["repl"], "let x = 2\ndef f(a) {\nreturn a * x\n}\ny\nf(4)\n")).toMatchObject({
    stdout: "8\n",
    stderr: '1:1: "y" is not defined.\n',
  });
  writeFiles(dir, { "bad.txt": "print 1\nprint y" });
  expect(main(["run", "bad.txt"])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: 'bad.txt:2:7: "y" is not defined. [meaning]\n',
  });

  const frame = (message) =>
    `Content-Length: ${Buffer.byteLength(JSON.stringify(message))}\r\n\r\n${JSON.stringify(message)}`;
  const textDocument = { uri: "file:///a", text: 'print "😀", zed' };
  const said = [
    { id: 1, method: "initialize" },
    { method: "textDocument/didOpen", params: { textDocument } },
    { id: 2, method: "textDocument/completion", params: { textDocument: { uri: "file:///a" } } },
  ];
  const [, , opened, completed] = main(
    ["lsp", "--stdio", "--clientProcessId=1"],
    said.map(frame).join(""),
  ).stdout.split(/Content-Length: \d+\r\n\r\n/);
  expect(JSON.parse(opened).params.diagnostics).toMatchObject([
    { range: { start: { character: 12 }, end: { character: 15 } } },
  ]);
  expect(JSON.parse(completed).result).toContainEqual({ label: "while", kind: 14 });
  expect(readFileSync(join(dir, "docs/tutorial.md"), "utf8")).toContain('1:7: "x" is not defined.');
});
