import type { ProjectFile } from "../../../core/file.ts";
import { SpecmillError } from "../../../core/specmill-error.ts";
import { emitLanguage } from "../../../tools/language/index.ts";
import type { LanguageSpec } from "../schema.ts";
import { MIGRATION_GUIDE, migrationGuide } from "./evolution.ts";
import { semanticsOf } from "./semantics-of.ts";

/** Grows the files of a parser into those of the whole language. */
export async function emitWhole(spec: LanguageSpec, parser: ProjectFile[]): Promise<ProjectFile[]> {
  const { prepared, ast, run, diagnostics } = await semanticsOf(spec);
  if (!run) throw new SpecmillError("input", diagnostics);
  const { name, description, programs: given = [] } = spec;
  const programs = (await run(given)).flatMap((result, index) =>
    given[index] ? { ...given[index], result } : [],
  );
  const files = await emitLanguage({ name, description, prepared, ast, programs }, parser);
  return spec.migrations?.length
    ? [...files, { path: MIGRATION_GUIDE, content: migrationGuide(spec) }]
    : files;
}
