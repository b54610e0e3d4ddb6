import type { Risk } from "../../../core/blueprint.ts";
import type { Diagnostic } from "../../../core/diagnostic.ts";
import { fence } from "../../../core/fence.ts";
import { fingerprint } from "../../../core/fingerprint.ts";
import { plainLine } from "../../../tools/code/markdown.ts";
import { mismatchOf, parseSentence } from "../../../tools/language/index.ts";
import { listNames } from "../changes.ts";
import { problems } from "../problems.ts";
import type { LanguageSpec } from "../schema.ts";
import { semanticsOf } from "./semantics-of.ts";
import { isWhole } from "./whole.ts";

export const MIGRATION_GUIDE = "docs/migration.md";

interface Broken {
  name: string;
  text: string;
  how: string;
}

/** The earlier examples that worked, and now do not. One that used to be an error is free to become valid. */
async function brokenBy(spec: LanguageSpec, previous: LanguageSpec): Promise<Broken[]> {
  const { prepared, run } = await semanticsOf(spec);
  const programs = (previous.programs ?? []).filter(({ fails }) => !fails);
  const results = (await run?.(programs)) ?? [];
  return [
    ...programs.flatMap((program, index) => {
      const how = results[index] && mismatchOf(program, results[index]);
      return how ? { name: program.name, text: program.text, how } : [];
    }),
    ...previous.accept.flatMap(({ name, text }) => {
      const [fault] = parseSentence(prepared, text, {}).diagnostics;
      return fault ? { name, text, how: `no longer parses: ${fault.message}` } : [];
    }),
  ];
}

function newMigrations({ migrations = [] }: LanguageSpec, previous: LanguageSpec) {
  const old = new Set(previous.migrations?.map((migration) => fingerprint(migration)));
  return migrations.filter((migration) => !old.has(fingerprint(migration)));
}

/** A model may break an earlier example only if it declares a migration that says how to update it. */
export async function checkEvolution(spec: LanguageSpec, previous: LanguageSpec): Promise<Diagnostic[]> {
  const migrations = newMigrations(spec, previous);
  const named = new Set(migrations.flatMap(({ programs }) => programs));
  const unexplained = (await brokenBy(spec, previous)).filter(({ name }) => !named.has(name));
  const { prepared } = await semanticsOf(spec);
  return [
    ...unexplained.map(({ name, how, text }) => problems.breaksEarlier(name, how, text)),
    ...migrations
      .flatMap(({ after }) => parseSentence(prepared, after, {}).diagnostics)
      .map(({ message }) => problems.badMigration(message)),
  ];
}

/** A person may break what they like. The plan says so too, but under `--yes` nobody reads it. */
export async function warnOfBroken(spec: LanguageSpec, previous: LanguageSpec): Promise<Diagnostic[]> {
  const broken = (await brokenBy(spec, previous)).map(({ name }) => name);
  return broken.length > 0 ? [problems.earlierBroken(listNames(broken))] : [];
}

export async function evolutionRisks(spec: LanguageSpec, previous: LanguageSpec): Promise<Risk[]> {
  if (!isWhole(spec))
    return [{ level: "high", summary: "The semantics are gone, so no earlier program can be run." }];
  const broken = (await brokenBy(spec, previous)).map(({ name }) => name);
  if (broken.length === 0) return [];
  const guide = newMigrations(spec, previous).length > 0 ? ` ${MIGRATION_GUIDE} says how to mend them.` : "";
  return [{ level: "high", summary: `These earlier examples break: ${listNames(broken)}.${guide}` }];
}

export function migrationGuide({ name, migrations = [] }: LanguageSpec): string {
  const steps = migrations.map(
    ({ change, before, after, programs }, index) =>
      `## Change ${index + 1}\n\n${plainLine(change)}\n\nBefore:\n\n${fence(before.trimEnd())}\n\nAfter:\n\n${fence(after.trimEnd())}\n\nIt broke: ${listNames(programs) || "no example"}.\n`,
  );
  return [`# Bringing programs in ${plainLine(name)} up to date\n`, ...steps].join("\n");
}
