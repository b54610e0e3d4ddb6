import { describe, expect, it } from "vitest";
import { commandIn } from "../../test/support/cli.ts";
import { readFiles } from "../../test/support/folders.ts";

const TABLE = "CREATE TABLE kilns (\n  id serial PRIMARY KEY,\n  name text\n);\n";
const fenced = (tag: string, code: string) => `\`\`\`${tag}\n${code}\`\`\`\n`;

async function build(files: Record<string, string>, ...flags: string[]) {
  const { specmill, cwd } = commandIn(files);
  const done = await specmill(
    "build",
    ...Object.keys(files),
    "--out",
    "o",
    "--yes",
    "--verify",
    "static",
    "--json",
    ...flags,
  );
  return { status: done.status, said: done.stdout, cwd };
}

describe("with no model, input that is nearly structured gets its own cause", () => {
  it.each([
    ["a misspelt verb", { "s.txt": TABLE.replace("CREATE", "CREAT") }, /import\/misspelt/],
    ["a line of prose", { "s.txt": `Here's my schema:\n${TABLE}` }, /prose-around/],
    [
      "prose and a fault",
      { "s.md": `My schema:\n${fenced("sql", TABLE.replace(",", ""))}` },
      /prose-around.*import\/unexpected.*"line":5/,
    ],
    ["a grammar's samples", { "g.ebnf": 'a = "x" | "y" ;', "one.txt": "x" }, /stray-input.*--accept/],
    [
      "a half-written suite",
      { "s.yaml": "name: s\ntests:\n  - name: t\n    steps:\n      - method: GET" },
      /endpoint is missing/,
    ],
    ["Prisma", { "s.txt": "modle Kiln {\n  id Int @id\n}" }, /import\/syntax/],
    ["JDL", { "s.txt": "entiy Kiln {\n  name String\n}" }, /import\/syntax/],
    ["OpenAPI", { "s.yaml": "opnapi: 3.0.3\ninfo: {}\npaths: {}" }, /no-version/],
    [".mill text", { "s.txt": "Kiln {\n  name string\n  size: int\n}\n" }, /"line":2/],
    ["ANTLR", { "s.txt": "gramar G;\nr: 'a';\n" }, /"line":1/],
    ["JSON", { "s.json": '{"a": 1 "b": 2}' }, /invalid-spec/],
  ])("%s", async (_, files, cause) => {
    const { status, said } = await build(files);
    expect(said).toMatch(cause);
    expect(status).toBe(2);
  });

  it("a suite of a kind that is named", async () => {
    expect((await build({ "s.yaml": "name: s\ntests:\n  - name: t" }, "--kind", "api-test")).said).toMatch(
      /steps is missing/,
    );
  });

  it("but a request that quotes a schema still needs one", async () => {
    const prose =
      "Build a service for a pottery.\nOnly owners may edit a kiln.\nEach firing has a price.\nMail the owner.\n";
    expect((await build({ "s.md": prose + fenced("sql", TABLE) })).said).toMatch(/model\/none/);
  });
});

it("reads a document that is only fenced code, and never writes over it", async () => {
  const text = `# Kilns\n\n${fenced("sql", TABLE)}`;
  const { specmill, cwd } = commandIn({ "s.md": text });
  expect((await specmill("check", "s.md", "--fix", "--json")).json()).toMatchObject({
    ok: true,
    kind: "backend",
  });
  expect(readFiles(cwd)["s.md"]).toBe(text);
});

it("reads a Postman environment beside its collection, but for its secrets", async () => {
  const collection = {
    info: { _postman_id: "1" },
    item: [{ request: "{{baseUrl}}/kilns/{{kiln}}?k={{code}}" }],
  };
  const values = [
    { key: "kiln", value: "5" },
    { key: "code", value: "hush-hush", type: "secret" },
  ];
  const { status, cwd } = await build({
    "c.json": JSON.stringify(collection),
    "e.json": JSON.stringify({ name: "local", values, _postman_variable_scope: "environment" }),
  });
  const suite = readFiles(cwd)["o/suite.yaml"];
  expect(status).toBe(0);
  expect(suite).toMatch(/name: local\s+variables:\s+- name: kiln\s+value: "5"/);
  expect(suite).not.toContain("hush");
});
