import { isError } from "../../../core/diagnostic.ts";
import { SpecmillError } from "../../../core/specmill-error.ts";
import type { Located } from "../../document/located.ts";
import { checkSuite } from "../check/check-suite.ts";
import { parseSuite } from "../check/parse-suite.ts";
import { Client } from "../http/client.ts";
import { Secrets } from "../http/secrets.ts";
import { problems } from "../suite/problems.ts";
import type { Test, TestSuite, Variable } from "../suite/suite.ts";
import { UnsetError } from "../values/step-error.ts";
import { fillText, type Variables } from "../values/template.ts";
import type { Run } from "./context.ts";
import { withFiles } from "./files.ts";
import type { ExecuteOptions } from "./options.ts";
import { ABSOLUTE } from "./url.ts";
import { assigner, declare, unsetFor } from "./variables.ts";

const MAX_WITH_EVIDENCE = 200;

/** All that comes before the first request. It throws if the suite or the options cannot be used. */
export async function prepare(document: Located, options: ExecuteOptions) {
  assertOptions(options);
  const { suite, files, warnings } = await withFiles(parseSuite(document), options.folder ?? ".");
  const outside = { given: options.variables ?? {}, env: options.env ?? process.env };
  const given = Object.keys(outside.given);
  const { diagnostics, schemas } = await checkSuite(suite, { given, placeOf: document.placeOf });
  if (diagnostics.some(isError)) throw new SpecmillError("input", diagnostics);

  const tests = selected(suite.tests, options.filter);
  const { baseUrl, declared } = inEnvironment(suite, options.environment);
  const running = [undefined, ...tests.filter(({ skip }) => skip === undefined)];
  const unset = [...new Set(running.flatMap((test) => unsetFor(suite, test, declared, outside)))];
  const missing = unset.map(({ name, env }) => problems.unsetVariable(name, env));
  if (missing.length > 0 && !options.dryRun) throw new SpecmillError("input", missing);
  diagnostics.push(...warnings, ...missing.map((problem) => ({ ...problem, severity: "warning" as const })));

  const secrets = new Secrets();
  const assign = assigner(suite, secrets);
  const variables: Variables = new Map(unset.map(({ name }) => [name, `(${name})`]));
  const undeclared = given.filter((name) => !declared.some((one) => one.name === name));
  declare([...undeclared.map((name) => ({ name })), ...declared], variables, outside, assign);
  const base = baseOf(
    options.baseUrl ?? baseUrl ?? (options.dryRun ? "http://base-url" : undefined),
    variables,
  );
  const onlyOrigin = options.sameOrigin ? base.origin : undefined;
  const client = new Client({ ...suite, timeout: options.timeout ?? suite.timeout, onlyOrigin }, secrets);
  const run: Run = {
    ...{ suite, base, client, schemas, files, secrets, assign },
    tokens: new Map(),
    dryRun: options.dryRun ?? false,
    evidenceLeft: MAX_WITH_EVIDENCE,
  };
  return { run, tests, variables, outside, diagnostics };
}

function assertOptions(options: ExecuteOptions): void {
  for (const name of ["concurrency", "timeout"] as const) {
    const value = options[name] ?? 1;
    if (!Number.isInteger(value) || value < 1 || value >= 2 ** 31)
      throw new SpecmillError("input", problems.badOption(`${name} must be a whole number, 1 or more`));
  }
}

function selected(tests: Test[], filter: string | undefined): Test[] {
  if (filter === undefined) return tests;
  const chosen = tests.filter(
    ({ name, tags }) => name.toLowerCase().includes(filter.toLowerCase()) || tags?.includes(filter),
  );
  if (chosen.length === 0) throw new SpecmillError("input", problems.noTests(tests.length));
  return chosen;
}

/** An environment's variables take the places of the suite's. Those of the others are declared, with no value. */
export function inEnvironment(suite: TestSuite, name?: string): { baseUrl?: string; declared: Variable[] } {
  const { environments = [], variables = [] } = suite;
  const chosen = environments.find((one) => one.name === name);
  if (name !== undefined && !chosen)
    throw new SpecmillError(
      "input",
      problems.unknownEnvironment(
        name,
        environments.map((one) => one.name),
      ),
    );
  const onlyThere = environments
    .flatMap((one) => one.variables ?? [])
    .filter((one) => !variables.some((own) => own.name === one.name))
    .map((one) => ({ name: one.name }));
  const all = [...onlyThere, ...variables, ...(chosen?.variables ?? [])];
  return {
    baseUrl: chosen?.baseUrl ?? suite.baseUrl,
    declared: [...new Map(all.map((one) => [one.name, one])).values()],
  };
}

function baseOf(template: string | undefined, variables: Variables): URL {
  if (template === undefined) throw new SpecmillError("input", problems.noBaseUrl());
  try {
    const text = fillText(template, variables);
    if (ABSOLUTE.test(text) && URL.canParse(text)) return new URL(text);
  } catch (error) {
    throw error instanceof UnsetError ? new SpecmillError("input", problems.noBaseUrl()) : error;
  }
  throw new SpecmillError("input", problems.badBaseUrl());
}
