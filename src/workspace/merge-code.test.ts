import ts from "typescript";
import { describe, expect, it } from "vitest";
import { SpecMaker } from "../../test/support/random-specs.ts";
import { backend } from "../blueprints/backend/index.ts";
import { isReformatted } from "./code-tokens.ts";
import { merge } from "./merge.ts";

const base = `import { a } from "./a.js";

export const fields = {
  "name": text({ max: 20 }),
  size: list.map((item) => item.size),
};
`;
const formatted = `import {a} from './a.js'

export const fields = {
\tname: text({
\t\tmax: 20
\t}),
\tsize: list.map(item => item.size)
}
`;

/** What the compiler makes of a file, without its layout. */
const meaningOf = (text) =>
  ts.transpileModule(text, { compilerOptions: { target: "esnext" }, reportDiagnostics: true });

describe("merging code that a formatter has been over", () => {
  it("makes the generator's changes in the user's text, beside the user's own", () => {
    const generated = base.replace("20", "40").replace("size),\n", "size),\n  note: text(),\n");
    const yours = formatted.replace("'./a.js'", "'./mine.js'");
    expect(merge(yours, base, generated, "x.ts")).toMatchObject({
      clashes: [],
      text: yours.replace("20\n\t", "40 ").replace("size)\n", "size),\n\tnote: text(),\n"),
    });
  });

  it("puts a new line after a comment at a line's end, but not between a comment and the line that it is about", () => {
    const added = (text) => text.replace("  size:", "  note: text(),\n  size:");
    const yours = base.replace("20 }),", "20 }), // short");
    expect(merge(yours, base, added(base), "x.ts")).toMatchObject({ clashes: [], text: added(yours) });
    const above = base.replace("  size:", "  // in bytes\n  size:");
    expect(merge(above, base, added(base), "x.ts").clashes).toEqual([5]);
  });

  it("keeps the user's text where the generator only changed the layout, even at its parentheses", () => {
    const before = "const f = (a) =>\n  a ? one(a) : (two(a)) as B;\n";
    const yours = before.replace("a ? one", "!a ? one").replace("as B", "as C");
    expect(merge(yours, before, "const f = (a) => (a ? one(a) : (two(a)) as B);\n", "x.ts")).toMatchObject({
      clashes: [],
      text: yours,
    });
    expect(isReformatted("x.ts", "f(a && (b || c));", "f(a && b || c);")).toBe(false);
    expect(isReformatted("x.ts", "x = a === (b ? c : d);", "x = a === b ? c : d;")).toBe(false);
    expect(isReformatted("x.ts", "f((a, b));", "f(a, b);")).toBe(false);
  });

  it("takes a change that both sides made once", () => {
    const yours = formatted.replace("20", "40").replace("'./a.js'", "'./mine.js'");
    expect(merge(yours, base, base.replace("20", "40"), "x.ts")).toMatchObject({ clashes: [], text: yours });
  });

  it("still clashes where both changed the same thing, and in a file whose layout matters", () => {
    expect(merge(formatted.replace("20", "30"), base, base.replace("20", "40"), "x.ts").clashes).not.toEqual(
      [],
    );
    expect(merge(formatted, base, base.replace("20", "40"), "x.py").clashes).not.toEqual([]);
  });

  it("tells formatting from an edit", () => {
    expect(isReformatted("x.ts", formatted, base)).toBe(true);
    expect(isReformatted("x.ts", "if (f(a)); return 1;", "if (f(a)) return 1;")).toBe(false);
    expect(isReformatted("x.ts", `${formatted}// mine\n`, base)).toBe(false);
    expect(isReformatted("x.ts", formatted.replace("a.js", "a .js"), base)).toBe(false);
  });

  it("gives the new text's tokens, for random changes to a service that the compiler has printed again", () => {
    let merged = 0;
    for (let seed = 1; seed <= 4; seed++) {
      const maker = new SpecMaker(seed);
      const old = maker.spec(15);
      const [before, after] = [old, maker.changed(old)].map((spec) => backend.emit(spec, {}));
      for (const { path, content } of after.filter((file) => /^src\/modules\/.*\.ts$/.test(file.path))) {
        const earlier = before.find((file) => file.path === path)?.content;
        if (earlier === undefined || earlier === content) continue;
        const yours = ts
          .createPrinter()
          .printFile(ts.createSourceFile(path, earlier, ts.ScriptTarget.Latest));
        if (!isReformatted(path, yours, earlier)) continue;
        const { text, clashes } = merge(yours, earlier, content, path);
        expect([clashes, isReformatted(path, text, content), meaningOf(text).diagnostics], text).toEqual([
          [],
          true,
          [],
        ]);
        merged++;
      }
    }
    expect(merged).toBeGreaterThan(10);
  });
});
