import type { Diagnostic } from "../../../core/diagnostic.ts";
import { messageOf } from "../../../core/specmill-error.ts";
import type { Located } from "../../document/located.ts";
import { fillPath, select } from "../judge/json-path.ts";
import { compileSchemas, type ReportProblem, type Schemas } from "../judge/schemas.ts";
import { problems } from "../suite/problems.ts";
import { allSteps, type Step, type TestSuite } from "../suite/suite.ts";
import { fillPattern, referencesIn, type Variables } from "../values/template.ts";
import { checkVariables } from "./check-variables.ts";
import { MAX_DIAGNOSTICS, showPath } from "./parse-suite.ts";

/** All that can be known to be wrong before the first request, and the suite's schemas, compiled. */
export async function checkSuite(
  suite: TestSuite,
  { given = [], placeOf = () => ({}) }: { given?: string[]; placeOf?: Located["placeOf"] } = {},
): Promise<{ diagnostics: Diagnostic[]; schemas?: Schemas }> {
  const diagnostics: Diagnostic[] = [];
  const counts = { error: 0, warning: 0, info: 0 };
  const complain: ReportProblem = (problem, path) => {
    if (counts[problem.severity]++ >= MAX_DIAGNOSTICS) return;
    const place = placeOf(path);
    const message = place.line === undefined ? `${showPath(path)}: ${problem.message}` : problem.message;
    diagnostics.push({ ...problem, message, ...place });
  };
  const steps = allSteps(suite);
  if (steps.length === 0) complain(problems.noTests(0), ["tests"]);
  checkVariables(suite, given, complain);
  const usesSchemas = suite.schemas?.length || steps.some(({ expect }) => expect?.schema !== undefined);
  const schemas = usesSchemas ? await compileSchemas(suite.schemas ?? [], complain) : undefined;

  const lists: [Step[] | undefined, PropertyKey[]][] = [[suite.setup, ["setup"]]];
  for (const [index, test] of suite.tests.entries())
    lists.push([test.steps, ["tests", index, "steps"]], [test.teardown, ["tests", index, "teardown"]]);
  lists.push([suite.teardown, ["teardown"]]);
  for (const [list = [], at] of lists) {
    for (const [index, step] of list.entries()) {
      const here: ReportProblem = (problem, path) => complain(problem, [...at, index, ...path]);
      checkChoices(step, here);
      await checkExpressions(step, here);
      if (step.expect?.schema !== undefined)
        schemas?.add(step.expect.schema, [...at, index, "expect", "schema"]);
    }
  }
  return { diagnostics, schemas };
}

function checkChoices(step: Step, complain: ReportProblem): void {
  const refuse = (issue: string, ...path: PropertyKey[]): void => complain(problems.invalid(issue), path);
  const bodies = (["body", "form", "multipart", "text"] as const).filter((key) => step[key] !== undefined);
  if (bodies.length > 1)
    refuse(`a step has one body, and this has ${bodies.join(" and ")}.`, ...bodies.slice(1, 2));
  if (/^(?!https?:)[a-z]+:\/\//i.test(step.endpoint)) refuse("only http and https are spoken.", "endpoint");
  for (const [index, { value, file }] of (step.multipart ?? []).entries()) {
    if ((value === undefined) === (file === undefined))
      refuse("a part has a value or a file.", "multipart", index);
  }
  for (const [index, { path, header, matches }] of (step.extract ?? []).entries()) {
    if ((path && header) || !(path || header || matches))
      refuse("an extraction takes a path, a header or a pattern.", "extract", index);
  }
  const { operator, value } = step.condition ?? {};
  if (
    operator &&
    (/exists$/i.test(operator) ? value !== undefined && typeof value !== "boolean" : value === undefined)
  )
    refuse(`${operator} ${value === undefined ? "needs a" : "takes no"} value.`, "condition");
}

async function checkExpressions(
  { expect = {}, extract = [], retryPolicy }: Step,
  complain: ReportProblem,
): Promise<void> {
  const paths = Object.keys(retryPolicy?.until ?? {}).map((path): [string, PropertyKey[]] => [
    path,
    ["retryPolicy", "until", path],
  ]);
  const visit = (one: { path?: string; matches?: string } | undefined, ...at: PropertyKey[]): void => {
    if (one?.path !== undefined) paths.push([one.path, [...at, "path"]]);
    try {
      if (one?.matches !== undefined) fillPattern(one.matches, standIns(one.matches));
    } catch (error) {
      complain(problems.badPattern(messageOf(error)), [...at, "matches"]);
    }
  };
  visit(expect.text, "expect", "text");
  for (const key of ["headers", "paths"] as const)
    for (const [index, one] of (expect[key] ?? []).entries()) visit(one, "expect", key, index);
  for (const [index, one] of extract.entries()) visit(one, "extract", index);
  for (const [path, at] of paths) {
    await select(fillPath(path, standIns(path)), null).catch((error: unknown) =>
      complain(problems.badPath(path, `${messageOf(error)}.`), at),
    );
  }
}

function standIns(template: string): Variables {
  return new Map(referencesIn(template).map(({ name }) => [name, 1]));
}
