import type { ReadOptions, Report, Wish } from "../../../core/blueprint.ts";
import type { Source } from "../../../core/source.ts";
import { schemaFormatOf } from "../import/format-of.ts";
import { problems as importProblems } from "../import/problems.ts";
import { locate } from "../model/resolve/findings.ts";
import { isMill } from "../syntax/mill/imports.ts";
import { readMill } from "../syntax/mill/read-mill.ts";
import type { BackendSpec } from "../syntax/spec.ts";
import { checkSpec } from "../targets/targets.ts";

/** `.mill` text, or else a schema in another format → the spec. */
export async function readSpec(
  sources: Source[],
  report: Report,
  { name, evenIfUnsound = false }: ReadOptions,
): Promise<BackendSpec | undefined> {
  const foreign = sources.filter((source) => schemaFormatOf(source));
  const own = sources.filter(isOwn);
  if (own.length > 0 && foreign.length > 0)
    report(
      importProblems.mixedFormats(
        ".mill spec",
        foreign.map((one) => one.name),
      ),
    );
  const spec = own.length > 0 ? readOwn(own, report, evenIfUnsound) : await readForeign(sources, report);
  return spec && name ? { ...spec, name } : spec;
}

/** Only here are the lines known, so a spec with an error is checked here already. */
function readOwn(sources: Source[], report: Report, evenIfUnsound: boolean): BackendSpec | undefined {
  const { spec, places, diagnostics } = readMill(sources);
  diagnostics.forEach(report);
  if (!spec) return undefined;
  const { domain, problems } = checkSpec(spec);
  if (domain || evenIfUnsound) return spec;
  const located = problems.map((problem) => locate(problem, places));
  located.sort((a, b) => (a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : 0)).forEach(report);
  return undefined;
}

async function readForeign(sources: Source[], report: Report): Promise<BackendSpec | undefined> {
  const { importSchema } = await import("../import/import-schema.ts");
  const { spec, diagnostics } = await importSchema(sources);
  diagnostics.forEach(report);
  return spec;
}

/** The features and guides of Compose text. */
export async function wishesIn(sources: Source[]): Promise<Wish[]> {
  if (sources.some(isOwn) || !sources.some((source) => schemaFormatOf(source) === "compose")) return [];
  return (await import("../import/compose/wishes.ts")).wishesOf(sources);
}

function isOwn(source: Source): boolean {
  return isMill(source) && !schemaFormatOf(source);
}
