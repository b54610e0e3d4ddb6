import { diffLines } from "diff";
import { printDocument } from "../syntax/mill/print-mill.ts";
import type { Document } from "../syntax/mill/read-document.ts";
import type { BackendSpec } from "../syntax/spec.ts";

/** What differs between two specs, as lines of `.mill` with + and -, each under the declaration that it is in. */
export function differences(before: BackendSpec, after: BackendSpec): string {
  const [old, next] = [before, after].map(declarations) as [
    Map<string, Declaration>,
    Map<string, Declaration>,
  ];
  const blocks = [...next].map(([name, { text, was }]) => {
    const source = old.has(name) || was === undefined ? name : was;
    const earlier = old.get(source)?.text ?? "";
    old.delete(source);
    return difference(earlier, text);
  });
  return [...blocks, ...[...old.values()].map(({ text }) => difference(text, ""))]
    .filter(Boolean)
    .join("\n\n");
}

interface Declaration {
  text: string;
  was?: string | undefined;
}

function declarations({
  entities,
  groups = [],
  functions = [],
  comments: _,
  ...settings
}: BackendSpec): Map<string, Declaration> {
  const printed = (part: Partial<Document>): string => printDocument({ entities: [], ...part });
  return new Map<string, Declaration>([
    ["", { text: printed(settings) }],
    ...groups.map((group): [string, Declaration] => [
      `fields ${group.name}`,
      { text: printed({ groups: [group] }) },
    ]),
    ...functions.map((pure): [string, Declaration] => [
      `function ${pure.name}`,
      { text: printed({ functions: [pure] }) },
    ]),
    ...entities.map((entity): [string, Declaration] => [
      entity.name,
      { text: printed({ entities: [entity] }), was: entity.was },
    ]),
  ]);
}

function difference(before: string, after: string): string {
  if (before === after) return "";
  const lines = diffLines(before, after).flatMap(({ added, removed, value }) =>
    value
      .trimEnd()
      .split("\n")
      .flatMap((line) =>
        added || removed ? `${added ? "+" : "-"} ${line}` : /\{$|^\s*\}/.test(line) ? `  ${line}` : [],
      ),
  );
  // A workflow in which nothing changed is left out.
  return lines.join("\n").replace(/^ {4}.*\{\n {4,}\}.*\n/gm, "");
}
