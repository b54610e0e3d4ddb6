import { defineConfig } from "vitest/config";

const slow = "**/*.slow.test.ts";

export default defineConfig({
  test: {
    globalSetup: ["test/support/build.ts"],
    // Tests start compilers and databases. Speed is measured in `npm run bench`, never by a timeout.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: "quick", include: ["{src,test}/**/*.test.ts"], exclude: [slow, "**/static/**"] },
      },
      { extends: true, test: { name: "slow", include: [`{src,test}/${slow}`], testTimeout: 600_000 } },
    ],
  },
});
