import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { IntervalSet } from "antlr4ng";
import type { Rolldown } from "tsdown";
import ts from "typescript";

const ANTLR_NG = /[\\/]antlr-ng[\\/]dist[\\/]src[\\/](.+)$/;

const TREE_NODES = /^(?:tree\/CommonTree|tool\/ast\/\w+)\.js$/;

const OWN_TEMPLATES = "node_modules/antlr-ng/dist/templates";
const TEMPLATES = "antlr-templates";

/** For the build only: what antlr-ng's code needs in order to be bundled, and to load fast. */
export const bundleAntlr: Rolldown.Plugin = {
  name: "bundle-antlr",
  transform: {
    filter: { id: ANTLR_NG },
    async handler(code, id) {
      const path = ANTLR_NG.exec(id)?.[1]?.replaceAll("\\", "/");
      if (path === "generated/UnicodeData.js") return withLazyRanges(code, id);
      const placed = code.replaceAll('"../../templates/', `"./${TEMPLATES}/`);
      return TREE_NODES.test(path ?? "") ? withAssignedFields(placed) : placed;
    },
  },
  // It reads its templates from the disk. With them beside the bundle, the package need not be installed.
  async generateBundle() {
    for (const path of await readdir(OWN_TEMPLATES, { recursive: true })) {
      if (!path.endsWith(".stg")) continue;
      const source = await readFile(join(OWN_TEMPLATES, path));
      this.emitFile({ type: "asset", fileName: join(TEMPLATES, path), source });
    }
  },
};

/** V8 defines the fields of a class that has many subclasses far more slowly than it assigns them. */
function withAssignedFields(code: string): string {
  // There is no one place for the assignments in a constructor that calls `super` in several.
  if (code.split("super(").length > 2) return code;
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    useDefineForClassFields: false,
  };
  return ts.transpileModule(code, { compilerOptions }).outputText;
}

/** 40,000 statements build the set of every Unicode property. They become data, read at the first `\p{…}`. */
async function withLazyRanges(code: string, id: string): Promise<string> {
  const { propertyCodePointRanges }: { propertyCodePointRanges: Map<string, IntervalSet> } = await import(
    pathToFileURL(id).href
  );
  const ranges = [...propertyCodePointRanges].map(([name, set]) => [
    name,
    [...set].map((at) => [at.start, at.stop]),
  ]);
  const [from, to] = [code.indexOf("\nlet set;\n"), code.indexOf("\nconst binaryPropertyNames")];
  if (from < 0 || to < from) throw new Error("antlr-ng's Unicode data is not laid out as the build expects.");
  return `${code.slice(0, from)}
let ranges;
propertyCodePointRanges.get = (name) => {
  ranges ??= new Map(JSON.parse(${JSON.stringify(JSON.stringify(ranges))}));
  if (!ranges.has(name)) return undefined;
  const set = new IntervalSet();
  for (const [start, stop] of ranges.get(name)) set.addRange(start, stop);
  return set;
};${code.slice(to)}`;
}
