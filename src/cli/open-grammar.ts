import { basename, extname } from "node:path";
import { toDiagnostic } from "../core/blueprint.ts";
import { type Diagnostic, isError } from "../core/diagnostic.ts";
import { type Source, withPaths } from "../core/source.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import type { UnderstandOptions } from "../tools/language/index.ts";
import { loadConventions, neededGrammars, type Prepared, prepareGrammar } from "../tools/language/index.ts";
import { type Given, readInput } from "../workspace/input/read-input.ts";
import type { ReadFlags } from "./flags.ts";
import { fileOrStandardInput } from "./guess-input.ts";
import { problems } from "./problems.ts";
import { showDiagnostics } from "./show/diagnostics.ts";
import { stderr } from "./terminal.ts";

export interface GrammarFlags extends ReadFlags {
  /** Further files of the grammar. */
  with?: string[];
}

export interface OpenGrammar {
  sources: Source[];
  options: UnderstandOptions;
  prepared: Prepared;
}

/** Reads and checks a grammar. Its warnings are printed, and its errors thrown. */
export async function openGrammar(file: string, flags: GrammarFlags): Promise<OpenGrammar> {
  const input = await Promise.all([file, ...(flags.with ?? [])].map(fileOrStandardInput));
  const given = await readInput({ input, companions: neededGrammars });
  const { sources, start, conventions } = await grammarIn(given, file);
  const read = flags.convention && (await loadConventions(flags.convention));
  if (read?.diagnostics.length) throw new SpecmillError("input", read.diagnostics);
  const options = {
    start: flags.start ?? start,
    conventions: conventions ? { ...conventions, ...read?.conventions } : read?.conventions,
  };
  const { findings, prepared } = await prepareGrammar(sources, {
    ...options,
    interpretOnly: true,
    name: basename(file, extname(file)),
  });
  const diagnostics = withPaths(findings.map(toDiagnostic), sources);
  const isWarning = ({ severity }: Diagnostic): boolean => severity === "warning";
  if (!prepared)
    throw new SpecmillError(
      "input",
      diagnostics.filter((one) => isError(one) || isWarning(one)),
    );
  stderr.paragraphs(showDiagnostics([...given.diagnostics, ...diagnostics.filter(isWarning)], stderr.paint));
  return { sources, options, prepared };
}

/** A delivered language also has programs and semantics, and the start rule and conventions that it was built with. */
async function grammarIn(
  { sources, folder }: Given,
  file: string,
): Promise<UnderstandOptions & { sources: Source[] }> {
  if (folder?.kind === undefined) return { sources };
  if (folder.kind !== "language")
    throw new SpecmillError("input", {
      ...problems.usage(`The kind "${folder.kind}" has no grammar.`),
      file,
    });
  const { read } = await import("../blueprints/language/read.ts");
  const faults: Diagnostic[] = [];
  const spec = read(sources, (finding) => faults.push(toDiagnostic(finding)), {});
  if (!spec) throw new SpecmillError("input", withPaths(faults, sources));
  const { grammar, start, conventions } = spec;
  return {
    sources: sources.filter(({ name }) => grammar.some((one) => one.file === name)),
    start,
    conventions,
  };
}
