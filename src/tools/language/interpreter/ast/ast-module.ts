import { quoteInFull } from "../../antlr/static/explain.ts";
import { capitalised } from "../../antlr/target-languages/target-language.ts";
import type { AbstractSyntax, Field } from "./derive-ast.ts";
import type { Element, Syntax } from "./static/pattern.ts";

const WIDTH = 110;

/** The TypeScript types of a grammar's nodes. */
export function astModule(ast: AbstractSyntax): string {
  const interfaces = [...ast.nodes].map(([type, fields]) => {
    const members = [`$type: "${type}"`, ...fields.map((field) => memberOf(ast.syntax, field))];
    return `export interface ${type}Node extends Node {\n${members.map((one) => `  readonly ${one};\n`).join("")}}`;
  });
  const unions = Object.keys(ast.syntax.rules).flatMap((rule) => {
    const members = membersOf(ast.syntax, rule);
    const name = `${capitalised(rule)}Node`;
    return isText(ast.syntax, rule) || members.includes(name) ? [] : union(name, members);
  });
  const byType = [...ast.nodes.keys()].map((type) => `  ${type}: ${type}Node;\n`);
  return `// Generated from the grammar. To change it, edit the grammar and build again: see README.md.
import type { Node } from "../runtime/node.js";

/** A whole program. */
export type Root = ${capitalised(ast.start)}Node;

${[...unions, ...interfaces].join("\n\n")}

/** Every node, by its \`$type\`. */
export interface Nodes {\n${byType.join("")}}
`;
}

/** The table that builds and prints the nodes. */
export function syntaxModule({ syntax }: AbstractSyntax): string {
  const rules = Object.entries(syntax.rules).map(
    ([rule, all]) => `    ${rule}: [\n${all.map((one) => `      ${data(one)},\n`).join("")}    ],\n`,
  );
  const lists = Object.entries(syntax.lists).map(([type, fields]) => `    ${type}: ${data(fields)},\n`);
  return `// Generated from the grammar. To change it, edit the grammar and build again: see README.md.
import type { Syntax } from "../runtime/pattern.js";

export const syntax: Syntax = {
  caseless: ${syntax.caseless},
  rules: {\n${rules.join("")}  },
  lists: {\n${lists.join("")}  },
};
`;
}

/** A node on one line, such as `Let { name: string; value?: ExprNode }`. */
export function shapeInWords({ syntax, nodes }: AbstractSyntax, type: string): string {
  const members = (nodes.get(type) ?? []).map((field) => memberOf(syntax, field));
  return members.length > 0 ? `${type} { ${members.join("; ")} }` : `${type} {}`;
}

function memberOf(syntax: Syntax, { name, count, elements }: Field): string {
  const all = [...new Set(elements.flatMap((element) => typesOf(syntax, element)))];
  const types = all.includes("string") ? all.filter((type) => !type.startsWith('"')) : all;
  if (count !== "list") return `${name}${count === "optional" ? "?" : ""}: ${types.join(" | ")}`;
  return types.length > 1 ? `${name}: (${types.join(" | ")})[]` : `${name}: ${types[0]}[]`;
}

function typesOf(syntax: Syntax, element: Element): string[] {
  if ("literal" in element) return [quoteInFull(element.literal)];
  if (!("rule" in element)) return ["string"];
  return isText(syntax, element.rule)
    ? membersOf(syntax, element.rule)
    : [`${capitalised(element.rule)}Node`];
}

function membersOf(syntax: Syntax, rule: string): string[] {
  const all = (syntax.rules[rule] ?? []).flatMap(({ type, pattern }) =>
    type ? `${type}Node` : typesOf(syntax, pattern as Element),
  );
  return [...new Set(all)];
}

function isText(syntax: Syntax, rule: string): boolean {
  return (syntax.rules[rule] ?? []).every(({ type, pattern }) => !type && !("rule" in pattern));
}

function union(name: string, members: string[]): string {
  const line = `export type ${name} = ${members.join(" | ")};`;
  return line.length <= WIDTH
    ? line
    : `export type ${name} =${members.map((one) => `\n  | ${one}`).join("")};`;
}

function data(value: unknown): string {
  if (typeof value === "string") return quoteInFull(value);
  if (Array.isArray(value)) return `[${value.map(data).join(", ")}]`;
  const members = Object.entries(Object(value)).map(([key, member]) => `${key}: ${data(member)}`);
  return `{ ${members.join(", ")} }`;
}
