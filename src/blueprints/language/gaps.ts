import { type Finding, type Gap, isGuess } from "../../core/blueprint.ts";
import { count } from "../../core/count.ts";
import { type Diagnostic, formatDiagnostic, isError } from "../../core/diagnostic.ts";
import { notationOf, readRules } from "../../tools/language/index.ts";
import instructions from "./gaps.md?raw";
import { checkSpec } from "./prepare.ts";
import type { LanguageSpec } from "./schema.ts";
import { grammarSources } from "./spec-files.ts";

const FILE = "supplied.ebnf";

/** Rules that a published grammar leaves to its surrounding text. A model's go into a file of their own. */
export async function gaps(spec: LanguageSpec): Promise<Gap<LanguageSpec> | undefined> {
  if (spec.grammar.some(({ file, text }) => file === FILE || notationOf({ name: file, text }) === "antlr"))
    return undefined;
  const { findings, open = [] } = await checkSpec(spec);
  const diagnostics = diagnosticsIn(findings);
  // A model is asked only if undefined rules are the sole errors. A misspelt name is for the user to correct.
  const missing = open.flatMap((point) => (point.kind === "missing-rule" && !point.misspelt ? point : []));
  const reported = diagnosticsIn(missing.map(({ finding }) => finding));
  if (missing.length === 0 || diagnostics.some((one) => isError(one) && !reported.includes(one)))
    return undefined;
  const sources = grammarSources(spec);
  const written = new Set(readRules(sources, spec.conventions ?? {}, () => {}).rules.map(({ name }) => name));
  return {
    summary: `the ${count(missing.length, "rule")} that the grammar leaves undefined`,
    instructions,
    data: {
      "The grammar": spec.grammar.map(({ text }) => text).join("\n"),
      "The problems": reported.map(({ message }) => message),
    },
    async fill(text) {
      const header =
        "/* Written by a model, for rules that the grammar leaves undefined. Check them, and edit them here. */";
      const filled = {
        ...spec,
        grammar: [...spec.grammar, { file: FILE, text: `${header}\n\n${text.trim()}\n` }],
      };
      const result = await checkSpec(filled);
      const problems = diagnosticsIn(result.findings).filter(isError).map(formatDiagnostic);
      const replaced = (result.prepared?.converted?.rules ?? []).filter(
        ({ name, place }) =>
          place.file === FILE && written.has(name) && !missing.some((rule) => rule.name === name),
      );
      problems.push(...replaced.map(({ name }) => `"${name}" is defined already. Leave it out.`));
      return problems.length > 0 ? { problems } : { spec: filled };
    },
  };
}

function diagnosticsIn(findings: Finding[]): Diagnostic[] {
  return findings.flatMap((finding) => (isGuess(finding) ? [] : [finding]));
}
