import { dirname } from "node:path";
import { count } from "../../core/count.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import {
  comparisonLines,
  faultsOf,
  MARKS,
  SUMMARY_HEADINGS,
  summaryRow,
  tagRows,
  totalsText,
} from "../../evals/report/wording.ts";
import { reportWriter, writeBaseline } from "../../evals/report/write.ts";
import type { CaseResult, EvalReport } from "../../evals/results.ts";
import type { SuiteOptions } from "../../evals/run-suite.ts";
import { runSuite } from "../../run-suite.ts";
import { loadConfig } from "../config.ts";
import { EXIT } from "../exit-status.ts";
import type { CommonFlags } from "../flags.ts";
import { problems } from "../problems.ts";
import { shortPath, showTime } from "../show/shell.ts";
import { showTable } from "../show/table.ts";
import { indent, type Style, stderr, stdout } from "../terminal.ts";

type Passed =
  | "repeat"
  | "filter"
  | "concurrency"
  | "workers"
  | "cache"
  | "resume"
  | "record"
  | "frozen"
  | "replies"
  | "baseline"
  | "threshold";

interface EvalFlags extends CommonFlags, Pick<SuiteOptions, Passed> {
  model?: string[];
  tag?: string[];
  output?: string[];
  saveBaseline?: string;
  quiet?: boolean;
}

const STYLES: Record<CaseResult["status"], Style> = {
  passed: "green",
  failed: "red",
  error: "yellow",
  pending: "dim",
};

export async function evaluate(
  suite: string,
  { model, tag, output = [], saveBaseline, json, quiet, ...flags }: EvalFlags,
): Promise<number> {
  const writers = output.map(reportWriter);
  const stop = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => stop.abort());
  const onCase: SuiteOptions["onCase"] = (
    { status, description, variant, milliseconds, diagnostics },
    { done, total },
  ) => {
    const { paint } = stderr;
    if (!quiet)
      stderr.line(
        `${paint("dim", `${done}/${total}`)} ${paint(STYLES[status], MARKS[status])} ${description} ${paint("dim", `${variant}, ${showTime(milliseconds)}`)}`,
      );
    const here = diagnostics.find(({ code }) => code === "eval/ran-here");
    if (here && !quiet) stderr.line(paint("dim", `    ${here.message}`));
  };
  const options = {
    ...(await loadConfig()),
    ...flags,
    cache: flags.cache ? undefined : false,
    providers: model,
    tags: tag,
    signal: stop.signal,
    onCase,
  };
  const report = await runSuite(suite, options).catch((error: unknown) => {
    if (!stop.signal.aborted) throw error;
  });
  if (!report) throw new SpecmillError("unavailable", problems.evalInterrupted());

  if (!json) print(report);
  for (const write of writers) await write(report);
  if (saveBaseline) await writeBaseline(saveBaseline, report);
  // Last, so that a file that cannot be written does not make a second JSON value.
  if (json) stdout.json(report);
  if (report.pending.length > 0) return EXIT.waiting;
  if (report.ok) return EXIT.done;
  const unexcused = report.regressed || (report.failed > 0 && flags.threshold === undefined);
  return report.errors > 0 && !unexcused ? EXIT.unavailable : EXIT.checkFailed;
}

function print(report: EvalReport): void {
  const { paint } = stdout;
  const { cases, variants, pending, comparisons } = report;
  const faults = cases
    .filter(({ status }) => status === "failed" || status === "error")
    .map(
      (one) =>
        `${paint(STYLES[one.status], MARKS[one.status])} ${one.description} ${paint("dim", one.variant)}\n${indent(faultsOf(one).join("\n"), "    ")}`,
    );
  const [first] = pending;
  const judged = report.passed + report.failed > 0;
  stdout.line();
  stdout.paragraphs(
    ...faults,
    judged ? showTable(SUMMARY_HEADINGS, variants.map(summaryRow), paint) : "",
    judged ? showTable(["Tag", ...variants.map(({ variant }) => variant)], tagRows(report), paint) : "",
    ...comparisons.map((comparison) => comparisonLines(comparison).join("\n  ")),
    first &&
      [
        `${paint("yellow", "Waiting")} for ${count(pending.length, "reply", "replies")} in ${shortPath(dirname(first.promptFile))}. Answer each <id>.prompt.md in <id>.reply, and run this again:`,
        ...pending.map(({ id }) => `  ${id}`),
      ].join("\n"),
    paint(
      report.ok ? "green" : "bold",
      `${report.description}: ${totalsText(report)}${report.regressed ? "; a regression" : ""}`,
    ),
  );
}
