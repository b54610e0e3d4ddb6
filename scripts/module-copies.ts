import { readFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import type { Rolldown } from "tsdown";

const ALL = /\?(\d+)&copies$/;
const ONE = /\.copy-\d+\.ts$/;

/**
 * `import copies from "./file.ts?8&copies"` gives the default exports of eight separate copies of that module.
 * src/tools/mapping/execute/fast/sites.ts says why.
 */
export function moduleCopies(max = Number.POSITIVE_INFINITY): Rolldown.Plugin & { enforce: "pre" } {
  return {
    name: "module-copies",
    enforce: "pre",
    resolveId: {
      filter: { id: [ALL, ONE] },
      handler: (id, importer = ".") => resolve(dirname(importer), id),
    },
    load: {
      filter: { id: [ALL, ONE] },
      handler(id) {
        if (ONE.test(id)) return readFile(id.replace(ONE, ".ts"), "utf8");
        const names = Array.from({ length: Math.min(max, Number(ALL.exec(id)?.[1])) }, (_, n) => `copy${n}`);
        const path = (n: number) => JSON.stringify(id.replace(ALL, "").replace(/\.ts$/, `.copy-${n}.ts`));
        return `${names.map((name, n) => `import ${name} from ${path(n)};`).join("\n")}\nexport default [${names}];`;
      },
    },
  };
}
