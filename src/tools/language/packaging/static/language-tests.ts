import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { decode } from "../../../../core/decode.ts";
import { shapeOf } from "../../interpreter/ast/static/node.ts";
import { mismatchOf } from "../../interpreter/semantics/static/expectation.ts";
import { format, parse, print, run } from "./language.ts";

const folder = fileURLToPath(new URL("../programs", import.meta.url));
const read = (name: string): string => decode(readFileSync(join(folder, name))).text.replace(/\r\n?/g, "\n");

function astOf(text: string) {
  const parsed = parse(text);
  return parsed.ok ? parsed.ast : assert.fail(parsed.error.message);
}

for (const name of readdirSync(folder).filter((file) => file.endsWith(".txt"))) {
  const text = read(name);
  const [expected, bindings] = ["json", "bindings.json"]
    .map((ending) => name.replace(/txt$/, ending))
    .map((beside) => (existsSync(join(folder, beside)) ? JSON.parse(read(beside)) : {}));

  test(`runs ${name}`, () => {
    assert.equal(mismatchOf(expected, run(text, { bindings })), undefined);
  });

  test(`prints and formats ${name} with the same tree`, () => {
    const ast = astOf(text);
    assert.equal(shapeOf(astOf(print(ast))), shapeOf(ast));
    const formatted = format(text);
    assert.equal(formatted.ok && shapeOf(astOf(formatted.text)), shapeOf(ast));
  });
}
