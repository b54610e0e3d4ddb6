import type { Finding } from "../core/blueprint.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { RunState } from "../graph/state.ts";
import type { Context } from "./context.ts";
import type { Recognised } from "./structured-input.ts";

/** Asks each blueprint whether what the request wants exists already. A frozen run looks nowhere. */
export async function findExisting(
  state: RunState,
  context: Context,
): Promise<{ existing?: Recognised; diagnostics: Diagnostic[] }> {
  const { sources, samples, settings, answers } = state;
  const [request] = sources;
  const { search, signal } = context;
  if (!search || !request || sources.length > 1 || settings.frozen || answers) return { diagnostics: [] };
  const findings: Finding[] = [];
  const report = (finding: Finding): void => void findings.push(finding);
  for (const entry of context.blueprints.entries.filter(({ kind }) => (settings.kind ?? kind) === kind)) {
    const found = await entry.find?.(request, { ...search, samples, report, signal });
    const reason = "One that exists was found, so none need be designed.";
    if (found)
      return { existing: { kind: entry.kind, sources: found, reason }, diagnostics: context.note(findings) };
  }
  return { diagnostics: context.note(findings) };
}
