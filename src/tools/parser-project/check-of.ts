import type { Check } from "../../core/check.ts";
import { evidenceOf } from "../process/evidence.ts";
import type { Finished } from "../process/run-process.ts";

export const COMPILES = { name: "the package compiles", program: "The compiler" };
export const TESTS_PASS = { name: "the package's tests pass", program: "The test run" };

/** A check that passes if its program, run in `dir`, exited with 0. */
export function checkOf({ name, program }: typeof COMPILES, finished: Finished, dir: string): Check {
  if (finished.status === 0) return { name, status: "passed" };
  return { name, status: "failed", detail: evidenceOf(program, finished, dir) };
}
