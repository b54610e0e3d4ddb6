import type { ReadOptions, Report } from "../../core/blueprint.ts";
import type { Source } from "../../core/source.ts";
import { readMill } from "../../tools/domain/mill/read-mill.ts";
import { locate } from "../../tools/domain/resolve/findings.ts";
import { resolve } from "../../tools/domain/resolve/resolve.ts";
import type { BackendSpec } from "../../tools/domain/spec.ts";

/** `.mill` text → the spec. Only here are the lines known, so a spec with an error is checked here already. */
export function read(sources: Source[], report: Report, { name }: ReadOptions): BackendSpec | undefined {
  const { spec, places, diagnostics } = readMill(sources);
  diagnostics.forEach(report);
  if (!spec) return undefined;
  const { domain, problems } = resolve(spec);
  if (domain) return name ? { ...spec, name } : spec;
  const located = problems.map((problem) => locate(problem, places));
  located.sort((a, b) => (a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : 0)).forEach(report);
  return undefined;
}
