import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, it } from "vitest";
import { products } from "../../scripts/product-rules.cjs";
import { pipeline } from "../../src/graph/pipeline.ts";
import { proseOf, snippetsOf } from "./snippets.ts";

const PAGE = "docs/architecture.md";
const [graph, layers] = snippetsOf(PAGE).map(({ code }) => code);

/** Each arrow of a chain such as `a & b --> c --> d`, from every name on its left to every name on its right. */
function arrowsIn(text: string, arrow: RegExp, and: string): string[][] {
  return text.split("\n").flatMap((line) => {
    const steps = line.split(arrow).map((step) => step.split(and).map((name) => /[\w/-]+/.exec(name)?.[0]));
    return steps
      .slice(1)
      .flatMap((tos, index) => steps[index].flatMap((from) => tos.map((to) => [from, to])));
  });
}

it("the diagram of the graph has the pipeline's edges, and no other", () => {
  const edges = Object.entries(pipeline).flatMap(([from, { next, unless = {} }]) =>
    [...(next ? [next] : []), ...Object.keys(unless)].map((to) => [from, to]),
  );
  expect(arrowsIn(graph, / -\.?-> /, "&").sort()).toEqual(edges.sort());
});

it("the linter allows each arrow between the layers, and forbids its reverse", () => {
  const { forbidden } = createRequire(import.meta.url)("../../.dependency-cruiser.cjs");
  const matches = ({ path, pathNot }, folder) =>
    (!path || new RegExp(path).test(`src/${folder}/a.ts`)) &&
    !(pathNot && new RegExp(pathNot).test(`src/${folder}/a.ts`));
  const allows = (from, to) =>
    !forbidden.some((rule) => rule.to.path && matches(rule.from, from) && matches(rule.to, to));
  const arrows = arrowsIn(layers, /─▶/, ",");
  expect(arrows.length).toBeGreaterThan(10);
  expect(arrows.filter(([from, to]) => !allows(from, to) || allows(to, from))).toEqual([]);
});

it("every folder of src/ is described", () => {
  const folders = readdirSync("src", { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const table = proseOf(PAGE).split("| Folder of `src/`")[1].split("\n\n")[0];
  const named = [...table.matchAll(/^\| (.*?) \|/gm)].flatMap(([, cell]) => cell.match(/\w+/g));
  expect(named.sort()).toEqual(folders.map(({ name }) => name).sort());
});

it.each([
  ["backend", "Backends", "model"],
  ["language", "Grammars and languages", "grammar"],
  ["mapping", "Mappings", "program"],
  ["api-test", "API tests", "suite"],
])("the map of %s has the linter's stages, and none imports a later one", (product, title, middle) => {
  const { stages } = products[product];
  const section = readFileSync(PAGE, "utf8").split(`\n## ${title}\n`)[1].split("\n## ")[0];
  const table = section.split("| Folder |")[1].split("\n\n")[0];
  const named = [...table.matchAll(/^\| `(.*?)` \|/gm)].map(([, stage]) => stage);
  expect(named.sort()).toEqual(Object.keys(stages).sort());

  const mayImport = (from, to) => stages[from].some((stage) => stage === to || mayImport(stage, to));
  const arrows = arrowsIn(section.split("```")[1].trim(), /─▶/, ",");
  expect(arrows.length).toBeGreaterThan(3);
  expect(
    arrows.filter(([from, to]) => !mayImport(to, from) && !(to === middle && mayImport(from, to))),
  ).toEqual([]);
});
