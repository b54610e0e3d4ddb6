import { fence } from "../../../core/fence.ts";
import { inlineCode, plainLine } from "../../code/markdown.ts";
import { nextCommands } from "./commands.ts";
import { namesOf } from "./names.ts";
import type { ParserProject } from "./target.ts";

const MAX_EXAMPLE_LENGTH = 200;

/** What a README says that depends on the target. The texts are Markdown. */
export interface ReadmeParts {
  target: string;
  /** Ends the sentence "A parser for …, in ". */
  language: string;
  /** What the command does. */
  command: string;
  /** How to use the package in a program. */
  usage: string;
  /** The folder of ANTLR's code. */
  generated: string;
}

export function readme({ name, description, prepared, paths }: ParserProject, parts: ReadmeParts): string {
  const g4 = `${parts.generated}/${prepared.compiled.names.grammar}.g4`;
  return `# ${namesOf(name).dashed}

A parser for ${plainLine(name)}, in ${parts.language}. It depends on the ANTLR runtime only.
${description ? `\n${plainLine(description)}\n` : ""}
${fence(nextCommands(parts.target, name).join("\n"), "sh")}

${parts.command}

## In a program

${parts.usage}

## Changing the language

Edit these, then run \`npx specmill build .\` in this folder. Your edits to other files are merged, not lost.

| Path | What |
|---|---|
| ${paths.grammar.map(inlineCode).join(", ")} | The grammar${prepared.converted ? `. \`${g4}\` is its ANTLR form` : ""} |
| \`${paths.settings}\` | The name, the start rule, and how the grammar is read |
| \`${paths.accept}/\`, \`${paths.reject}/\` | Texts that must be accepted or rejected. Each file is a test |
`;
}

/** The example as a string literal, or else the name of a variable. */
export function exampleIn(quote: (text: string) => string, example: string | undefined): string {
  return example !== undefined && example.length <= MAX_EXAMPLE_LENGTH ? quote(example) : "text";
}
