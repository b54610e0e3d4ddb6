import { count } from "../../../core/count.ts";
import { fence } from "../../../core/fence.ts";
import { inlineCode, plainLine, visible } from "../../../tools/code/markdown.ts";
import { tokenTable } from "../../../tools/language/index.ts";
import type { LanguageSpec } from "../schema.ts";

const MAX_PROGRAMS = 3;

/** Some programs, and all of the code: approving it lets that code run outside the sandbox. */
export async function describeMeaning({
  programs = [],
  semantics = [],
  migrations = [],
}: LanguageSpec): Promise<string> {
  const shown = programs.slice(0, MAX_PROGRAMS).map(({ text, bindings, output = [], fails }) => {
    const given = bindings ? `With ${inlineCode(bindings)} it` : "It";
    const does = fails ? `fails (${fails}).` : `prints ${output.map(inlineCode).join(", ") || "nothing"}.`;
    return `${fence(visible(text.trimEnd()))}\n\n${given} ${does}`;
  });
  return [
    "## Programs",
    ...shown,
    programs.length > shown.length &&
      `… and ${count(programs.length - shown.length, "other")}. All were run.`,
    await tokenTable(programs),
    migrations.length > 0 &&
      `## Migrations\n\n${migrations.map(({ change }) => `- ${plainLine(change)}`).join("\n")}`,
    "## Code that will run on this machine",
    ...semantics.map(({ file, text }) => fence(visible(`// src/${file}\n${text.trimEnd()}`), "ts")),
  ]
    .filter(Boolean)
    .join("\n\n");
}
