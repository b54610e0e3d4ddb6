import type { Diagnostic } from "../../../core/diagnostic.ts";
import { placeAt } from "../../../core/source.ts";
import {
  childrenOf,
  compareWithJson,
  mismatchOf,
  type Node,
  SEMANTICS_FILE,
  treeOf,
} from "../../../tools/language/index.ts";
import { listNames } from "../changes.ts";
import { PROGRAMS } from "../identity.ts";
import { preparedOf } from "../prepare.ts";
import { problems } from "../problems.ts";
import type { LanguageSpec } from "../schema.ts";
import { checkEvolution, warnOfBroken } from "./evolution.ts";
import { semanticsOf } from "./semantics-of.ts";

/** Compiles the semantics of a spec whose grammar is sound, and runs its programs in the sandbox. */
export async function checkMeaning(
  spec: LanguageSpec,
  { signal, previous, revised }: { signal?: AbortSignal; previous?: LanguageSpec; revised?: boolean } = {},
): Promise<Diagnostic[]> {
  const { semantics = [], programs = [] } = spec;
  if (!semantics.some(({ file }) => file === SEMANTICS_FILE)) return [problems.noSemantics()];
  const { converted, compiled } = await preparedOf(spec);
  if (converted || compiled.code.length > 0)
    return [{ ...problems.needsAntlr(), file: spec.grammar[0]?.file }];
  const language = await semanticsOf(spec);
  const found = structuredClone(language.diagnostics);
  if (programs.every(({ fails }) => fails)) found.push(problems.noPrograms());

  const trees = programs.map(({ text }) => treeOf(language, text));
  const results = await language.run?.(programs, signal);
  for (const [index, program] of programs.entries()) {
    const tree = trees[index];
    // A fault of syntax is worth telling even while the semantics cannot be run.
    const unparsed = tree &&
      "problem" in tree && { ok: false as const, problems: [tree.problem], output: [] };
    const result = unparsed || results?.[index];
    const mismatch = result && mismatchOf(program, result);
    if (!result || !mismatch) continue;
    const { line = 1, column = 1 } = (result.ok ? undefined : result.problems[0]) ?? {};
    const source = { name: `${PROGRAMS}/${program.name}.txt`, text: program.text };
    found.push({ ...problems.wrongResult(program.name, mismatch), ...placeAt(source, line, column) });
  }
  if (found.length > 0) return found;

  const used = new Set(trees.flatMap((tree) => ("root" in tree ? typesIn(tree.root) : [])));
  const unused = [...language.ast.nodes.keys()].filter((type) => !used.has(type));
  if (unused.length > 0) found.push(problems.unusedNodes(listNames(unused)));
  const lengths = await compareWithJson(programs);
  const total = (side: "own" | "json"): number => lengths.reduce((sum, one) => sum + one[side], 0);
  if (lengths.length > 0 && total("own") >= total("json"))
    found.push(problems.longerThanJson(total("own"), total("json")));
  if (!previous) return found;
  return [...found, ...(await (revised ? checkEvolution : warnOfBroken)(spec, previous))];
}

function typesIn(node: Node): string[] {
  return [node.$type, ...childrenOf(node).flatMap(typesIn)];
}
