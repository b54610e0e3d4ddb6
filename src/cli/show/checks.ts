import { type Check, hasFailed, tallyChecks } from "../../core/check.ts";
import { count } from "../../core/count.ts";
import type { Result } from "../../graph/result.ts";
import { indent, type Paint, wrap } from "../terminal.ts";

const MAX_FAILURES = 20;

/** The tally, each failure with its evidence, and what was skipped, by reason. */
export function showChecks(checks: Check[], paint: Paint): string {
  if (checks.length === 0) return "";
  const failed = checks.filter(hasFailed);
  const lines = failed
    .slice(0, MAX_FAILURES)
    .map(({ name, detail }) => `${paint("red", "✗")} ${name}${detail ? `\n${indent(detail, "    ")}` : ""}`);
  if (failed.length > MAX_FAILURES)
    lines.push(`… and ${failed.length - MAX_FAILURES} more; --json lists them all.`);
  // A check that stands for many, such as a run of generated sentences, says what it found.
  for (const { name, detail } of checks.filter(
    ({ status, detail, covers }) => status === "passed" && detail && !covers,
  )) {
    lines.push(`${paint("green", "✓")} ${name}\n${paint("dim", indent(detail ?? "", "    "))}`);
  }
  const skipped = checks.filter(({ status }) => status === "skipped");
  for (const reason of new Set(skipped.map(({ detail }) => detail))) {
    const names = skipped.filter(({ detail }) => detail === reason).map(({ name }) => name);
    lines.push(
      `${paint("yellow", "–")} skipped ${names.length > 2 ? count(names.length, "check") : names.join(", ")}${reason ? `: ${reason}` : ""}`,
    );
  }
  return [`${paint("bold", "Checks:")} ${tallyChecks(checks)}`, ...lines.map((line) => indent(line))].join(
    "\n",
  );
}

/** Each requirement, with how the checks that cover it went. */
export function showRequirements({ requirements, checks }: Result, paint: Paint): string {
  if (requirements.length === 0) return "";
  const lines = requirements.map(({ id, text, outOfScope, partial, added, checks: names }) => {
    const covering = checks.filter(({ name }) => names.includes(name));
    const evidence =
      outOfScope === undefined
        ? covering.length > 0 && paint("dim", ` (${tallyChecks(covering)})`)
        : paint("yellow", " (out of scope)");
    const marks = [
      added && paint("dim", " (the analyst's addition)"),
      partial !== undefined && paint("yellow", " (met only in part)"),
      evidence,
    ];
    return wrap(`  ${paint("cyan", id.padEnd(3))} ${text}${marks.filter(Boolean).join("")}`, "      ");
  });
  return [paint("bold", "Requirements"), ...lines].join("\n");
}
