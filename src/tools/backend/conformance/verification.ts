import type { Check } from "../../../core/check.ts";
import { checksOf, executeTestSuite } from "../../api-test/index.ts";
import { SERVICE_ROUTES } from "../api/api.ts";
import { emailOf } from "../examples/world.ts";
import type { Domain } from "../model/domain.ts";
import { ADMIN } from "../syntax/vocabulary.ts";
import { deleteAllRows } from "./delete-all-rows.ts";
import { deriveSuite } from "./derive-suite.ts";
import { fetchText } from "./fetch-text.ts";
import type { NamedScenario, RunningService } from "./scenarios.ts";
import { runScenarios } from "./scenarios.ts";

/** Security headers, which would crowd out the evidence of a failure. */
const SAME_ON_EVERY_ANSWER = /^ {2}(x-|cross-origin-|content-security-|origin-|referrer-|strict-).*\n/gm;

export interface Verification {
  domain: Domain;
  /** The last delivery's. */
  previous?: Domain | undefined;
  scenarios: NamedScenario[];
  /** A PostgreSQL server on which databases may be created and dropped. Without it, they are embedded. */
  databaseUrl?: string | undefined;
  onlyScenarios?: boolean | undefined;
}

/** Runs the derived suite and the scenarios on a service of any target. It throws if the service stops answering. */
export async function* exerciseService(
  service: RunningService,
  { domain, scenarios, onlyScenarios }: Verification,
  signal?: AbortSignal,
): AsyncGenerator<Check> {
  let token: string | undefined;
  // A test that fails may leave rows behind, which would fail those that come after it.
  const onTest = async ({ status }: { status: string }): Promise<void> => {
    if (status !== "failed") return;
    token ??= await adminToken(service, signal);
    await deleteAllRows(domain, service.url, token, signal);
  };
  const options = {
    baseUrl: service.url,
    variables: { password: service.password },
    env: {},
    signal,
    onTest,
  };
  if (!onlyScenarios) {
    const subjects = new Map<string, string>();
    const result = await executeTestSuite(deriveSuite(domain, new Date(), subjects), options);
    for (const check of checksOf(result)) {
      const subject = subjects.get(check.name);
      yield trimmed(subject === undefined ? check : { ...check, subject });
    }
  }
  yield* (await runScenarios(scenarios, domain, service, signal)).map(trimmed);
}

function trimmed(check: Check): Check {
  return check.detail ? { ...check, detail: check.detail.replace(SAME_ON_EVERY_ANSWER, "") } : check;
}

async function adminToken({ url, password }: RunningService, signal?: AbortSignal): Promise<string> {
  const body = JSON.stringify({ email: emailOf(ADMIN, []), password });
  const headers = { "content-type": "application/json" };
  const response = await fetchText(url + SERVICE_ROUTES.signIn.path, {
    method: SERVICE_ROUTES.signIn.method,
    headers,
    body,
    signal,
  });
  return (JSON.parse(response.text) as { token: string }).token;
}
