import { type Finding, isGuess } from "../../../core/blueprint.ts";
import { defineDiagnostics } from "../../../core/diagnostic.ts";
import { fingerprint } from "../../../core/fingerprint.ts";
import type { Source } from "../../../core/source.ts";
import { typeNameOf } from "../../code/names.ts";
import { type Compiled, compileG4 } from "../antlr/compile-g4.ts";
import type { TargetLanguage } from "../antlr/target-languages/target-language.ts";
import { typescript } from "../antlr/target-languages/typescript.ts";
import type { Conventions } from "../grammar/conventions.ts";
import type { ReportedOpenPoint } from "../infer/open-point.ts";
import { notationOf } from "../notations/notation-of.ts";
import type { Converted } from "./convert.ts";

const problems = defineDiagnostics("grammar", {
  empty: { severity: "error", message: () => "The grammar is empty." },
  mixedNotations: {
    severity: "error",
    message: (other: string) => `This is not an ANTLR grammar, but ${other} is.`,
    hint: "The files of one grammar must all be .g4, or none.",
  },
});

/** A grammar of any notation, ready to parse with or to generate code from. */
export interface Prepared {
  compiled: Compiled;
  /** Absent when the source is a `.g4` already. */
  converted?: Converted;
  /** The start rule's name in the source. */
  start: string;
  /** The source's names for the rules and tokens that are called something else in generated code. */
  sourceNames: Map<string, string>;
}

export interface PrepareOptions {
  /** Names a converted grammar. It may be any text. */
  name?: string | undefined;
  start?: string | undefined;
  conventions?: Conventions | undefined;
  targetLanguage?: TargetLanguage;
  /** Faster, but no code can be generated from the result. */
  interpretOnly?: boolean;
}

export interface Preparation {
  findings: Finding[];
  /** What the text left open. Each `finding` is one of `findings`. Absent for a `.g4`, which leaves nothing open. */
  open?: ReportedOpenPoint[];
  /** Absent when a finding is an error. */
  prepared?: Prepared;
}

/** Every step of a run needs the same grammar, and a repair needs the one before it too. */
const MAX_CACHED = 4;
const cache = new Map<string, Preparation>();

/** Converts the sources to `.g4` if need be, and runs ANTLR's checks. Places are those in the sources. */
export async function prepareGrammar(sources: Source[], options: PrepareOptions = {}): Promise<Preparation> {
  const { name = "", start, conventions = {}, targetLanguage = typescript, interpretOnly = false } = options;
  const key = fingerprint([
    sources.map(({ name, text }) => [name, text]),
    name,
    start,
    conventions,
    targetLanguage.name,
    interpretOnly,
  ]);
  const preparation =
    cache.get(key) ?? (await prepare(sources, name, { start, conventions, targetLanguage, interpretOnly }));
  cache.delete(key);
  cache.set(key, preparation);
  for (const old of [...cache.keys()].slice(0, -MAX_CACHED)) cache.delete(old);
  // Callers may change the findings. Cloned in one call, each open point still refers to its own.
  const { findings, open } = preparation;
  return { ...preparation, ...structuredClone({ findings, open }) };
}

type Settings = {
  start: string | undefined;
  conventions: Conventions;
  targetLanguage: TargetLanguage;
  interpretOnly: boolean;
};

async function prepare(sources: Source[], name: string, settings: Settings): Promise<Preparation> {
  if (sources.every(({ text }) => text.trim() === "")) {
    return { findings: [{ ...problems.empty(), ...(sources[0] ? { file: sources[0].name } : {}) }] };
  }
  const antlr = sources.find((source) => notationOf(source) === "antlr");
  if (!antlr) return convertAndCompile(sources, name, settings);
  const other = sources.find((source) => notationOf(source) !== "antlr");
  if (other) return { findings: [{ ...problems.mixedNotations(antlr.name), file: other.name }] };

  const { findings, compiled } = compileG4(sources, settings);
  if (!compiled) return { findings };
  const sourceNames = new Map([...compiled.renamed].map(([old, safe]) => [safe, old]));
  return { findings, prepared: { compiled, start: compiled.start, sourceNames } };
}

async function convertAndCompile(sources: Source[], name: string, settings: Settings): Promise<Preparation> {
  const { start, conventions, targetLanguage } = settings;
  const { convertGrammar } = await import("./convert.ts");
  const typeName = typeNameOf(name);
  const { findings, open, converted } = convertGrammar(sources, {
    name: targetLanguage.reservedForGrammars.has(typeName) ? `${typeName}Language` : typeName,
    conventions,
    reserved: targetLanguage.reserved,
    ...(start === undefined ? {} : { start }),
  });
  if (!converted) return { findings, open };

  const g4 = { name: "converted.g4", text: converted.g4 };
  const { findings: later, compiled } = compileG4([g4], {
    ...settings,
    start: converted.entry,
    unwrap: true,
  });
  for (const finding of later) {
    // ANTLR's warnings would be about text that the user did not write.
    if (isGuess(finding) || finding.severity !== "error") continue;
    const { file: _file, line, column: _column, excerpt: _excerpt, ...problem } = finding;
    findings.push({ ...problem, ...((line && converted.placeOfLine(line)) || { file: sources[0]?.name }) });
  }
  if (!compiled) return { findings, open };

  const names: [string, string][] = converted.rules.map(({ name, g4Name }) => [g4Name, name]);
  if (!compiled.entry.inner) names.push([converted.entry, converted.start]);
  const sourceNames = new Map(
    names
      .map(([g4Name, name]): [string, string] => [compiled.renamed.get(g4Name) ?? g4Name, name])
      .filter(([generated, name]) => generated !== name),
  );
  return { findings, open, prepared: { compiled, converted, start: converted.start, sourceNames } };
}
