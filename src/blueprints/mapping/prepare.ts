import type { Diagnostic } from "../../core/diagnostic.ts";
import { messageOf, SpecmillError } from "../../core/specmill-error.ts";
import { MappingError, type MappingFile, readMapping, roundedByHosts } from "../../tools/mapping/index.ts";
import { problems } from "./problems.ts";
import type { MappingSpec } from "./schema.ts";
import { exampleSources, sourcesOf } from "./spec-files.ts";

export function prepare(spec: MappingSpec): Promise<MappingFile> {
  const { mapping, ...schemas } = sourcesOf(spec);
  return readMapping(mapping, schemas);
}

export function diagnosticsOf(error: unknown): Diagnostic[] {
  if (error instanceof SpecmillError) return error.diagnostics;
  throw error;
}

export async function check(spec: MappingSpec): Promise<Diagnostic[]> {
  const own = await prepare(spec).then(({ diagnostics }) => diagnostics, diagnosticsOf);
  const ofExamples = exampleSources(spec).flatMap((source) => {
    try {
      JSON.parse(source.text);
      return roundedByHosts(source);
    } catch (cause) {
      return [{ ...problems.badExample(messageOf(cause)), file: source.name }];
    }
  });
  return [...own, ...ofExamples];
}

/** What a run gave, or why it failed. */
export type MappingResult = { output: unknown } | { error: string; code?: string };

export function resultOf(run: () => unknown): MappingResult {
  try {
    return { output: run() };
  } catch (error) {
    if (!(error instanceof MappingError)) throw error;
    return { error: error.message, code: error.issues[0]?.code };
  }
}
