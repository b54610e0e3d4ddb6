import type { ReadOptions } from "../../core/blueprint.ts";
import { normaliseText, type Sample } from "../../core/source.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { slugOf } from "../../tools/code/names.ts";
import { extensionOf } from "../../tools/code/safe-paths.ts";
import { readConventions } from "../../tools/language/index.ts";
import { adoptMeaning } from "./meaning/adopt.ts";
import type { LanguageSpec, NamedSample } from "./schema.ts";
import { sampleFiles } from "./spec-files.ts";

/** Adds the user's flags and samples. Where the spec has a sample of the same text, the user's replaces it. */
export function adopt(spec: LanguageSpec, given: ReadOptions & { samples: Sample[] }): LanguageSpec {
  const flags = readConventions(given.conventions ?? {});
  if (flags.diagnostics.length > 0) throw new SpecmillError("input", flags.diagnostics);
  const conventions = { ...spec.conventions, ...flags.conventions };
  const start = given.start ?? spec.start;
  const usersTexts = new Set(given.samples.map(({ text }) => text));
  const merge = (kind: Sample["expect"]): NamedSample[] =>
    sampleFiles([
      ...given.samples.filter(({ expect, output }) => expect === kind && !output),
      ...spec[kind].filter(({ text }) => !usersTexts.has(text)).map(withFileName),
    ]);
  return {
    name: given.name || spec.name,
    description: spec.description,
    grammar: spec.grammar.map(({ file, text }) => ({ file, text: normaliseText(text) })),
    ...(start ? { start } : {}),
    ...(Object.keys(conventions).length > 0 ? { conventions } : {}),
    accept: merge("accept"),
    reject: merge("reject"),
    ...adoptMeaning(spec, given.samples),
  };
}

function withFileName({ name, text }: NamedSample): NamedSample {
  return { name: extensionOf(name) ? name : `${slugOf(name, "sample")}.txt`, text };
}
