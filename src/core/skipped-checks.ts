import type { Check } from "./check.ts";
import { count } from "./count.ts";
import { steadyEvidence } from "./evidence.ts";
import type { Unmet } from "./unmet.ts";

const MAX_NAMED = 4;
const MAX_REASONS = 3;
const MAX_REASON_LENGTH = 300;

/** Skipped checks in a few entries: first the subjects of which nothing ran, and then the rest by their reason. */
export function summariseSkipped(checks: readonly Check[]): Unmet[] {
  const skipped = checks.filter(({ status }) => status === "skipped");
  const exercised = new Set(
    checks.filter(({ status }) => status !== "skipped").map(({ subject }) => subject),
  );
  const isIdle = ({ subject }: Check): boolean => subject !== undefined && !exercised.has(subject);
  const others = skipped.filter((check) => !isIdle(check));
  return [
    ...neverExercised(skipped.filter(isIdle)),
    ...distinct(others.map(reasonOf)).map(
      (why): Unmet => ({
        text: `Skipped: ${namesOf(others.filter((check) => reasonOf(check) === why))}`,
        why,
        cause: "skipped",
      }),
    ),
  ];
}

function neverExercised(checks: Check[]): Unmet[] {
  if (checks.length === 0) return [];
  const subjects = distinct(checks.map(({ subject = "" }) => subject));
  const reasons = distinct(checks.map(reasonOf));
  const more =
    reasons.length > MAX_REASONS ? ` (And ${count(reasons.length - MAX_REASONS, "other reason")}.)` : "";
  return [
    {
      text: `Never exercised: ${subjects.join(", ")}`,
      why: `${count(checks.length, "check")} skipped, and none run. ${reasons.slice(0, MAX_REASONS).join(" ")}${more}`,
      cause: "never-exercised",
    },
  ];
}

/** A few checks go by their names, and many by their subjects. */
function namesOf(checks: Check[]): string {
  const names = checks.map(({ name }) => name);
  if (names.length <= MAX_NAMED) return names.join("; ");
  const loose = checks.filter(({ subject }) => subject === undefined).map(({ name }) => name);
  const parts = [
    ...distinct(checks.flatMap(({ subject }) => subject ?? [])).map(
      (subject) =>
        `${count(checks.filter((check) => check.subject === subject).length, "check")} of ${subject}`,
    ),
    ...loose.slice(0, MAX_NAMED),
  ];
  return parts.join("; ") + (loose.length > MAX_NAMED ? `; and ${loose.length - MAX_NAMED} more` : "");
}

/** It is delivered in the README, so it is short and holds nothing that differs from run to run. */
function reasonOf({ detail = "" }: Check): string {
  const [line = ""] = steadyEvidence(detail).trim().split("\n");
  return line.length > MAX_REASON_LENGTH
    ? `${line.slice(0, MAX_REASON_LENGTH)}…`
    : line || "No reason was given.";
}

function distinct(texts: string[]): string[] {
  return [...new Set(texts)];
}
