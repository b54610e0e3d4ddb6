import type { Blueprint } from "../../core/blueprint.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import type { TestSuite } from "../../tools/api-test/index.ts";
import { checkSuite, TestSuiteSchema } from "../../tools/api-test/index.ts";
import architect from "./architect.md?raw";
import { COMMAND, describe, readme, SUITE_FILE } from "./describe.ts";
import { apiTestIdentity } from "./identity.ts";
import { playground, trial } from "./playground.ts";
import { problems } from "./problems.ts";
import { read } from "./read.ts";
import { suiteYaml } from "./suite-yaml.ts";
import { readsFiles, verify } from "./verify.ts";

/** An API's description → a suite of tests. It has no acceptance checks: its own tests are what is run. */
export const apiTest = {
  ...apiTestIdentity,
  schema: TestSuiteSchema,
  prompts: { architect },
  read,
  adopt(suite, { name = suite.name, samples }) {
    if (samples.some(({ path }) => path !== undefined))
      throw new SpecmillError("input", problems.noSamples());
    return { ...suite, name };
  },
  check: async (suite) => [
    ...(await checkSuite(suite)).diagnostics,
    ...suite.tests.filter(readsFiles).map(({ name }) => problems.needsFiles(name)),
  ],
  describe,
  playground,
  trial,
  emit: (suite) => [
    { path: SUITE_FILE, content: suiteYaml(suite) },
    { path: "README.md", content: readme(suite) },
    { path: ".gitignore", content: ".env\n" },
  ],
  specFiles: () => ({ sources: [SUITE_FILE] }),
  next: () => [COMMAND],
  verify,
} satisfies Blueprint<TestSuite>;
