import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { describe, it } from "vitest";

/**
 * `describe` for tests that need more than Node. Without it they are skipped with the reason,
 * and under CI=true they fail.
 */
export function describeNeeding(need: { what: string; present: boolean }, name: string, tests: () => void) {
  if (need.present) return describe(name, tests);
  return describe(name, () => {
    it(`needs ${need.what}`, (context) => {
      if (process.env.CI === "true") throw new Error(`${need.what} is missing`);
      context.skip(`${need.what} is missing`);
    });
  });
}

const corpusDir = resolve(process.env.SPECMILL_TEST_CORPUS ?? "../shared/corpus");
/** Third-party grammars and schemas. They are read in place, because they are not ours to commit. */
export const corpus = {
  what: "the corpus of published grammars (SPECMILL_TEST_CORPUS)",
  present: existsSync(corpusDir),
  dir: corpusDir,
};

const postgresUrl = process.env.SPECMILL_TEST_DATABASE_URL;
export const postgres = {
  what: "a PostgreSQL server (SPECMILL_TEST_DATABASE_URL)",
  present: postgresUrl !== undefined,
  url: postgresUrl ?? "",
};
