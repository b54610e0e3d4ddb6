import { isError } from "../../core/diagnostic.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { type TargetNotation, translate } from "../../tools/language/index.ts";
import { EXIT } from "../exit-status.ts";
import { type GrammarFlags, openGrammar } from "../open-grammar.ts";
import { showDiagnostics } from "../show/diagnostics.ts";
import { stderr, stdout } from "../terminal.ts";

export async function convert(file: string, flags: GrammarFlags & { to: TargetNotation }): Promise<number> {
  const { sources, options, prepared } = await openGrammar(file, flags);
  const { text, diagnostics } = await translate(sources, prepared, flags.to, options);
  if (text === undefined) throw new SpecmillError("input", diagnostics);
  const ok = !diagnostics.some(isError);
  if (flags.json) stdout.json({ ok, text, diagnostics });
  else {
    stdout.write(text);
    stderr.paragraphs(showDiagnostics(diagnostics, stderr.paint));
  }
  return ok ? EXIT.done : EXIT.checkFailed;
}
