import type { Check } from "../../../core/check.ts";
import { SpecmillError } from "../../../core/specmill-error.ts";
import type { Step } from "../../api-test/index.ts";
import { checksOf, executeTestSuite, type Scenario, testOf } from "../../api-test/index.ts";
import { emailOf } from "../examples/world.ts";
import type { Domain } from "../model/domain.ts";
import { ADMIN, PUBLIC } from "../syntax/vocabulary.ts";
import { signingIn } from "./account-tests.ts";
import { deleteAllRows } from "./delete-all-rows.ts";
import { fetchText } from "./fetch-text.ts";
import { withRepeatableValues } from "./repeatable-values.ts";

/** A service that listens, and has no rows. */
export interface RunningService {
  url: string;
  /** That of its admin, admin@example.com. */
  password: string;
}

export interface NamedScenario {
  name: string;
  covers: string[];
  case: Scenario;
}

/** Runs each scenario on a service with no rows. A caller is a role, or a role and a number for another such user. */
export async function runScenarios(
  scenarios: NamedScenario[],
  domain: Domain,
  { url, password }: RunningService,
  signal?: AbortSignal,
): Promise<Check[]> {
  if (scenarios.length === 0) return [];
  const roles = [ADMIN, ...domain.roles];
  const roleOf = (caller: string): string | undefined =>
    [caller, caller.replace(/[\s_-]?\d+$/, "")].find((name) => roles.includes(name));
  const callersOf = ({ steps }: Scenario): string[] =>
    steps.flatMap(({ as }) => (as === null || as === PUBLIC ? [] : as));
  const callers = [...new Set([ADMIN, ...scenarios.flatMap((scenario) => callersOf(scenario.case))])].filter(
    roleOf,
  );

  const tokens = new Map<string, string>();
  const post = async (step: Step): Promise<Record<string, string>> => {
    const headers = {
      "content-type": "application/json",
      ...(step.auth && { authorization: `Bearer ${tokens.get(ADMIN)}` }),
    };
    const response = await fetchText(url + step.endpoint, {
      method: step.method,
      headers,
      body: JSON.stringify(step.body)?.replace("{{password}}", password),
      signal,
    });
    return JSON.parse(response.text) as Record<string, string>;
  };
  for (const [index, caller] of callers.entries()) {
    for (const step of signingIn(
      roleOf(caller) ?? "",
      index === 0 ? emailOf(ADMIN, []) : `caller${index}@example.com`,
      "token",
      "id",
    )) {
      const { token } = await post(step);
      if (token) tokens.set(caller, token);
    }
  }
  const variables = Object.fromEntries(
    callers.map((caller, index) => [`callerToken${index}`, tokens.get(caller)]),
  );

  const checks: Check[] = [];
  for (const { name, covers, case: scenario } of scenarios) {
    const failed = (detail: string): Check => ({ name, covers, status: "failed", detail });
    const stranger = callersOf(scenario).find((caller) => !roleOf(caller));
    if (stranger !== undefined) {
      checks.push(failed(`"${stranger}" is no caller. The roles are ${roles.join(", ")}.`));
      continue;
    }
    await deleteAllRows(domain, url, tokens.get(ADMIN) ?? "", signal);
    const steps = scenario.steps.map((step) => (step.as === PUBLIC ? { ...step, as: null } : step));
    const { test: repeatable, variables: made } = withRepeatableValues({ name, steps });
    const test = {
      ...testOf(name, repeatable, (caller) => `{{callerToken${callers.indexOf(caller)}}}`),
      covers,
    };
    try {
      const result = await executeTestSuite(
        { name, tests: [test] },
        { baseUrl: url, variables: { ...variables, ...made }, sameOrigin: true, env: {}, signal },
      );
      checks.push(...checksOf(result));
    } catch (error) {
      if (!(error instanceof SpecmillError)) throw error;
      checks.push(failed(`The scenario cannot be run: ${error.message}`));
    }
  }
  return checks;
}
