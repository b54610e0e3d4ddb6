import { basename, extname } from "node:path";
import { toDiagnostic } from "../core/blueprint.ts";
import { type Diagnostic, isError } from "../core/diagnostic.ts";
import { type Source, withPaths } from "../core/source.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { neededGrammars } from "../tools/grammar/needed-grammars.ts";
import type { UnderstandOptions } from "../tools/grammar/understand.ts";
import { type Prepared, prepareGrammar } from "../tools/language/prepare-grammar.ts";
import { readInput } from "../workspace/input/read-input.ts";
import type { ReadFlags } from "./flags.ts";
import { fileOrStandardInput } from "./guess-input.ts";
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
  const { sources } = await readInput({ input, companions: neededGrammars });
  const read =
    flags.convention &&
    (await import("../tools/language/read-conventions.ts")).readConventions(flags.convention);
  if (read?.diagnostics.length) throw new SpecmillError("input", read.diagnostics);
  const options = { start: flags.start, conventions: read?.conventions };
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
  stderr.paragraphs(showDiagnostics(diagnostics.filter(isWarning), stderr.paint));
  return { sources, options, prepared };
}
