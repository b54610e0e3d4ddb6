import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { expect, it } from "vitest";
import { scratch } from "../../../../../test/support/folders.ts";
import { SpecMaker } from "../../../../../test/support/random-specs.ts";
import { fixture, specOf } from "../../../../../test/support/services.ts";
import { backend } from "../../../../blueprints/backend/index.ts";
import { asType, imported, literal, ts } from "./code.ts";
import { moduleFile } from "./module.ts";

it("lays fresh services out as their own formatter does", async () => {
  const fixtures = await Promise.all(["venue", "awkward", "catalogue"].map((name) => specOf(fixture(name))));
  const random = Array.from({ length: 8 }, (_, seed) => ({
    ...new SpecMaker(seed + 1).spec(),
    modules: ["client"],
  }));
  const rules = Array.from({ length: 60 }, (_, more) => ({
    message: "x".repeat(60 + more),
    holds: "n >= 0",
  }));
  const wordy = { name: "Wordy", entities: [{ name: "Box", fields: [{ name: "n", type: "int" }], rules }] };
  const services = [...fixtures, ...random, wordy].map((spec) => backend.emit(spec, {}));
  const files = services.flatMap((emitted, index) =>
    emitted.flatMap(({ path, content }) =>
      path === "biome.json"
        ? [[path, content]]
        : path.endsWith(".ts")
          ? [[`src/${index}/${path}`, content]]
          : [],
    ),
  );
  const biome = resolve("node_modules/@biomejs/biome/bin/biome");
  const { status, stdout, stderr } = spawnSync(process.execPath, [biome, "format", "--colors=off"], {
    cwd: scratch(Object.fromEntries(files)),
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
  expect(Number(/Checked (\d+) files/.exec(stdout + stderr)[1])).toBeGreaterThan(800);
});

it("imports what the code uses, and not what a text only mentions or the file declares", () => {
  const [own, near, far] = ["src/a/own.ts", "src/a/near.ts", "src/b/far.ts"];
  const code = ts`export const ${imported(own, "own")}: ${asType(imported(far, "Far"))} = ${imported(near, "make")}(
    ${literal("unused(")}, ${imported("zod", "z")}, ${imported(near, "other")} as ${asType(imported(near, "other"))});`;
  expect(moduleFile(own, code).content).toBe(`import { z } from "zod";
import type { Far } from "../b/far.js";
import { make, other } from "./near.js";

export const own: Far = make("unused(", z, other as other);
`);
});

it("keeps the parentheses that the meaning needs, and refuses code that it cannot read", () => {
  const printed = (text) => moduleFile("a.ts", ts`${text}`).content;
  expect(printed("const a = (!(b || c)) && (d ? e : f) && ((g ?? h).i === (j));")).toBe(
    "const a = !(b || c) && (d ? e : f) && (g ?? h).i === j;\n",
  );
  expect(() => printed("const a = b c;")).toThrow('needs ";", not "c"');
});
