import { count } from "../../core/count.ts";
import {
  allSteps,
  coverageOf,
  type Step,
  type TestSuite,
  tallyCoverage,
} from "../../tools/api-test/index.ts";
import { inlineCode, plainLine } from "../../tools/code/markdown.ts";

export const SUITE_FILE = "suite.yaml";
export const COMMAND = `specmill test ${SUITE_FILE} --base-url URL`;

const MAX_TESTS = 40;

function heading({ name, description = "", tests }: TestSuite, steps: Step[]): string[] {
  const lines = description.split("\n").map(plainLine).join("\n");
  return [`# ${plainLine(name)}`, lines, `${count(tests.length, "test")} in ${count(steps.length, "step")}.`];
}

/** The design, for a person who is about to approve it. */
export function describe(suite: TestSuite, previous?: TestSuite): string {
  const before = new Map(previous?.tests.map((test) => [test.name, JSON.stringify(test)]));
  const lines = suite.tests.map((test) => {
    const old = before.get(test.name);
    const change = !previous || old === JSON.stringify(test) ? "" : old ? ", changed" : ", new";
    before.delete(test.name);
    return `- ${plainLine(test.name)} (${count(test.steps.length, "step")}${change})`;
  });
  const rest = lines.length > MAX_TESTS ? [`- … and ${lines.length - MAX_TESTS} more`] : [];
  const removed = [...before.keys()].map((name) => `- Removed: ${plainLine(name)}`);
  const steps = allSteps(suite);
  const writes = steps.filter(({ method }) => !/^(GET|HEAD|OPTIONS)$/.test(method)).length;
  const warning =
    writes > 0
      ? `With --base-url, verifying it sends ${count(writes, "request")} that may write or delete.`
      : "";
  const tests = `## Tests\n\n${[...removed, ...lines.slice(0, MAX_TESTS), ...rest].join("\n")}`;
  return [...heading(suite, steps), warning, tests, ...settings(suite), ...coverage(suite, steps)]
    .filter(Boolean)
    .join("\n\n");
}

export function readme(suite: TestSuite): string {
  const steps = allSteps(suite);
  const usage = `\`\`\`sh\n${COMMAND}\n\`\`\`\n\nEdit \`${SUITE_FILE}\` freely. \`--dry-run\` checks it and lists its requests.`;
  return `${[...heading(suite, steps), usage, ...settings(suite), ...coverage(suite, steps)].filter(Boolean).join("\n\n")}\n`;
}

function settings({ variables = [] }: TestSuite): string[] {
  const lines = variables.flatMap(({ env, description = "" }) =>
    env ? [`- ${inlineCode(env)} ${plainLine(description)}`.trim()] : [],
  );
  return lines.length > 0
    ? ["## Settings", "Set these in the environment, or for `specmill test` in `.env`.", lines.join("\n")]
    : [];
}

function coverage({ operations }: TestSuite, steps: Step[]): string[] {
  if (!operations) return [];
  // A server gives one of the statuses that a step allows, so only the first documented one counts.
  const allowed = (step: Step): number[] =>
    [step.expect?.status ?? []].flat().filter((one) => typeof one === "number");
  const covered = coverageOf(operations, steps, (step, _, documented) => {
    const fitting = allowed(step).filter((status) => documented.includes(status));
    return (fitting.length > 0 ? fitting : allowed(step)).slice(0, 1);
  });
  const rows = covered.map(({ method, path, documented, seen }, index) => {
    const missed = documented.filter((status) => !seen.includes(status));
    const cells = [
      inlineCode(`${method} ${path}`),
      seen.join(" "),
      missed.join(" "),
      plainLine(operations[index]?.note ?? ""),
    ];
    return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  });
  return [
    "## Coverage",
    `${tallyCoverage(covered)}.`,
    ["| Operation | Tested | Not tested | Note |", "|---|---|---|---|", ...rows].join("\n"),
  ];
}
