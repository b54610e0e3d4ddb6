import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { TestProject } from "vitest/node";

/** Files that are not ours to commit, and that nothing installs. Without them, tests are skipped even in CI. */
function external(what: string, dir: string) {
  return { what, dir, present: existsSync(dir), optional: true };
}

export const corpus = external(
  "the corpus of published grammars and schemas (SPECMILL_TEST_CORPUS)",
  resolve(process.env.SPECMILL_TEST_CORPUS || "../shared/corpus"),
);

export const sampleSpecs = external("the sample specs beside the corpus", resolve(corpus.dir, "../samples"));

/** Says which of them are missing, so that a green run is not taken for a complete one. */
export function reportMissing(): void {
  const missing = [corpus, sampleSpecs].filter(({ present }) => !present);
  if (missing.length === 0) return;
  const rule = "!".repeat(100);
  const lines = missing.map(({ what, dir }) => `  - ${what}, not found at ${dir}`);
  const heading = "NOT EVERYTHING WAS TESTED. Every test that needs these is skipped:";
  process.stderr.write(`\n${[rule, heading, ...lines, rule].join("\n")}\n`);
}

/** As vitest's global setup, it reports after the last test. Each project inherits the setup, and one report is enough. */
export default (project: TestProject) => (project.isRootProject() ? reportMissing : undefined);
