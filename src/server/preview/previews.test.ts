import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { testServer } from "../../../test/support/api-client.ts";
import { scratch } from "../../../test/support/folders.ts";
import { colours } from "../../../test/support/word-list.ts";
import { Catalogue } from "../../agents/catalogue.ts";
import { builtInBlueprints } from "../../blueprints/built-in.ts";
import { tasksOf } from "./tasks.ts";

const tasks = tasksOf(new Catalogue(builtInBlueprints));

it("has an example of each kind that is sound, and passes its own trial", async () => {
  const starters = await tasks.starters(null);
  expect(starters.map(({ kind }) => kind)).toEqual(builtInBlueprints.map(({ kind }) => kind));
  for (const starter of starters) {
    const { diagnostics, design, trial } = await tasks.preview(starter);
    const faults = [...diagnostics, ...(trial?.diagnostics ?? [])].filter(
      ({ severity }) => severity !== "info",
    );
    expect(faults).toEqual([]);
    expect(design?.markdown).toMatch(/^# /);
  }
});

it.each([
  ["backend", "a.mill", "service A\nB {\n  c: strng\n}", 3],
  ["mapping", "a.mapping.json", '{\n  "a": { "$reff": "$.a" }\n}', 2],
  ["language", "A.g4", "grammar A;\na: b EOF;", 2],
  ["api-test", "a.yaml", "name: a\ntests:\n  - name: b\n    steps: [{ method: GOT, endpoint: / }]", 4],
])("gives the line of an error in a spec of the kind %s", async (kind, name, text, line) => {
  const preview = await tasks.preview({ kind, input: { name, text } });
  expect(preview).toEqual({
    diagnostics: expect.arrayContaining([expect.objectContaining({ severity: "error", line })]),
  });
});

it("tells a fault of the sample from one of the mapping", async () => {
  const input = { name: "a.mapping.json", text: '{\n  "a": { "$fail": "No." }\n}' };
  const faultOf = async (text: string) =>
    (await tasks.preview({ kind: "mapping", input, sample: { name: "in.json", text } })).trial?.diagnostics;
  expect(await faultOf("{")).toMatchObject([{ file: "in.json", line: 1 }]);
  expect(await faultOf("{}")).toMatchObject([{ file: "a.mapping.json", line: 2 }]);
});

it("runs no action of a grammar", async () => {
  const mark = join(scratch(), "ran");
  const text = `grammar A;\na: 'a' {require("fs").writeFileSync(${JSON.stringify(mark)}, "")} EOF;`;
  const { trial } = await tasks.preview({
    kind: "language",
    input: { name: "A.g4", text },
    sample: { text: "a" },
  });
  expect(trial).toMatchObject({ tree: { label: "a" }, diagnostics: [{ code: "sentence/untrusted" }] });
  expect(existsSync(mark)).toBe(false);
});

it("compares a design with the last, and shows one with errors as it is", async () => {
  const specOf = (text: string) => ({
    name: "a",
    description: "",
    grammar: [{ file: "a.abnf", text }],
    accept: [],
    reject: [],
  });
  const [broken, first, second] = ["a = b\n", 'a = b\nb = "x"\n', 'a = b\nb = "y"\n'].map(specOf);
  const { diagrams, previous } = await tasks.design({
    kind: "language",
    spec: second,
    previous: { of: "round", spec: first },
  });
  expect(diagrams.map(({ title, svg }, index) => [title, svg === previous?.diagrams[index]?.svg])).toEqual([
    ["a", true],
    ["b", false],
  ]);
  expect(previous?.patch).toMatch(/^- +b = "x"\n\+ +b = "y"$/m);
  expect((await tasks.design({ kind: "language", spec: broken })).markdown).toContain("has errors");
});

it("gives a design only within its scope, and previews content only", async () => {
  const server = await testServer();
  const { run } = await server.as("acme").start({ input: colours });
  expect((await server.as("acme").get(`/runs/${run}/design`)).body).toEqual({
    markdown: "Words: red,green",
    diagrams: [],
  });
  expect((await server.as("globex").get(`/runs/${run}/design`)).status).toBe(404);
  expect((await server.as("nobody").post("/preview", {})).status).toBe(401);
  expect((await server.post("/preview", { kind: "mapping", input: { path: "a.json" } })).code).toBe(
    "http/bad-request",
  );
  expect((await server.post("/preview", { kind: "word-list", input: colours })).code).toBe("http/no-preview");
});

it("serves the page's files under its policy with no token, and no other file", async () => {
  const { url } = await testServer();
  const page = await fetch(`${url}/`);
  expect(page.headers.get("content-security-policy")).toMatch(/^default-src 'none'; script-src 'self';/);
  const [, script] = /src="\.(\/assets\/[^"]+)"/.exec(await page.text()) ?? [];
  expect((await fetch(url + script)).headers.get("content-type")).toContain("text/javascript");
  expect(await (await fetch(`${url}/THIRD-PARTY-NOTICES.txt`)).text()).toContain("==== mermaid");
  for (const path of ["/assets/none.js", "/..%2fcli%2fmain.js", "/assets/..%5c..%5ccli%5cmain.js"])
    expect((await fetch(url + path)).status).toBe(401);
});
