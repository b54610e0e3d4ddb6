import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { decode } from "../../../../../core/decode.ts";
import { derived } from "./derived.js";
import { parse } from "./parse.js";

/** Each file in a folder of samples/, then each sentence that was derived from the grammar. */
function sentences(kind: "accept" | "reject"): { name: string; text: string }[] {
  const folder = fileURLToPath(new URL(`../samples/${kind}`, import.meta.url));
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  const files = names.filter((name) => !/(^|[\\/])\./.test(name) && statSync(join(folder, name)).isFile());
  return [
    ...files.sort().map((name) => ({ name, text: decode(readFileSync(join(folder, name))).text })),
    ...derived[kind].map((text) => ({ name: JSON.stringify(text), text })),
  ];
}

for (const { name, text } of sentences("accept")) {
  test(`accepts ${name}`, () => {
    const result = parse(text);
    if (!result.ok) assert.fail(`${result.error.line}:${result.error.column}: ${result.error.message}`);
  });
}

for (const { name, text } of sentences("reject")) {
  test(`rejects ${name}`, () => {
    const result = parse(text);
    if (result.ok) assert.fail("It was accepted.");
    assert.equal(result.error.code, "syntax", result.error.message);
  });
}

test("refuses a text that is longer than the limit", () => {
  const result = parse("12345", { length: 4 });
  assert.equal(result.ok || result.error.code, "too-large");
});
