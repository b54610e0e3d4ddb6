import { extractedBy } from "../check/check-variables.ts";
import type { Secrets } from "../http/secrets.ts";
import { allSteps, type Step, stepsOf, type Test, type TestSuite, type Variable } from "../suite/suite.ts";
import { isSensitive } from "../values/sensitive.ts";
import { UnsetError } from "../values/step-error.ts";
import { fill, referencesIn, rootOf, type Variables } from "../values/template.ts";
import { SECRET_MEMBERS } from "./auth.ts";
import type { Run } from "./context.ts";

/** Where values come from besides the suite. */
export interface ExternalValues {
  given: Record<string, unknown>;
  env: Record<string, string | undefined>;
}

/** A variable is a secret if it says so, if credentials are made of it, or by its name. */
export function assigner(suite: TestSuite, secrets: Secrets): Run["assign"] {
  const parts = [suite, ...suite.tests, ...allSteps(suite)].flatMap(({ auth = {} }) =>
    Object.entries(auth).filter(([member]) => SECRET_MEMBERS.includes(member)),
  );
  const secretNames = new Set(referencesIn(parts).map(({ name }) => name));
  for (const { variables = [] } of [suite, ...suite.tests, ...(suite.environments ?? [])])
    for (const { name, secret } of variables) if (secret) secretNames.add(name);
  return (variables, { name, secret }, value) => {
    variables.set(name, value);
    if (secret ?? secretNames.has(name)) secrets.add(value);
    else if (secret === undefined && isSensitive(name)) secrets.suspect(name, value);
    else if (secret === undefined) secrets.addMembersOf(value);
  };
}

/** Gives each declared variable its value: the caller's, else the environment's, else its own. */
export function declare(
  declared: Variable[],
  into: Variables,
  { given, env }: ExternalValues,
  assign: Run["assign"],
): void {
  for (const { name, value, secret, env: key } of declared) {
    const fromEnv = key !== undefined && Object.hasOwn(env, key) ? env[key] : undefined;
    try {
      if (Object.hasOwn(given, name)) assign(into, { name, secret }, given[name]);
      else if (fromEnv) assign(into, { name, secret: secret ?? true }, fromEnv);
      else if (value !== undefined) assign(into, { name, secret }, fill(value, into));
    } catch (error) {
      if (!(error instanceof UnsetError)) throw error;
    }
  }
}

/** The declared variables that a test, with the setup and teardown, needs and that have no value. */
export function unsetFor(
  suite: TestSuite,
  test: Test | undefined,
  declared: Variable[],
  { given, env }: ExternalValues,
): Variable[] {
  const byName = new Map([...declared, ...(test?.variables ?? [])].map((one) => [one.name, one]));
  if (byName.size === 0) return [];
  const around = [...(suite.setup ?? []), ...(suite.teardown ?? [])];
  const own = test ? stepsOf(test) : [];
  const columns = Array.isArray(test?.cases) ? Object.keys(test.cases[0] ?? {}) : [];
  const settled = new Set([...Object.keys(given), ...columns, ...extractedBy([...around, ...own])]);
  const unset: Variable[] = [];
  const visit = (value: unknown, guard?: string): void => {
    for (const reference of referencesIn(value)) {
      const variable = byName.get(rootOf(reference.name, byName));
      if (!variable || settled.has(variable.name) || variable.name === guard) continue;
      settled.add(variable.name);
      if (variable.env !== undefined && env[variable.env]) continue;
      if (variable.value === undefined) unset.push(variable);
      else visit(variable.value);
    }
  };
  const visitStep = ({ condition, ...step }: Step, auth = suite.auth): void => {
    visit({ auth, ...step }, condition?.operator === "exists" ? condition.variable : undefined);
    if (condition && !/exists$/i.test(condition.operator))
      visit([`{{${condition.variable}}}`, condition.value]);
  };
  visit(suite.headers);
  for (const step of around) visitStep(step);
  for (const step of own) visitStep(step, test?.auth);
  return unset;
}
