import { describe, it } from "vitest";

export { corpus, sampleSpecs } from "./corpus.ts";

interface Need {
  what: string;
  present: boolean;
  /** `.ci/run` cannot install it, so its absence is no failure there either. */
  optional?: boolean;
}

/**
 * `describe` for tests that need more than Node. Without it they are skipped with the reason,
 * and under CI=true they fail, unless the need is optional.
 */
export function describeNeeding(need: Need, name: string, tests: () => void) {
  if (need.present) return describe(name, tests);
  return describe(name, () => {
    it(`needs ${need.what}`, (context) => {
      if (process.env.CI === "true" && !need.optional) throw new Error(`${need.what} is missing`);
      context.skip(`${need.what} is missing`);
    });
  });
}

const postgresUrl = process.env.SPECMILL_TEST_DATABASE_URL;
export const postgres = {
  what: "a PostgreSQL server (SPECMILL_TEST_DATABASE_URL)",
  present: postgresUrl !== undefined,
  url: postgresUrl ?? "",
};
