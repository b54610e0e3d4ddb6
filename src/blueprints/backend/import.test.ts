import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratch } from "../../../test/support/folders.ts";
import { testMill } from "../../../test/support/word-list.ts";
import { scriptedModel } from "../../testing/index.ts";

const project = {
  "shop.compose": 'import "models/order"\n\nfeature "Buying":\n  - Anyone can see\n    the orders\n',
  "models/order.compose": `model Order:
  code: text (unique) // printed
  grams: number?
  state: "open" | "sent"

guide "Postage":
  - Reference: @rules/post.py::postage`,
  "rules/post.py": "KEY = 'not for the model'\n\ndef postage(grams):\n    return grams * 2\n",
};

async function build(path: string, options = {}, millOptions = {}) {
  const mill = await testMill(millOptions);
  return mill.start({ input: { path }, yes: true, verify: "static", ...options });
}

it("delivers a .mill file that builds to the same spec, and names the route of the user's own users", async () => {
  const dir = scratch({ "shop.sql": "CREATE TABLE users (id serial PRIMARY KEY, password text);" });
  const result = await build(join(dir, "shop.sql"), { out: join(dir, "out") });
  expect(result).toMatchObject({ status: "delivered", kind: "backend", usage: { calls: 0 } });
  expect(result.diagnostics).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining("/app-users") }),
  );
  expect((await build(join(dir, "out", "shop.mill"))).spec).toEqual(result.spec);
});

it("builds a Compose project's models with no model, and reports the rest as not covered", async () => {
  const result = await build(join(scratch(project), "shop.compose"));
  expect(result).toMatchObject({
    status: "delivered",
    spec: { name: "shop", entities: [{ name: "Order" }] },
  });
  expect(result.diagnostics.filter(({ severity }) => severity === "warning")).toMatchObject([
    { code: "run/not-covered", line: 4, message: expect.stringContaining("Anyone can see the orders") },
    { code: "run/not-covered", line: 7, file: expect.stringContaining("order.compose") },
  ]);
});

it("hands the architect the features, and only the function that a guide names", async () => {
  const postage = {
    name: "postage",
    parameters: [{ name: "grams", type: "float" }],
    returns: "float",
    body: "grams * 2",
    examples: [{ arguments: [2], result: 4 }],
  };
  const step = {
    name: "list",
    as: "admin",
    method: "GET",
    endpoint: "/orders",
    headers: [],
    body: null,
    status: [200],
    expect: [],
    extract: [],
  };
  const model = scriptedModel([
    {
      decisions: [{ summary: "Add postage", reason: "R3", alternatives: [] }],
      spec: { entities: [], functions: [postage] },
      coverage: ["R2", "R3"].map((requirement) => ({ requirement, status: "covered", how: "postage" })),
    },
    { checks: [{ name: "lists", covers: ["R2", "R3"], case: { steps: [step] } }], risks: [] },
  ]);
  const result = await build(join(scratch(project), "shop.compose"), {}, { model });
  model.assertDone();
  expect(result).toMatchObject({
    status: "delivered",
    spec: { entities: [{ name: "Order" }], functions: [postage] },
  });
  expect(result.requirements.map(({ id }) => id)).toEqual(["R1", "R2", "R3"]);
  expect(model.prompts[0]).toContain("return grams * 2");
  expect(model.prompts.join()).not.toContain("not for the model");
});

it.each(["../outside.py", "ROOT/outside.py", "link.py", "linked/outside.py"])(
  "does not follow @%s out of the project",
  async (path) => {
    const root = scratch({ "outside.py": "def f(): return 1" });
    const text = `model A:\n  b: text\nguide "G":\n  - @${path.replace("ROOT", root)}::f`;
    const dir = scratch({ "app/a.compose": text, "outside.py": "def f(): return 1" });
    symlinkSync(join(root, "outside.py"), join(dir, "app/link.py"));
    symlinkSync(root, join(dir, "app/linked"));
    const { diagnostics } = await build(join(dir, "app/a.compose"), {}, { model: scriptedModel([]) }).catch(
      (error) => error,
    );
    expect(diagnostics).toMatchObject([
      { severity: "error", code: expect.stringMatching(/outside|bad-reference/) },
    ]);
  },
);

it("leaves a folder to a grammar whose sample is SQL", async () => {
  const dir = scratch({ "a.sql": "CREATE TABLE a (id int);", "ddl.abnf": "ddl = 1*%x20-7E" });
  expect(await build(dir)).toMatchObject({ kind: "language" });
});
