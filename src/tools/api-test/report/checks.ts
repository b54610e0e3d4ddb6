import type { Check } from "../../../core/check.ts";
import type { SuiteResult, TestResult } from "../suite/result.ts";
import { describeFailures, sectionsOf } from "./describe-step.ts";

/** A test as a check of the same name. A failure carries its faults, diff, request, response and curl line. */
export function checkOf({ name, status, reason, covers, steps }: TestResult): Check {
  const detail = status === "failed" ? describeFailures(steps) : reason;
  return { name, status, ...(detail && { detail }), ...(covers && { covers }) };
}

/** A check for each test, and for the setup and the teardown if they failed. */
export function checksOf(result: SuiteResult): Check[] {
  return sectionsOf(result).map(checkOf);
}
