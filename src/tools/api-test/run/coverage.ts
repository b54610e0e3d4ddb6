import { count } from "../../../core/count.ts";
import type { Coverage } from "../suite/result.ts";
import type { Operation, Step } from "../suite/suite.ts";
import { escapePattern } from "../values/template.ts";

const PARAMETER = /\{[^{}]*\}/;

/** Each operation with the statuses of the steps that are for it. */
export function coverageOf(
  operations: Operation[],
  steps: Step[],
  statusesOf: (step: Step, index: number, documented: number[]) => (number | undefined)[],
): Coverage[] {
  const entries = operations.map(({ method, path, statuses = [] }) => {
    const fixed = path.replace(/\/$/, "").split(PARAMETER);
    const pattern = new RegExp(`^${fixed.map(escapePattern).join("[^/]+")}/?$`);
    return {
      method,
      path,
      documented: statuses,
      pattern,
      fixed: fixed.join("").length,
      seen: new Set<number>(),
    };
  });
  // /users/me is not an instance of /users/{id}.
  const bySpecificity = entries.toSorted((a, b) => b.fixed - a.fixed);
  for (const [index, step] of steps.entries()) {
    const path = step.endpoint.replace(/\?.*/, "");
    const entry = bySpecificity.find(({ method, pattern }) => method === step.method && pattern.test(path));
    for (const status of statusesOf(step, index, entry?.documented ?? []))
      if (status !== undefined) entry?.seen.add(status);
  }
  return entries.map(({ method, path, documented, seen }) => ({
    method,
    path,
    documented,
    seen: [...seen].sort(),
  }));
}

/** `5 of 6 operations, and 12 of 15 documented statuses` */
export function tallyCoverage(coverage: Coverage[]): string {
  const reached = coverage.filter(({ seen }) => seen.length > 0).length;
  const statuses = coverage.flatMap(({ documented, seen }) =>
    documented.map((status) => seen.includes(status)),
  );
  const documented = count(statuses.length, "documented status", "documented statuses");
  return `${reached} of ${count(coverage.length, "operation")}, and ${statuses.filter(Boolean).length} of ${documented}`;
}
