import { count } from "../../core/count.ts";
import type { StepResult, SuiteResult, TestResult } from "../../tools/api-test/index.ts";
import { evidenceOf, sectionsOf, summaryOf, tallyCoverage, titleOf } from "../../tools/api-test/index.ts";
import { indent, type Paint } from "../terminal.ts";

const MARKS = { passed: ["green", "✓"], failed: ["red", "✗"], skipped: ["yellow", "–"] } as const;
const MAX_IN_FULL = 20;

export function showTestLine(
  { name, status, duration, reason }: Omit<TestResult, "steps">,
  paint: Paint,
): string {
  const [colour, mark] = MARKS[status];
  return `${paint(colour, mark)} ${name} ${paint("dim", `(${reason ?? `${Math.round(duration)} ms`})`)}`;
}

/** Each failure with its evidence, and last the tally. */
export function showSuiteResult(result: SuiteResult, paint: Paint): string {
  const failures = sectionsOf(result).flatMap(({ name, steps }) =>
    steps.filter(({ status }) => status === "failed").map((step) => ({ name, step })),
  );
  const shown = failures.slice(0, MAX_IN_FULL).map(({ name, step }) => showFailure(name, step, paint));
  if (failures.length > MAX_IN_FULL)
    shown.push(`… and ${failures.length - MAX_IN_FULL} more; --json and --output have them all.`);
  const phases = (["setup", "teardown"] as const).filter((phase) =>
    result[phase].some(({ faults }) => faults),
  );
  const verdict = summaryOf(result) + phases.map((phase) => `; the ${phase} failed`).join("");
  const coverage = result.coverage ? `\nCovered ${tallyCoverage(result.coverage)}.` : "";
  return [
    ...shown,
    `${paint("bold", `${result.name}:`)} ${paint(result.success ? "green" : "red", verdict)}${coverage}`,
  ].join("\n\n");
}

function showFailure(test: string, step: StepResult, paint: Paint): string {
  const coloured = (diff: string): string =>
    diff.replace(/^[-+].*/gm, (line) => paint(line.startsWith("-") ? "green" : "red", line));
  const evidence = evidenceOf(step).map(
    ([title, text]) => `${paint("dim", title)}\n${indent(text === step.diff ? coloured(text) : text)}`,
  );
  const body = [step.faults?.join("\n"), ...evidence].join("\n\n");
  return `${paint("red", "✗")} ${paint("bold", `${test} › ${titleOf(step)}`)}\n${indent(body)}`;
}

/** The requests of a dry run. */
export function showPlanned(result: SuiteResult, paint: Paint): string {
  const sections = sectionsOf(result, true);
  const lineOf = ({ name, request, reason }: StepResult): string =>
    request ? `${request.method} ${request.url}` : paint("dim", `${name} (${reason})`);
  const lines = sections.map(
    ({ name, steps }) => `${paint("bold", name)}\n${indent(steps.map(lineOf).join("\n"))}`,
  );
  const planned = sections.flatMap(({ steps }) => steps).filter(({ request }) => request).length;
  return `${lines.join("\n")}\n\nThe suite is sound: ${count(planned, "request")}, of which none was sent.`;
}
