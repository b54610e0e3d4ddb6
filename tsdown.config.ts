import { readFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { defineConfig, type Rolldown } from "tsdown";

const RAW = /\?raw$/;

/** `import text from "./file?raw"`, as in vitest: prompts and static project files travel inside the bundle. */
const rawText: Rolldown.Plugin = {
  name: "raw-text",
  resolveId: {
    filter: { id: RAW },
    handler: (id, importer = ".") => resolve(dirname(importer), id),
  },
  load: {
    filter: { id: RAW },
    handler: async (id) => ({ code: await readFile(id.replace(RAW, ""), "utf8"), moduleType: "text" }),
  },
};

const ANTLR_NG = /[\\/]antlr-ng[\\/]dist[\\/]src[\\/](.+)$/;

/** antlr-ng's code is bundled, but it reads its templates from the disk, beside where that code was. */
const antlrTemplates: Rolldown.Plugin = {
  name: "antlr-templates",
  transform: {
    filter: { id: ANTLR_NG, code: "import.meta.url" },
    handler(code, id) {
      const path = ANTLR_NG.exec(id)?.[1]?.replaceAll("\\", "/");
      return code.replaceAll("import.meta.url", `new URL("${path}", import.meta.resolve("antlr-ng"))`);
    },
  },
};

export default defineConfig([
  {
    // The library leaves every dependency but antlr-ng external, so that it shares the host's LangChain and zod.
    entry: { index: "src/index.ts", grammar: "src/grammar.ts", testing: "src/testing/index.ts" },
    outDir: "dist/lib",
    fixedExtension: false,
    dts: process.env.SPECMILL_SKIP_TYPES === undefined,
    deps: { onlyBundle: false },
    plugins: [rawText, antlrTemplates],
  },
  {
    // The command bundles what every run loads: that halves its start-up time.
    entry: { main: "src/cli/main.ts" },
    outDir: "dist/cli",
    fixedExtension: false,
    dts: false,
    minify: { compress: true, mangle: { keepNames: true }, codegen: true },
    deps: {
      alwaysBundle: [/^@langchain\/(core|langgraph)/, /^(zod|kysely|commander|diff|node-diff3)(\/|$)/],
      onlyBundle: false,
    },
    plugins: [rawText, antlrTemplates],
  },
]);
