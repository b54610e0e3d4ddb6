import { html, type Markup } from "../../report/markup.ts";
import { page, table } from "../../report/page.ts";
import { tallyCoverage } from "../run/coverage.ts";
import type { Coverage, StepResult, SuiteResult, TestResult } from "../suite/result.ts";
import { evidenceOf, sectionsOf, summaryOf, titleOf } from "./describe-step.ts";

const MARKS = { passed: "✓", failed: "✗", skipped: "–" };

/** Failures come first, and open. */
export function formatHtml(result: SuiteResult): string {
  const sections = sectionsOf(result, true);
  const failed = sections.filter(({ status }) => status === "failed");
  const others = sections.filter(({ status }) => status !== "failed");
  return page(
    result.name,
    html`<p class="${result.success ? "passed" : "failed"}">${summaryOf(result)}</p>
${failed.length > 0 && html`<h2>Failures</h2>\n${failed.map(showTest)}`}
${others.length > 0 && html`<h2>${failed.length > 0 ? "Other tests" : "Tests"}</h2>\n${others.map(showTest)}`}
${result.coverage && showCoverage(result.coverage)}`,
  );
}

function showTest({ name, status, duration, reason, steps }: TestResult): Markup {
  const rows = steps.map((step) => [
    html`<span class="${step.status}">${MARKS[step.status]}</span> ${titleOf(step)}`,
    String(step.httpStatus ?? step.reason ?? ""),
    step.attempts > 0 ? `${Math.round(step.duration)} ms` : "",
  ]);
  return html`<details${status === "failed" && " open"}><summary><span class="${status}">${MARKS[status]}</span> ${name} <small>${reason ?? `${Math.round(duration)} ms`}</small></summary>
${table(["Step", "Status", "Time"], rows)}${steps.filter((step) => step.faults ?? step.request).map(showEvidence)}</details>\n`;
}

function showEvidence(step: StepResult): Markup {
  const lineOf = (line: string): Markup =>
    html`<span class="${line.startsWith("-") ? "passed" : line.startsWith("+") && "failed"}">${line}</span>\n`;
  const parts = evidenceOf(step).map(
    ([title, text]) =>
      html`<small>${title}</small><pre>${text === step.diff ? text.split("\n").map(lineOf) : text}</pre>`,
  );
  return html`<div><h4>${step.name}</h4><ul>${step.faults?.map((fault) => html`<li class="failed">${fault}</li>`)}</ul>${parts}</div>`;
}

function showCoverage(coverage: Coverage[]): Markup {
  const rows = coverage.map(({ method, path, documented, seen }) => [
    `${method} ${path}`,
    html`<span class="passed">${seen.filter((status) => documented.includes(status)).join(" ")}</span>`,
    html`<span class="skipped">${documented.filter((status) => !seen.includes(status)).join(" ")}</span>`,
    seen.filter((status) => !documented.includes(status)).join(" "),
  ]);
  return html`<h2>Coverage</h2><p>${tallyCoverage(coverage)}.</p>${table(["Operation", "Seen", "Not seen", "Seen, but not documented"], rows)}`;
}
