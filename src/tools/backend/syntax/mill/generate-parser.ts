import { isGuess } from "../../../../core/blueprint.ts";
import { formatDiagnostic } from "../../../../core/diagnostic.ts";
import type { ProjectFile } from "../../../../core/file.ts";
import { compileG4, typescript } from "../../../language/index.ts";

const NOTICE = "// @ts-nocheck\n// Generated from Mill.g4 by `npm run generate`.\n";

/** The lexer and the parser of `.mill`. They are committed, so that reading a spec does not load ANTLR's tool. */
export function generateParser(grammar: string): ProjectFile[] {
  const { compiled, findings } = compileG4([{ name: "Mill.g4", text: grammar }], {
    start: "file",
    targetLanguage: typescript,
  });
  if (!compiled) {
    throw new Error(findings.map((found) => (isGuess(found) ? "" : formatDiagnostic(found))).join("\n"));
  }
  return compiled
    .generate()
    .filter(({ path }) => /(Lexer|Parser)\.ts$/.test(path))
    .map(({ path, content }) => ({ path, content: NOTICE + withoutWalkers(content) }));
}

/** The reader works on the plain tree, so the hooks for listeners and visitors would be dead code. */
function withoutWalkers(code: string): string {
  return code
    .replace(/^import \{ Mill(Listener|Visitor) \}.*\n/gm, "")
    .replace(/^ {4}public override (enterRule|exitRule|accept)\b[\s\S]*?^ {4}\}\n/gm, "")
    .replace(/[ \t]+$/gm, "");
}
