import { isGuess } from "../../core/blueprint.ts";
import { isError } from "../../core/diagnostic.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import {
  type Prepared,
  parserTarget,
  prepareGrammar,
  type Settled,
  settleBySamples,
} from "../../tools/language/index.ts";
import type { LanguageSpec } from "./schema.ts";
import { grammarSources } from "./spec-files.ts";

/** The spec's grammar, checked. Findings name its files as the spec does. */
export async function checkSpec(spec: LanguageSpec, target?: string): Promise<Settled> {
  const { name, start } = spec;
  const sources = grammarSources(spec);
  const { targetLanguage } = await parserTarget(target);
  const settled = await settleBySamples(spec, (conventions) =>
    prepareGrammar(sources, { name, start, conventions, targetLanguage }),
  );
  const given = new Map(sources.map((source, index) => [source.name, spec.grammar[index]?.file]));
  for (const finding of settled.findings) {
    if (!isGuess(finding) && finding.file) finding.file = given.get(finding.file) || finding.file;
  }
  return settled;
}

/** The grammar of a spec that has passed `check`. */
export async function preparedOf(spec: LanguageSpec, target?: string): Promise<Prepared> {
  const { findings, prepared } = await checkSpec(spec, target);
  if (prepared) return prepared;
  throw new SpecmillError(
    "input",
    findings.flatMap((finding) => (!isGuess(finding) && isError(finding) ? finding : [])),
  );
}
