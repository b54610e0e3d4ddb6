import { type Diagnostic, isError } from "../../../../core/diagnostic.ts";
import { fingerprint } from "../../../../core/fingerprint.ts";
import { checkSemantics } from "./check-semantics.ts";
import { interpreterFiles, type SemanticsFiles } from "./modules.ts";
import { type AstGrammar, type Job, runPrograms, transpiled } from "./run-programs.ts";
import type { RunResult } from "./static/interpreter.ts";

/** A language's semantics, type-checked and ready to run. */
export interface LoadedSemantics extends AstGrammar {
  diagnostics: Diagnostic[];
  /** Runs programs in the sandbox. It is absent if the semantics have errors. */
  run?(jobs: Job[], signal?: AbortSignal): Promise<RunResult[]>;
}

/** Each step of a run needs the same semantics. An entry lives as long as its grammar is cached. */
const cache = new WeakMap<object, { key: string; value: LoadedSemantics }>();

/** Type-checks the semantics against the grammar's nodes, and transpiles them for the sandbox. */
export function loadSemantics(grammar: AstGrammar, semantics: SemanticsFiles): LoadedSemantics {
  const key = fingerprint(semantics);
  const known = cache.get(grammar.prepared);
  if (known?.key === key) return known.value;

  const diagnostics = checkSemantics(grammar.ast, semantics);
  const value: LoadedSemantics = { ...grammar, diagnostics };
  if (!diagnostics.some(isError))
    value.run = cachedRunner(grammar, transpiled(interpreterFiles(grammar.ast, semantics)));
  cache.set(grammar.prepared, { key, value });
  return value;
}

function cachedRunner(grammar: AstGrammar, modules: Record<string, string>): LoadedSemantics["run"] {
  const results = new Map<string, RunResult | undefined>();
  const keyOf = ({ text, bindings, fails }: Job): string => fingerprint([text, bindings ?? "", fails]);
  return async (jobs, signal) => {
    const fresh = jobs.filter((job) => !results.has(keyOf(job)));
    const ran = await runPrograms(grammar, modules, fresh, signal);
    for (const [index, job] of fresh.entries()) results.set(keyOf(job), ran[index]);
    return jobs.flatMap((job) => results.get(keyOf(job)) ?? []);
  };
}
