import {
  type AstGrammar,
  deriveAst,
  type LoadedSemantics,
  loadSemantics,
} from "../../../tools/language/index.ts";
import { preparedOf } from "../prepare.ts";
import type { LanguageSpec } from "../schema.ts";
import { grammarSources } from "../spec-files.ts";

export async function grammarOf(spec: LanguageSpec): Promise<AstGrammar> {
  const prepared = await preparedOf(spec);
  return { prepared, ast: deriveAst(prepared, grammarSources(spec)) };
}

export async function semanticsOf(spec: LanguageSpec): Promise<LoadedSemantics> {
  return loadSemantics(await grammarOf(spec), spec.semantics ?? []);
}
