import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { scratch } from "../../../../../test/support/folders.ts";
import { runNode } from "../../../process/run-process.ts";

it("finds antlr-ng's templates and Unicode sets from the bundle, and prints nothing", async () => {
  const grammar = String.raw`grammar G; sum : sum '+' sum | WORD ; WORD : [\p{Script=Greek}]+ [\P{L}]?? '.' ;`;
  const cwd = scratch({
    "main.mjs": `import { loadGrammar } from "${pathToFileURL(resolve("dist/lib/grammar.js"))}";
      const { parse } = await loadGrammar(${JSON.stringify(grammar)});
      process.stdout.write(String(["αβ.+γ1.", "ab.", "αb."].map((text) => parse(text).ok)));`,
  });
  expect(await runNode(["main.mjs"], { cwd, seconds: 60 })).toMatchObject({
    stdout: "true,false,false",
    stderr: "",
  });
});
