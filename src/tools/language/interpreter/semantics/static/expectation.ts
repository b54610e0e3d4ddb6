import type { RunResult } from "./interpreter.ts";

/** What running a program must do. `check` stands for a problem of meaning or of the domain. */
export interface Expectation {
  output?: string[] | undefined;
  fails?: "check" | "run" | "limit" | "any" | undefined;
}

const FAILURES = {
  check: { stages: ["meaning", "domain"], words: "be refused before it runs" },
  run: { stages: ["run"], words: "fail while it runs" },
  limit: { stages: ["limit"], words: "reach a limit" },
  any: { stages: ["meaning", "domain", "run", "limit"], words: "end in an error" },
};
const LONGEST_SHOWN = 600;

/** How a result differs from what was expected, if it does. It completes a sentence about the program. */
export function mismatchOf({ output, fails }: Expectation, result: RunResult): string | undefined {
  const [problem] = result.ok ? [] : result.problems;
  const happened = problem
    ? `it failed at ${problem.line}:${problem.column} (${problem.stage}): ${problem.message}`
    : `it ran to its end and printed ${shown(result.output)}.`;
  if (fails && !FAILURES[fails].stages.includes(problem?.stage ?? ""))
    return `should ${FAILURES[fails].words}, but ${happened}`;
  if (!fails && problem) return `should run to its end, but ${happened}`;
  if (output === undefined || output.join("\n") === result.output.join("\n")) return undefined;
  return `should print ${shown(output)}, but it printed ${shown(result.output)}.`;
}

function shown(lines: string[]): string {
  const text = lines.length > 0 ? JSON.stringify(lines) : "nothing";
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}
