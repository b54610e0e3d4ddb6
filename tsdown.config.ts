import { readFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { defineConfig, type Rolldown } from "tsdown";
import { licenceNotices } from "./scripts/licence-notices.ts";
import { moduleCopies } from "./scripts/module-copies.ts";
import { bundleAntlr } from "./src/tools/language/antlr/antlr-ng/bundling.ts";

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

/**
 * Loading a module of `src/tools` has no effect beyond its exports. Told so, the bundler gives an importer of a
 * product's `index.ts` only the modules behind the names that it takes, so one entry costs no start-up time.
 */
const treeshake = { moduleSideEffects: [{ test: /[\\/]src[\\/]tools[\\/]/, sideEffects: false }] };

export default defineConfig([
  {
    // The library shares the host's LangChain and zod. What it bundles, such as antlr-ng and kysely, is in devDependencies.
    entry: {
      index: "src/index.ts",
      "api-test": "src/api-test.ts",
      grammar: "src/grammar.ts",
      server: "src/server.ts",
      testing: "src/testing/index.ts",
    },
    outDir: "dist/lib",
    fixedExtension: false,
    checks: { pluginTimings: false },
    treeshake,
    dts: process.env.SPECMILL_SKIP_TYPES === undefined,
    deps: { onlyBundle: false },
    plugins: [rawText, moduleCopies(), bundleAntlr, licenceNotices],
  },
  {
    // Built apart, so that it shares no chunk with code that needs Node.
    entry: { index: "src/mapping.ts" },
    outDir: "dist/mapping",
    platform: "neutral",
    fixedExtension: false,
    checks: { pluginTimings: false },
    treeshake,
    dts: process.env.SPECMILL_SKIP_TYPES === undefined,
    // The product's entry also exports what reads files. That is shaken out, which portable.slow.test.ts checks.
    deps: { neverBundle: [/^node:/] },
    plugins: [rawText, moduleCopies()],
  },
  {
    // The command bundles what every run loads: that halves its start-up time.
    entry: { main: "src/cli/main.ts", preview: "src/cli/preview.ts" },
    outDir: "dist/cli",
    fixedExtension: false,
    checks: { pluginTimings: false },
    treeshake,
    dts: false,
    minify: { compress: true, mangle: { keepNames: true }, codegen: true },
    deps: {
      alwaysBundle: [
        /^@langchain\/(core|langgraph)/,
        /^@(modelcontextprotocol|opentelemetry)\//,
        /^(zod|kysely|commander|diff|node-diff3)(\/|$)/,
      ],
      onlyBundle: false,
    },
    plugins: [rawText, moduleCopies(), bundleAntlr, licenceNotices],
  },
]);
