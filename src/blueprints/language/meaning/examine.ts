import { type Diagnostic, isError } from "../../../core/diagnostic.ts";
import { fingerprint } from "../../../core/fingerprint.ts";
import type { RunResult } from "../../../tools/language/index.ts";
import {
  checkSemantics,
  deriveAst,
  type Grammar,
  interpreterFiles,
  type Job,
  runPrograms,
  transpiled,
} from "../../../tools/language/index.ts";
import { preparedOf } from "../prepare.ts";
import type { LanguageSpec } from "../schema.ts";
import { grammarSources } from "../spec-files.ts";

/** A spec's semantics, compiled. */
export interface Examined extends Grammar {
  diagnostics: Diagnostic[];
  /** Runs programs in the sandbox. It is absent if the semantics have errors. */
  run?(jobs: Job[], signal?: AbortSignal): Promise<RunResult[]>;
}

/** Every step of a run asks again. An entry lives as long as its grammar is cached. */
const examined = new WeakMap<object, { key: string; value: Examined }>();

export async function grammarOf(spec: LanguageSpec): Promise<Grammar> {
  const prepared = await preparedOf(spec);
  return { prepared, ast: deriveAst(prepared, grammarSources(spec)) };
}

export async function examine(spec: LanguageSpec): Promise<Examined> {
  const grammar = await grammarOf(spec);
  const { semantics = [] } = spec;
  const key = fingerprint(semantics);
  const known = examined.get(grammar.prepared);
  if (known?.key === key) return known.value;

  const diagnostics = checkSemantics(grammar.ast, semantics);
  const value: Examined = { ...grammar, diagnostics };
  if (!diagnostics.some(isError))
    value.run = remembering(grammar, transpiled(interpreterFiles(grammar.ast, semantics)));
  examined.set(grammar.prepared, { key, value });
  return value;
}

function remembering(grammar: Grammar, modules: Record<string, string>): Examined["run"] {
  const results = new Map<string, RunResult | undefined>();
  const keyOf = ({ text, bindings, fails }: Job): string => fingerprint([text, bindings ?? "", fails]);
  return async (jobs, signal) => {
    const fresh = jobs.filter((job) => !results.has(keyOf(job)));
    const ran = await runPrograms(grammar, modules, fresh, signal);
    for (const [index, job] of fresh.entries()) results.set(keyOf(job), ran[index]);
    return jobs.flatMap((job) => results.get(keyOf(job)) ?? []);
  };
}
