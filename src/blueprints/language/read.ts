import type { z } from "zod";
import type { ReadOptions, Report } from "../../core/blueprint.ts";
import type { Source } from "../../core/source.ts";
import { reportRefusal } from "../../core/specmill-error.ts";
import { slugOf } from "../../tools/code/names.ts";
import { extensionOf } from "../../tools/code/safe-paths.ts";
import { readSettings } from "../../tools/document/read-settings.ts";
import { notationOf, readConventions, withGrammar } from "../../tools/language/index.ts";
import { isProgramFile, isSemantics, isSettings } from "./identity.ts";
import { readMeaning } from "./meaning/spec-files.ts";
import { problems } from "./problems.ts";
import type { LanguageSpec } from "./schema.ts";
import { isUnnamed, settingsSchema } from "./spec-files.ts";

/** Grammar files, and the settings of an earlier delivery if they are among them → the spec. */
export function read(sources: Source[], report: Report, options: ReadOptions): LanguageSpec | undefined {
  const settingsFile = sources.find(isSettings);
  const settings = settingsFile && settingsOf(settingsFile, report);
  const given = sources.filter(
    (source) => !isSettings(source) && !isSemantics(source) && !isProgramFile(source),
  );
  const listed = (settings?.grammar ?? []).map((file) => ({
    file,
    source: given.find(({ name }) => name === file),
  }));
  const faults = [
    ...readConventions(options.conventions ?? {}).diagnostics,
    ...listed.flatMap(({ file, source }) =>
      source ? [] : { ...problems.missingGrammar(file), file: settingsFile?.name },
    ),
  ];
  if (given.length === 0 && faults.length === 0) faults.push(problems.noGrammar());
  for (const fault of faults) report(fault);
  if (faults.length > 0 || (settingsFile && !settings)) return undefined;

  // A file that is given beside a folder may be in that folder already.
  const grammar = [...listed.flatMap(({ source }) => source ?? []), ...given].filter(
    (source, index, all) => all.findIndex(({ text }) => text === source.text) === index,
  );
  return {
    name: options.name || settings?.name || nameOf(grammar, options.start),
    description: settings?.description ?? "",
    grammar: grammar.map(({ name, text }) => ({ file: name, text })),
    ...(settings?.start === undefined ? {} : { start: settings.start }),
    ...(settings?.conventions ? { conventions: settings.conventions } : {}),
    accept: [],
    reject: [],
    ...readMeaning(sources, report),
    ...(settings?.migrations ? { migrations: settings.migrations } : {}),
  };
}

function settingsOf(source: Source, report: Report): z.infer<typeof settingsSchema> | undefined {
  try {
    return readSettings("language", source, settingsSchema);
  } catch (error) {
    return reportRefusal(error, report);
  }
}

/** The name that an ANTLR parser declares, or else that of the first file, or else that of the start rule. */
function nameOf(grammar: Source[], start: string | undefined): string {
  const declared = grammar
    .filter((source) => notationOf(source) === "antlr")
    .map(({ text }) => /^[ \t]*(?:parser\s+)?grammar\s+(\w+?)(?:Parser)?\s*;/m.exec(text)?.[1])
    .find((name) => name !== undefined);
  const file = grammar[0]?.name.split("/").at(-1) ?? "";
  const name =
    declared ??
    (isUnnamed(file) ? (start ?? withGrammar(grammar, {}, (read) => read.start).result ?? "") : undefined);
  return slugOf(
    name?.replace(/([a-z])([A-Z])/g, "$1 $2") ?? file.slice(0, file.length - extensionOf(file).length),
  );
}
