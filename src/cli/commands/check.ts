import { checkInput } from "../../agents/check-input.ts";
import { count } from "../../core/count.ts";
import { loadCatalogue } from "../catalogue.ts";
import { EXIT } from "../exit-status.ts";
import type { ReadFlags } from "../flags.ts";
import { fileOrStandardInput } from "../guess-input.ts";
import { showDiagnostics } from "../show/diagnostics.ts";
import { stdout } from "../terminal.ts";

export async function check(
  files: string[],
  { json, kind, start, convention }: ReadFlags & { kind?: string },
): Promise<number> {
  const input = await Promise.all(files.map(fileOrStandardInput));
  const checked = await checkInput(input, await loadCatalogue(), { kind, start, conventions: convention });
  const { paint } = stdout;
  const [errors, warnings] = ["error", "warning"].map((level) =>
    count(checked.diagnostics.filter(({ severity }) => severity === level).length, level),
  );
  const verdict = checked.ok
    ? `${paint("green", "✓")} A sound ${checked.kind} spec, with ${warnings}.`
    : `${paint("red", "✗")} ${errors}, ${warnings}.`;
  if (json) stdout.json(checked);
  else stdout.paragraphs(showDiagnostics(checked.diagnostics, paint), verdict);
  return checked.ok ? EXIT.done : EXIT.badInput;
}
