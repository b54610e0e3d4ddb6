import { stringLiteral } from "../../../code/string-literal.ts";

/** A name that a module gives. `from` is a package, or the path of a file in the project, such as `src/app.ts`. */
export interface Import {
  from: string;
  name: string;
  how: "value" | "type" | "namespace" | "default";
}

/** TypeScript text, with the imports that it needs. Its indentation and most of its line breaks do not matter. */
export interface Code {
  readonly text: string;
  readonly imports: readonly Import[];
}

/** A plain string is taken as code, so a user's text must go through `literal` or `comment`. */
export type Part = Code | string;
/** What is false or undefined is left out. */
export type Parts = Part | false | undefined | readonly Parts[];

export function imported(from: string, name: string, how: Import["how"] = "value"): Code {
  return { text: name, imports: [{ from, name, how }] };
}

/** The same names, imported as types only. */
export function asType({ text, imports }: Code): Code {
  return { text, imports: imports.map((one) => ({ ...one, how: "type" })) };
}

/** Adds the imports of some parts to a list, and gives their text. */
function textOf(parts: Parts, separator: string, imports: Import[]): string {
  if (!parts) return "";
  if (typeof parts === "string") return parts;
  if ("text" in parts) {
    for (const one of parts.imports) imports.push(one);
    return parts.text;
  }
  let text = "";
  for (const part of parts) {
    const next = textOf(part, separator, imports);
    if (next !== "") text += text === "" ? next : separator + next;
  }
  return text;
}

function join(parts: Parts, separator: string): Code {
  const imports: Import[] = [];
  return { text: textOf(parts, separator, imports), imports };
}

/** Code with other code inside. An array is put in a line for each item. */
export function ts(texts: TemplateStringsArray, ...parts: Parts[]): Code {
  const imports: Import[] = [];
  let text = "";
  for (let index = 0; index < texts.length; index++)
    text += texts[index] + textOf(parts[index], "\n", imports);
  return { text, imports };
}

export const lines = (...parts: Parts[]): Code => join(parts, "\n");
/** With an empty line between each two. */
export const paragraphs = (...parts: Parts[]): Code => join(parts, "\n\n");
export const commas = (...parts: Parts[]): Code => join(parts, ", ");

/** An object that is on one line if it fits. */
export const object = (...members: Parts[]): Code => ts`{ ${commas(members)} }`;
/** An object with a line for each member, however short. */
export const tallObject = (...members: Parts[]): Code => ts`{\n${commas(members)} }`;

/** A JSON value as a literal. Whatever a text holds, it stays inside its quotes. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value === "string") return stringLiteral(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{ ${members.map(([name, member]) => `${key(name)}: ${literal(member)}`).join(", ")} }`;
}

/** Any text in backticks, where the quotes of SQL need no escapes. */
export function templateLiteral(text: string): string {
  return `\`${text.replace(/[\\`]|\$\{/g, "\\$&")}\``;
}

/** Any text as the name of a member. A plain `__proto__` would set the prototype. */
export function key(name: string): string {
  if (name === "__proto__") return '["__proto__"]';
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? name : literal(name);
}

/** A documentation comment that no text can end early, or turn into a directive. */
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
