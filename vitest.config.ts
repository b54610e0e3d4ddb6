import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { moduleCopies } from "./scripts/module-copies.ts";

const slow = "**/*.slow.test.ts";
const modelVariables = Object.keys(process.env).filter((name) =>
  /^(OPENAI_|ANTHROPIC_|OLLAMA_|LANGSMITH_|LANGCHAIN_|SPECMILL_MODEL)/.test(name),
);

/** These take a minute or more each. One that began last would leave the other worker idle. */
const LONG = /(targets|backend|service|corpus|packed|commands|import|deliver)\.slow\.test/;

class LongFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): number => Number(LONG.test(moduleId));
    return (await super.sort(files)).toSorted((a, b) => isLong(b) - isLong(a));
  }
}

export default defineConfig({
  // Few enough that tests also run out of them.
  plugins: [moduleCopies(4)],
  test: {
    globalSetup: ["test/support/build.ts", "test/support/corpus.ts"],
    // Tests start compilers and databases. Speed is measured in `npm run bench`, never by a timeout.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    sequence: { sequencer: LongFirst },
    isolate: false,
    setupFiles: ["test/support/tidy.ts"],
    // No test may find a developer's keys or Ollama. Nothing listens on port 2.
    env: {
      ...Object.fromEntries(modelVariables.map((name) => [name, ""])),
      OLLAMA_HOST: "127.0.0.1:2",
      // Only tests with a server of their own look for grammars.
      SPECMILL_SEARCH: "off",
      // Only tests that ask for the embedding model by name load it.
      SPECMILL_EMBEDDINGS: "off",
      // Only the conformance suite may reach a developer's Qdrant.
      SPECMILL_TEST_QDRANT_URL: process.env.SPECMILL_QDRANT_URL ?? "",
      SPECMILL_TEST_QDRANT_API_KEY: process.env.SPECMILL_QDRANT_API_KEY ?? "",
      SPECMILL_QDRANT_URL: "",
      SPECMILL_QDRANT_API_KEY: "",
    },
    projects: [
      {
        extends: true,
        test: { name: "quick", include: ["{src,page,test}/**/*.test.ts"], exclude: [slow, "**/static/**"] },
      },
      { extends: true, test: { name: "slow", include: [`{src,test}/${slow}`], testTimeout: 600_000 } },
    ],
  },
});
