import { stringLiteral } from "../../../code/string-literal.ts";

const WIDTH = 110;

/** A value as a TypeScript literal. Whatever a text holds, it stays inside its quotes. */
export function literal(value: unknown, indent = 0): string {
  if (Array.isArray(value))
    return enclosed(
      "[",
      value.map((item) => literal(item, indent + 2)),
      "]",
      indent,
    );
  if (typeof value === "string") return stringLiteral(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return object(
    members.map(([name, member]) => `${key(name)}: ${literal(member, indent + 2)}`),
    indent,
  );
}

export function key(name: string): string {
  if (name === "__proto__") return '["__proto__"]';
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? name : literal(name);
}

/** On one line if that is short, and else an item a line. `indent` is that of the line where it starts. */
export function enclosed(open: string, items: string[], close: string, indent = 0, used = 30): string {
  const space = open.endsWith("{") && items.length > 0 ? " " : "";
  const line = `${open}${space}${items.join(", ")}${space}${close}`;
  if (items.length === 0 || (indent + used + line.length <= WIDTH && !line.includes("\n"))) return line;
  return `${open}\n${items.map((item) => `${" ".repeat(indent + 2)}${item},\n`).join("")}${" ".repeat(indent)}${close}`;
}

export function object(members: string[], indent = 0, used = 30): string {
  return enclosed("{", members, "}", indent, used);
}

/** An object with a member a line, however short. */
export function tall(members: string[], indent = 0): string {
  return object(members, indent, WIDTH);
}

type Line = string | false | undefined | null;

/** The lines that are there, indented. */
export function lines(indent: number, ...parts: (Line | Line[])[]): string {
  const present = parts.flat().filter((line) => typeof line === "string");
  return present.join("\n").replace(/^(?=.)/gm, " ".repeat(indent));
}

/** The parts that are there, with an empty line between each two. */
export function paragraphs(...parts: (Line | Line[])[]): string {
  return parts.flat().filter(Boolean).join("\n\n");
}

/** A documentation comment that no text can end early. */
export function comment(text: string | undefined): string | undefined {
  if (!text?.trim()) return undefined;
  const rows = text
    .replaceAll("*/", "*\\/")
    .replace(/@(?=ts-)|(?<=biome)-(?=ignore)/g, " ")
    .split(/\r\n|[\n\r\u2028\u2029]/);
  const safe = rows.map((row) => row.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zs}]/gu, " ").trimEnd());
  return safe.length === 1
    ? `/** ${safe[0]} */`
    : `/**\n${safe.map((row) => ` * ${row}`.trimEnd()).join("\n")}\n */`;
}

/** What a module may import, by where it is from. `type X` is a type, and `* as x` a namespace. */
export type Imports = Record<string, string[]>;

const NOT_CODE = /"(?:[^"\\\n]|\\.)*"|\/\*[\s\S]*?\*\/|\/\/.*/g;

/** A module that imports, of all it may, only what its body uses. */
export function moduleText(imports: Imports, body: string): string {
  const used = new Set(
    body
      .replace(NOT_CODE, "")
      .match(/(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Continue}$]+(?![\p{ID_Continue}$]|[?!]?:)/gu),
  );
  const nameOf = (entry: string): string => entry.replace(/^(type|\* as) /, "");
  const rank = (from: string): string =>
    (from.startsWith("node:")
      ? "0"
      : !from.startsWith(".")
        ? "1"
        : from.startsWith("./")
          ? "9"
          : String(8 - from.split("../").length)) + from;
  const statements = Object.entries(imports)
    .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
    .flatMap(([from, entries]) => {
      const names = [...new Set(entries)]
        .filter((entry) => used.has(nameOf(entry)))
        .sort((a, b) => (nameOf(a).toLowerCase() < nameOf(b).toLowerCase() ? -1 : 1));
      const tail = ` from ${literal(from)};`;
      if (names.length === 0) return [];
      if (names[0]?.startsWith("*")) return [`import ${names[0]}${tail}`];
      const onlyTypes = names.every((entry) => entry.startsWith("type "));
      const head = onlyTypes ? "import type " : "import ";
      return [
        head +
          object(
            onlyTypes ? names.map(nameOf) : names,
            0,
            names.length === 1 ? -Infinity : head.length + tail.length,
          ) +
          tail,
      ];
    });
  return `${paragraphs(statements.join("\n"), body.trim())}\n`;
}
