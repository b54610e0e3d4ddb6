import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix, resolve } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { products, shared } from "../scripts/product-rules.cjs";

it("lists every folder of src/tools as a product or as shared", () => {
  const listed = new Set([...Object.keys(products), ...shared]);
  expect(readdirSync("src/tools").sort()).toEqual([...listed].sort());
});

it.each(Object.keys(products))(
  "has every file of %s in a stage, and no stage that is not there",
  (product) => {
    const stages = Object.keys(products[product].stages);
    const files = readdirSync(`src/tools/${product}`, { recursive: true, encoding: "utf8" })
      .map((file) => file.replaceAll("\\", "/"))
      .filter((file) => file.endsWith(".ts") && !/^(index|recognise)\.ts$/.test(file));
    expect(files.filter((file) => !stages.some((stage) => file.startsWith(`${stage}/`)))).toEqual([]);
    expect(stages.filter((stage) => !files.some((file) => file.startsWith(`${stage}/`)))).toEqual([]);
  },
);

/** An importer, what it imports, and the rule that this breaks, if any. The paths are below `src/`. */
const IMPORTS = [
  ["cli/a.ts", "tools/language/index.ts"],
  ["blueprints/language/a.ts", "tools/language/recognise.ts"],
  ["tools/language/targets/a.ts", "tools/language/grammar/to.ts"],
  ["tools/language/docs/a.ts", "tools/code/to.ts"],
  ["tools/openapi/a.ts", "tools/document/to.ts"],
  [
    "tools/backend/conformance/a.ts",
    "tools/backend/targets/to.ts",
    "backend-conformance-imports-only-earlier-stages",
  ],
  ["cli/b.ts", "tools/language/load/to.ts", "language-is-reached-at-its-entry"],
  ["cli/c.ts", "tools/language/targets/go/index.ts", "language-is-reached-at-its-entry"],
  [
    "tools/language/grammar/a.ts",
    "tools/language/infer/to.ts",
    "language-grammar-imports-only-earlier-stages",
  ],
  [
    "tools/language/rewrite/a.ts",
    "tools/language/notations/to.ts",
    "language-rewrite-imports-only-earlier-stages",
  ],
  ["tools/mapping/parse/a.ts", "tools/mapping/index.ts", "mapping-parse-imports-only-earlier-stages"],
  [
    "tools/api-test/import/postman/a.ts",
    "tools/api-test/import/openapi/to.ts",
    "api-test-import/postman-imports-only-earlier-stages",
  ],
  ["tools/mapping/files/a.ts", "tools/api-test/index.ts", "mapping-uses-only-listed-products"],
  ["tools/document/a.ts", "tools/mapping/index.ts", "shared-tools-import-no-product"],
];

it("fails the lint on each kind of forbidden import, and on no other", () => {
  const cwd = mkdtempSync(join(tmpdir(), "specmill-rules-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(cwd, "src", path)), { recursive: true });
    writeFileSync(join(cwd, "src", path), text);
  };
  for (const [from, to] of IMPORTS) {
    write(from, `export type { Name } from "./${posix.relative(posix.dirname(from), to)}";\n`);
    write(to, "export type Name = string;\n");
  }

  const cruise = resolve("node_modules/dependency-cruiser/bin/dependency-cruise.mjs");
  const args = [cruise, "src", "--config", resolve(".dependency-cruiser.cjs")];
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    env: { NO_COLOR: "1" },
  });
  const found = [...stdout.matchAll(/error (\S+): src\/(\S+) → src\/(\S+)/g)].map(([, rule, from, to]) => [
    from,
    to,
    rule,
  ]);
  expect(found.sort()).toEqual(IMPORTS.filter(([, , rule]) => rule).sort());
  expect(status).toBe(found.length);
});
