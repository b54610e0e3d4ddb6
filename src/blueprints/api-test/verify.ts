import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Staged } from "../../core/blueprint.ts";
import type { Check } from "../../core/check.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import {
  allSteps,
  checksOf,
  ENV_PREFIX,
  executeTestSuite,
  inEnvironment,
  parseSuite,
  parseSuiteText,
  stepsOf,
  type Test,
  type TestSuite,
  unsetFor,
  uploadsOf,
} from "../../tools/api-test/index.ts";
import { SUITE_FILE } from "./describe.ts";

const LIVE = "the live API";

export function readsFiles(test: Test): boolean {
  return typeof test.cases === "string" || uploadsOf(stepsOf(test)).length > 0;
}

/**
 * Runs the staged suite against the user's base URL. A model or a document may have written it, so it reaches
 * no other origin, reads no file, and sees only the environment variables that are meant for it.
 */
export async function verify({ dir, baseUrl, signal }: Staged<TestSuite>): Promise<Check[]> {
  const skip = (detail: string): Check[] => [{ name: LIVE, status: "skipped", detail }];
  if (baseUrl === undefined) return skip("No request is sent without --base-url.");
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => name.startsWith(ENV_PREFIX)));
  try {
    const suite = parseSuite(
      await parseSuiteText({ name: SUITE_FILE, text: await readFile(join(dir, SUITE_FILE), "utf8") }),
    );
    const { declared } = inEnvironment(suite);
    const obstacle = (test?: Test): string | undefined => {
      const files = test ? readsFiles(test) : uploadsOf(allSteps({ ...suite, tests: [] })).length > 0;
      if (files) return "It reads a file, so run it with specmill test.";
      const unset = unsetFor(suite, test, declared, { given: {}, env });
      if (unset.length === 0) return undefined;
      const names = unset.map(({ name, env }) => env ?? name).join(", ");
      return unset.every(({ env }) => env?.startsWith(ENV_PREFIX))
        ? `Set ${names} to run it.`
        : `It needs ${names}, so run it with specmill test.`;
    };
    const blocked = obstacle();
    if (blocked) return skip(blocked);
    const tests = suite.tests.map((test) => ({ ...test, skip: test.skip ?? obstacle(test) }));
    const result = await executeTestSuite({ ...suite, tests }, { baseUrl, env, signal, sameOrigin: true });
    return checksOf(result).map((check) => (check.status === "failed" ? { ...check, finding: true } : check));
  } catch (error) {
    if (!(error instanceof SpecmillError)) throw error;
    return [{ name: LIVE, status: "failed", detail: error.message }];
  }
}
