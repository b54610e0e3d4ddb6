import { builtInBlueprints } from "./blueprints/built-in.ts";
import type { EvalReport } from "./evals/results.ts";
import type { SuiteOptions } from "./evals/run-suite.ts";
import type { Suite } from "./evals/suite/suite.ts";

/** Runs an evaluation suite, given as a file or a value. An invalid suite throws before any model is called. */
export async function runSuite(suite: string | Suite, options: SuiteOptions = {}): Promise<EvalReport> {
  const { evaluate } = await import("./evals/run-suite.ts");
  return evaluate(suite, options, builtInBlueprints);
}
