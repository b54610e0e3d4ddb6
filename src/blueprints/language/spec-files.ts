import { z } from "zod";
import type { SpecFiles } from "../../core/blueprint.ts";
import type { ProjectFile } from "../../core/file.ts";
import { jsonText } from "../../core/file.ts";
import { normaliseText, type Source } from "../../core/source.ts";
import { fileTextOf } from "../../tools/code/file-text.ts";
import { slugOf } from "../../tools/code/names.ts";
import { createPaths, safePath } from "../../tools/code/safe-paths.ts";
import { conventionsSchema, notationOf } from "../../tools/language/index.ts";
import { SETTINGS_FILE } from "./identity.ts";
import { emitMeaning, meaningSources } from "./meaning/spec-files.ts";
import { type LanguageSpec, migrationSchema, type NamedSample } from "./schema.ts";

const SETTINGS_VERSION = 1;
export const SAMPLES = { accept: "samples/accept", reject: "samples/reject" } as const;

/** The part of the spec that is neither a grammar nor a sample. */
export const settingsSchema = z.strictObject({
  version: z.literal(SETTINGS_VERSION),
  name: z.string().min(1),
  description: z.string().default(""),
  grammar: z.array(z.string()).default([]),
  start: z.string().optional(),
  conventions: conventionsSchema.optional(),
  migrations: z.array(migrationSchema).optional(),
});

/** What a package has, or will come to have, at its top. */
const EXTENSIONS = { antlr: "g4", abnf: "abnf", bnf: "bnf", "iso-ebnf": "ebnf", wirth: "ebnf", w3c: "ebnf" };
const TAKEN = `${SETTINGS_FILE} README.md package.json package-lock.json tsconfig.json src dist samples tests
  syntax.html pyproject.toml pom.xml target go.mod go.sum go.work cmd generated CMakeLists.txt build programs docs editor`.split(
  /\s+/,
);
/** Some target's tools would take a file with such a name for code. */
const LIKE_CODE = /\.(go|py[cw]?|[chsm]|cc|cpp|cxx|hh|hpp|f|f90|syso|swig|props|targets|sln|\w+proj)$/i;

/** The grammar's files as they are delivered: at the top of the package, under their own names if they can be. */
export function grammarFiles({ name: language, grammar }: LanguageSpec): LanguageSpec["grammar"] {
  const claim = createPaths(TAKEN);
  return grammar.map(({ file, text: raw }) => {
    const text = normaliseText(raw);
    const notation = notationOf({ name: file, text }) ?? notationOf({ name: "", text });
    if (isUnnamed(file)) return { file: claim(`${slugOf(language)}.${EXTENSIONS[notation ?? "bnf"]}`), text };
    const name = safePath(file).split("/").at(-1) ?? "";
    // It must be recognised as a grammar when the delivered folder is built again.
    const extension = notation === "antlr" ? ".g4" : ".bnf";
    const found = notation === "antlr" ? name.endsWith(".g4") : notationOf({ name, text }) !== undefined;
    return { file: claim(found && !LIKE_CODE.test(name) ? name : name + extension), text };
  });
}

/** Whether this is the placeholder name of a text that came from no file. */
export function isUnnamed(file: string): boolean {
  return file === "input" || file === "stdin";
}

/** The same files, as the grammar tools take them. */
export function grammarSources(spec: LanguageSpec): Source[] {
  return grammarFiles(spec).map(({ file, text }) => ({ name: file, text }));
}

/** Samples under safe names that do not collide, in the order of those names. */
export function sampleFiles(samples: NamedSample[]): NamedSample[] {
  const claim = createPaths();
  const isSafe = ({ name }: NamedSample): boolean => safePath(name) === name;
  const texts = new Set<string>();
  const files = [...samples.filter(isSafe), ...samples.filter((sample) => !isSafe(sample))].flatMap(
    (sample) => {
      const name = claim(sample.name);
      // Half a surrogate pair does not survive UTF-8.
      const text = Buffer.from(sample.text).toString();
      // A file that had to be renamed is still in the folder next time, beside the copy that was made of it.
      if (name !== sample.name && texts.has(text)) return [];
      texts.add(text);
      return [{ name, text }];
    },
  );
  return files.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The path of a sample to accept that can be typed into a shell as it is. */
export function sampleToTry(spec: LanguageSpec): string | undefined {
  const sample = sampleFiles(spec.accept).find(({ name }) => /^[\w./+-]+$/.test(name));
  return sample && `${SAMPLES.accept}/${sample.name}`;
}

export function specFiles(spec: LanguageSpec): SpecFiles {
  const sources = [SETTINGS_FILE, ...grammarFiles(spec).map(({ file }) => file), ...meaningSources(spec)];
  return { sources, accept: [SAMPLES.accept], reject: [SAMPLES.reject] };
}

/** The spec, as the files that people edit. */
export function emitSpec(spec: LanguageSpec): ProjectFile[] {
  const { name, description, start, conventions = {}, migrations } = spec;
  const grammar = grammarFiles(spec);
  // Parsing puts the keys in the schema's order.
  const settings = settingsSchema.parse({
    version: SETTINGS_VERSION,
    name,
    description,
    grammar: grammar.map(({ file }) => file),
    start,
    conventions,
    migrations,
  });
  return [
    { path: SETTINGS_FILE, content: jsonText(settings) },
    ...grammar.map(({ file, text }) => ({ path: file, content: text })),
    ...emitMeaning(spec),
    ...(["accept", "reject"] as const).flatMap((kind) =>
      sampleFiles(spec[kind]).map(({ name, text }) => ({
        path: `${SAMPLES[kind]}/${name}`,
        content: fileTextOf(text),
      })),
    ),
  ];
}
