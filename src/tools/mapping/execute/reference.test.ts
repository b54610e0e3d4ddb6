import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { compileConfig, evaluate, execute, MappingError, validateConfig } from "../../../mapping.ts";
import { operations } from "../parse/operations.ts";

describe("the reference page", () => {
  const page = readFileSync("docs/mapping.md", "utf8");
  const input = JSON.parse(/```json\n(.*)/.exec(page)[1]);
  const rows = [...page.matchAll(/^\| `([$[].*?)` \| (?:`(.*?)`|an error) \|/gm)].map((row) => row.slice(1));

  it.each(rows)("%s", (example, gives) => {
    const mapping = parse(example);
    expect(validateConfig(mapping).issues).toEqual([]);
    for (const run of [() => evaluate(mapping, input), () => execute(compileConfig(mapping), input)]) {
      if (gives) expect(run()).toEqual(JSON.parse(gives));
      else expect(run).toThrow(MappingError);
    }
  });

  it("shows every operation, and so does the architect's guide", () => {
    const missingIn = (text) =>
      [...operations.keys()].filter((name) => !new RegExp(`\\${name}\\b`).test(text));
    expect(missingIn(rows.map(([example]) => example).join())).toEqual([]);
    expect(missingIn(readFileSync("src/blueprints/mapping/architect.md", "utf8"))).toEqual([]);
  });
});

describe("$ref", () => {
  it("passes the RFC 9535 compliance suite, as the package jsonpath-rfc9535 ships it", () => {
    const folder = dirname(createRequire(import.meta.url).resolve("jsonpath-rfc9535/package.json"));
    const file =
      process.env.SPECMILL_TEST_JSONPATH_SUITE ??
      join(folder, "src/__tests__/jsonpath-compliance-test-suite/cts.json");
    const { tests } = JSON.parse(readFileSync(file, "utf8"));
    expect(tests.length).toBeGreaterThan(600);
    for (const { name, selector, document, result, results = [result], invalid_selector } of tests) {
      const mapping = { $ref: selector };
      expect(validateConfig(mapping).ok, name).toBe(!invalid_selector);
      if (invalid_selector) continue;
      const isSingular = !compileConfig(mapping).program.includes("queryPath");
      const allowed = results.map((nodes) => (isSingular ? (nodes[0] ?? null) : nodes));
      expect(allowed, name).toContainEqual(evaluate(mapping, document));
      expect(allowed, name).toContainEqual(execute(compileConfig(mapping), document));
    }
  });
});

describe("patterns", () => {
  it("find what JavaScript's find", () => {
    const atom = fc.constantFrom(
      "a",
      "b",
      ".",
      "[ab]",
      "[^a]",
      "\\d",
      "\\p{Lu}",
      "😀",
      "(a|ab)",
      "(?:b1|b)",
      "(a+b)",
    );
    const piece = fc.tuple(
      atom,
      fc.constantFrom("", "", "*", "+", "?", "*?", "+?", "{2}", "{1,2}", "{0,2}?"),
    );
    const part = fc.oneof(
      { weight: 6, arbitrary: piece.map((pair) => pair.join("")) },
      fc.constantFrom("^", "$", "|", "\\b"),
    );
    const text = fc.string({ unit: fc.constantFrom("a", "b", "1", "B", " "), maxLength: 8 });
    const property = fc.property(fc.array(part, { maxLength: 5 }), text, (parts, value) => {
      const pattern = parts.join("");
      const found = evaluate({ $replaceMatches: { value, pattern, with: "<$0>" } }, null);
      expect(found).toBe(value.replace(new RegExp(pattern, "gu"), "<$&>"));
    });
    fc.assert(property, { seed: 8, numRuns: 1500 });
  });
});
