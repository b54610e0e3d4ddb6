import { formatDiagnostic } from "../../core/diagnostic.ts";
import { html, type Markup } from "../../tools/report/markup.ts";
import { page, table } from "../../tools/report/page.ts";
import type { CaseResult, EvalReport } from "../results.ts";
import { plot } from "./plot.ts";
import {
  assertionText,
  comparisonLines,
  MARKS,
  SUMMARY_HEADINGS,
  summaryRow,
  tagRows,
  totalsText,
} from "./wording.ts";

export function formatHtml(report: EvalReport): string {
  const { cases, variants } = report;
  const labels = variants.map(({ variant }) => variant);
  const cell = (description: string, variant: string): Markup =>
    html`${cases.map((one, index) => one.description === description && one.variant === variant && html`<a class="${one.status}" href="#case-${index}">${MARKS[one.status]} ${one.status}</a> `)}`;
  const matrix = [...new Set(cases.map(({ description }) => description))].map((description) => [
    description,
    ...labels.map((label) => cell(description, label)),
  ]);
  const comparisons = report.comparisons
    .map(comparisonLines)
    .map(([head, ...changed]) => html`<p>${head}</p>${bullets(changed)}`);
  const tags = tagRows(report);
  return page(
    report.description,
    html`<p class="quiet">${totalsText(report)}. Repairs, tokens, cost and time are means of a case.</p>
${table(SUMMARY_HEADINGS, variants.map(summaryRow))}
${comparisons.length > 0 && html`<h2>What changed</h2>${comparisons}`}
<h2>Pass rate against cost</h2>${plot(variants)}
${tags.length > 0 && html`<h2>By tag</h2>${table(["Tag", ...labels], tags)}`}
<h2>Cases</h2>${table(["Case", ...labels], matrix)}
<h2>Evidence</h2>${cases.map(evidence)}`,
  );
}

function bullets(items: (string | Markup)[]): Markup | false {
  return items.length > 0 && html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;
}

/** The anchor is inside, because a browser opens the `details` around the target of a link. */
function evidence(
  { description, variant, repeat, status, assertions, diagnostics, exchanges }: CaseResult,
  index: number,
): Markup {
  const judged = assertions.map((assertion) => {
    const verdict = assertion.pass ? "passed" : "failed";
    return html`<span class="${verdict}">${MARKS[verdict]}</span> ${assertionText(assertion)} <small>${assertion.reason}</small>`;
  });
  const talk = exchanges.map(
    ({ prompt, model, asked, reply }) =>
      html`<details><summary>${prompt} <small>${model}</small></summary><h4>Prompt</h4><pre>${asked}</pre><h4>Reply</h4><pre>${reply}</pre></details>`,
  );
  return html`<details><summary><span class="${status}">${MARKS[status]}</span> ${description} <small>${variant}${repeat > 1 && `, repeat ${repeat}`}</small></summary>
<div id="case-${index}" style="scroll-margin-top: 3rem">${bullets(judged)}
${diagnostics.length > 0 && html`<h4>Diagnostics</h4>${bullets(diagnostics.map(formatDiagnostic))}`}${talk}</div></details>\n`;
}
