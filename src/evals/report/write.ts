import { extname } from "node:path";
import { SpecmillError } from "../../core/specmill-error.ts";
import { formatJunit } from "../../tools/report/junit.ts";
import { writeWhole } from "../json-files.ts";
import { problems } from "../problems.ts";
import type { EvalReport } from "../results.ts";
import { formatHtml } from "./html.ts";
import { faultsOf } from "./wording.ts";

const FAULTS = { failed: "failure", error: "error", pending: "skipped" } as const;

const FORMATS: Record<string, (report: EvalReport) => string> = {
  ".json": (report) => `${JSON.stringify(report, null, 2)}\n`,
  ".html": formatHtml,
  ".xml": ({ description, variants, cases }) =>
    formatJunit(
      description,
      variants.map(({ variant }) => ({
        name: variant,
        cases: cases
          .filter((one) => one.variant === variant)
          .map((one) => ({
            name: one.repeat > 1 ? `${one.description} #${one.repeat}` : one.description,
            milliseconds: one.milliseconds,
            fault:
              one.status === "passed"
                ? undefined
                : { kind: FAULTS[one.status], message: faultsOf(one).join("\n") },
          })),
      })),
    ),
};

/** Writes a report in the format of the file's extension. Ask for it before the run, so that a wrong name costs nothing. */
export function reportWriter(file: string): (report: EvalReport) => Promise<void> {
  const format = FORMATS[extname(file).toLowerCase()];
  if (!format)
    throw new SpecmillError("input", {
      ...problems.badFile("a name for a report", "it must end in .json, .html or .xml"),
      file,
    });
  return (report) => writeWhole(file, format(report));
}

/** Only each case's verdict: small enough to commit, and the same from run to run. */
export function writeBaseline(file: string, { version, cases }: EvalReport): Promise<void> {
  const verdicts = cases.map(({ description, variant, status }) => ({ description, variant, status }));
  return writeWhole(file, `${JSON.stringify({ version, cases: verdicts }, null, 2)}\n`);
}
