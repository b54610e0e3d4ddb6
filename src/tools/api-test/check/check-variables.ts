import type { ReportProblem } from "../judge/schemas.ts";
import { problems } from "../suite/problems.ts";
import { allSteps, type Step, stepsOf, type TestSuite, type Variable } from "../suite/suite.ts";
import { GENERATED, referencesIn, rootOf } from "../values/template.ts";

/** What a step may hold that is not filled in. */
const NOT_FILLED = { name: undefined, description: undefined };

/** Finds each reference to a variable that is not defined by then. `given` are those of the caller. */
export function checkVariables(suite: TestSuite, given: string[], complain: ReportProblem): void {
  const use = (value: unknown, at: PropertyKey[], defined: Set<string>): void => {
    for (const { name, path } of referencesIn(value, at)) {
      if (!defined.has(rootOf(name, defined))) complain(problems.undefinedVariable(name, [...defined]), path);
    }
  };
  const declare = (variables: Variable[] = [], at: PropertyKey[], defined: Set<string>): void => {
    for (const [index, { name, value }] of variables.entries()) {
      use(value, [...at, "variables", index, "value"], defined);
      defined.add(name);
    }
  };
  const walk = (steps: Step[] = [], at: PropertyKey[], defined: Set<string>): void => {
    for (const [index, step] of steps.entries()) {
      const { variable, operator = "" } = step.condition ?? {};
      let visible = defined;
      if (variable !== undefined && !defined.has(rootOf(variable, defined))) {
        const probes = /exists$/i.test(operator);
        const problem = probes
          ? problems.neverDefined(variable)
          : problems.undefinedVariable(variable, [...defined]);
        complain(problem, [...at, index, "condition", "variable"]);
        if (operator === "exists") visible = new Set(defined).add(variable);
      }
      use({ ...step, ...NOT_FILLED, expect: { ...step.expect, schema: undefined } }, [...at, index], visible);
      for (const { name } of step.extract ?? []) defined.add(name);
    }
  };

  const shared = new Set([
    ...GENERATED.keys(),
    ...given,
    ...namesOf(suite.environments?.flatMap((one) => one.variables ?? [])),
  ]);
  declare(suite.variables, [], shared);
  use(suite.baseUrl, ["baseUrl"], shared);
  for (const [index, { baseUrl, variables }] of (suite.environments ?? []).entries())
    use({ baseUrl, variables }, ["environments", index], shared);
  walk(suite.setup, ["setup"], shared);

  const anywhere = new Set([...shared, ...extractedBy(allSteps(suite))]);
  for (const [index, test] of suite.tests.entries()) {
    // The columns of a table that has not been read are not known.
    if (typeof test.cases === "string") continue;
    const columns = Object.keys(test.cases?.[0] ?? {}).filter((name) => isInEveryRow(name, test.cases));
    const own = new Set([...shared, ...columns]);
    declare(test.variables, ["tests", index], own);
    walk(test.steps, ["tests", index, "steps"], own);
    walk(test.teardown, ["tests", index, "teardown"], own);
    use(test.auth, ["tests", index, "auth"], own);
    for (const name of [...columns, ...namesOf(test.variables)]) anywhere.add(name);
  }
  if (suite.tests.every(({ cases }) => typeof cases !== "string"))
    use({ auth: suite.auth, headers: suite.headers }, [], anywhere);
  walk(suite.teardown, ["teardown"], new Set([...shared, ...extractedBy(suite.tests.flatMap(stepsOf))]));
}

function isInEveryRow(name: string, rows: unknown): boolean {
  return name !== "" && Array.isArray(rows) && rows.every((row) => Object.hasOwn(row, name));
}

function namesOf(variables: { name: string }[] = []): string[] {
  return variables.map(({ name }) => name);
}

export function extractedBy(steps: Step[]): string[] {
  return steps.flatMap(({ extract }) => namesOf(extract));
}
