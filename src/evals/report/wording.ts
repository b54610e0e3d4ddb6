import { count } from "../../core/count.ts";
import { isError } from "../../core/diagnostic.ts";
import type {
  AssertionResult,
  CaseResult,
  Comparison,
  EvalReport,
  Rate,
  VariantSummary,
} from "../results.ts";

export const MARKS: Record<CaseResult["status"], string> = {
  passed: "✓",
  failed: "✗",
  error: "!",
  pending: "…",
};

export function percent(rate: number | null): string {
  return rate === null ? "–" : `${Math.round(rate * 100)}%`;
}

export function rateText({ passed, failed, passRate, interval }: Rate): string {
  return passRate === null
    ? "–"
    : `${percent(passRate)} (${passed}/${passed + failed}; ${percent(interval[0])} to ${percent(interval[1])})`;
}

export const SUMMARY_HEADINGS = [
  "Variant",
  "Pass rate (95% interval)",
  "First try",
  "Errors",
  "Repairs",
  "Tokens",
  "Cost",
  "Time",
];

/** The last four are means of a case. */
export function summaryRow(summary: VariantSummary): string[] {
  const { repairs, tokens, cost, milliseconds } = summary.mean;
  return [
    summary.variant,
    rateText(summary),
    percent(summary.firstTryRate),
    String(summary.errors),
    repairs.toFixed(2),
    tokens === 0 && cost === null ? "unknown" : Math.round(tokens).toLocaleString("en-US"),
    cost === null ? "unknown" : `$${cost.toFixed(4)}`,
    `${(milliseconds / 1000).toFixed(1)} s`,
  ];
}

export function tagRows({ variants }: EvalReport): string[][] {
  return Object.keys(variants[0]?.byTag ?? {}).map((tag) => [
    tag,
    ...variants.map(({ byTag }) => (byTag[tag] ? rateText(byTag[tag]) : "–")),
  ]);
}

export function totalsText({ passed, failed, errors, cases }: EvalReport): string {
  const waiting = cases.length - passed - failed - errors;
  return `${passed} passed, ${failed} failed, ${count(errors, "error")}${waiting > 0 ? `, ${waiting} waiting` : ""}`;
}

/** A sentence, then the cases that changed. */
export function comparisonLines({
  variant,
  against,
  paired,
  better,
  worse,
  difference,
  p,
  couldBeNoise,
}: Comparison): string[] {
  const head = `${variant} against ${against}`;
  if (paired === 0) return [`${head}: no case was judged on both sides.`];
  if (better.length + worse.length === 0) return [`${head}: none of ${count(paired, "case")} changed.`];
  const points = `${difference >= 0 ? "+" : "−"}${Math.abs(difference * 100).toFixed(0)} points on ${count(paired, "case")}`;
  const verdict = couldBeNoise ? "That could be noise" : "That is unlikely to be noise";
  return [
    `${head}: ${points}. ${verdict} (p = ${p.toFixed(3)}).`,
    ...better.map((name) => `Better: ${name}`),
    ...worse.map((name) => `Worse: ${name}`),
  ];
}

export function assertionText({ type, value, modelGraded }: CaseResult["assertions"][number]): string {
  return `${type}${modelGraded ? " (model-graded)" : ""}${value === undefined ? "" : ` ${JSON.stringify(value)}`}`;
}

/** Why a case did not pass. Why it was not delivered is told once, not for each assertion. */
export function faultsOf({ status, assertions, diagnostics }: CaseResult): string[] {
  if (status !== "failed")
    return diagnostics.filter(isError).map(({ message, hint }) => (hint ? `${message} ${hint}` : message));
  const failed: AssertionResult[] = assertions.filter(({ pass }) => !pass);
  const first = failed.find(({ undelivered }) => undelivered);
  return failed
    .filter((assertion) => !assertion.undelivered || assertion === first)
    .map((assertion) => `${assertionText(assertion)}: ${assertion.reason ?? "it does not hold"}`);
}
