import fc from "fast-check";
import { expect, it } from "vitest";
import { slugOf, typeNameOf } from "./names.ts";
import { createPaths, safePath } from "./safe-paths.ts";

const pieces = [..."aAé./\\ :\0~1", "e\u0301", "..", "con", ".txt", "ü".repeat(70), "\uD800", "node_modules"];
const name = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(""));

it.each([
  ["my sample (2).json", "my sample (2).json"],
  ["../../etc/passwd", "etc/passwd"],
  ["C:\\temp\\nul.txt", "C_/temp/_nul.txt"],
  [".git/config.", "_.git/config_"],
  ["", "unnamed"],
])("makes a path of %j", (given, path) => {
  expect(safePath(given)).toBe(path);
});

it("hands out paths that are safe already, and that no disk confuses", () => {
  const property = fc.property(fc.array(name, { maxLength: 12 }), (names) => {
    const paths = [...names, ...names].map(createPaths());
    expect(paths.map(createPaths())).toEqual(paths);
    const folded = paths.map((path) => `${path.normalize("NFC").toLowerCase()}/`);
    for (const path of folded) expect(folded.filter((other) => other.startsWith(path))).toHaveLength(1);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it("makes an identifier and a package's name of anything", () => {
  expect([typeNameOf("crème 2-go"), slugOf("Café Menu!")]).toEqual(["Creme2Go", "cafe-menu"]);
  const property = fc.property(fc.string({ unit: "binary" }), (text) => {
    expect(typeNameOf(text)).toMatch(/^[A-Z][A-Za-z0-9]*$/);
    expect(slugOf(text)).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/);
  });
  fc.assert(property, { seed: 1 });
});
