import { pathToFileURL } from "node:url";
import type { IntervalSet } from "antlr4ng";
import type { Rolldown } from "tsdown";

const ANTLR_NG = /[\\/]antlr-ng[\\/]dist[\\/]src[\\/](.+)$/;

/** For the build only: what antlr-ng's code needs in order to be bundled, and to load fast. */
export const bundleAntlr: Rolldown.Plugin = {
  name: "bundle-antlr",
  transform: {
    filter: { id: ANTLR_NG },
    async handler(code, id) {
      const path = ANTLR_NG.exec(id)?.[1]?.replaceAll("\\", "/");
      if (path === "generated/UnicodeData.js") return withLazyRanges(code, id);
      // It reads its templates from the disk, beside where this code was.
      return code.replaceAll("import.meta.url", `new URL("${path}", import.meta.resolve("antlr-ng"))`);
    },
  },
};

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
