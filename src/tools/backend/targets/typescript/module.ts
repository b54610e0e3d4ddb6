import type { ProjectFile } from "../../../../core/file.ts";
import { type Code, type Import, literal } from "./code.ts";
import { type Doc, group, hardline, join, line } from "./document.ts";
import { statementsDoc } from "./layout/statements.ts";
import { bracketed, LINE_WIDTH } from "./layout/style.ts";
import { parseModule } from "./parser.ts";
import { displayWidth, printDocument } from "./printer.ts";

/** A file with the imports that its code uses, laid out as the project's formatter would. */
export function moduleFile(path: string, { text, imports }: Code): ProjectFile {
  const head = importDocs(path, imports);
  const doc = [
    head.length > 0 ? [join(hardline, head), hardline, hardline] : [],
    statementsDoc(parseModule(text)),
    hardline,
  ];
  const isAscii = !/[\u0080-\uffff]/.test(text);
  return { path, content: printDocument(doc, LINE_WIDTH, isAscii ? ({ length }) => length : displayWidth) };
}

function importDocs(path: string, imports: readonly Import[]): Doc[] {
  const modules = new Map<string, Map<string, Import>>();
  for (const one of imports) {
    if (one.from === path) continue;
    const names = modules.get(one.from) ?? new Map<string, Import>();
    // A value's import serves for its type too.
    if (one.how !== "type" || !names.has(one.name)) names.set(one.name, one);
    modules.set(one.from, names);
  }
  return [...modules]
    .map(([from, names]) => ({ ...specifierOf(path, from), names: [...names.values()] }))
    .sort((a, b) => b.distance - a.distance || (a.specifier < b.specifier ? -1 : 1))
    .map(({ specifier, names }) => ["import ", clauseDoc(names), ` from ${literal(specifier)};`]);
}

function clauseDoc(imports: Import[]): Doc {
  const [{ name, how }] = imports as [Import];
  if (how === "default") return name;
  if (how === "namespace") return `* as ${name}`;
  const onlyTypes = imports.every((one) => one.how === "type");
  const names = imports
    .toSorted((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1))
    .map((one) => (one.how === "type" && !onlyTypes ? `type ${one.name}` : one.name));
  return [
    onlyTypes ? "type " : "",
    names.length === 1 ? `{ ${name} }` : group(bracketed("{", names, "}", line)),
  ];
}

/** Imports are sorted by distance: Node's own modules, packages, and then files from the farthest to the nearest. */
function specifierOf(path: string, from: string): { specifier: string; distance: number } {
  if (!from.endsWith(".ts")) return { specifier: from, distance: from.startsWith("node:") ? 1001 : 1000 };
  const [here, there] = [path.split("/"), from.split("/")];
  const shared = here.findIndex((folder, index) => folder !== there[index]);
  const distance = here.length - 1 - shared;
  return {
    specifier: `${"../".repeat(distance) || "./"}${there.slice(shared).join("/").slice(0, -2)}js`,
    distance,
  };
}
