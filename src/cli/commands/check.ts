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
  { json, kind, start, convention, fix }: ReadFlags & { kind?: string; fix?: boolean },
): Promise<number> {
  const input = await Promise.all(files.map(fileOrStandardInput));
  const catalogue = await loadCatalogue();
  const fixes = fix ? await (await import("../fix-input.ts")).fixInput(input, catalogue, kind) : undefined;
  const checked = await checkInput(input, catalogue, { kind, start, conventions: convention });
  const { paint } = stdout;
  const [errors, warnings] = ["error", "warning"].map((level) =>
    count(checked.diagnostics.filter(({ severity }) => severity === level).length, level),
  );
  const verdict = checked.ok
    ? `${paint("green", "✓")} A sound ${checked.kind} spec, with ${warnings}.`
    : `${paint("red", "✗")} ${errors}, ${warnings}.`;
  if (json) stdout.json({ ...checked, fixes });
  else stdout.paragraphs(showDiagnostics(checked.diagnostics, paint), verdict);
  return checked.ok ? EXIT.done : EXIT.badInput;
}
