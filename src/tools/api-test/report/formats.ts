import { extname } from "node:path";
import { jsonText } from "../../../core/file.ts";
import { replaceFile } from "../../../core/replace-file.ts";
import { messageOf, SpecmillError } from "../../../core/specmill-error.ts";
import { formatJunit } from "../../report/junit.ts";
import { problems } from "../suite/problems.ts";
import type { SuiteResult } from "../suite/result.ts";
import { describeFailures, sectionsOf } from "./describe-step.ts";
import { formatHtml } from "./html.ts";

function junit(result: SuiteResult): string {
  const cases = sectionsOf(result).map(({ name, status, duration, reason = "", steps }) => ({
    name,
    milliseconds: duration,
    ...(status === "failed" && { fault: { kind: "failure" as const, message: describeFailures(steps) } }),
    ...(status === "skipped" && { fault: { kind: "skipped" as const, message: reason } }),
  }));
  return formatJunit(result.name, [{ name: result.name, cases }]);
}

const FORMATS: Record<string, (result: SuiteResult) => string> = {
  ".json": (result) => jsonText(result),
  ".html": formatHtml,
  ".xml": junit,
};

/** Writes a report in the format of the file's extension. Ask for it before the run, so that a wrong name costs nothing. */
export function reportWriter(file: string): (result: SuiteResult) => Promise<void> {
  const refusal = (cause: string) => new SpecmillError("input", { ...problems.badReport(cause), file });
  const format = FORMATS[extname(file).toLowerCase()];
  if (!format) throw refusal("its name must end in .json, .html or .xml (JUnit).");
  return (result) =>
    replaceFile(file, format(result)).catch((error) => Promise.reject(refusal(messageOf(error))));
}
