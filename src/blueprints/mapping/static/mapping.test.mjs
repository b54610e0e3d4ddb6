import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { map } from "./subject.mjs";

const root = new URL("../", import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, root), "utf8").trim());
/** As it would be written out, so that -0 is 0. */
const mapped = (input) => JSON.parse(JSON.stringify(map(input)));

const examples = new URL("examples/", root);
for (const name of existsSync(examples) ? readdirSync(examples) : []) {
  if (!name.endsWith(".in.json")) continue;
  test(`maps examples/${name}`, () => {
    const wanted = read(`examples/${name.replace(/in\.json$/, "out.json")}`);
    assert.deepEqual(mapped(read(`examples/${name}`)), wanted);
  });
}

for (const { name, input, ...wanted } of read("test/cases.json")) {
  test(name, () => {
    if ("output" in wanted) assert.deepEqual(mapped(input), wanted.output);
    else assert.throws(() => map(input), { name: /^(Specmill|Value)Error$/ });
  });
}
