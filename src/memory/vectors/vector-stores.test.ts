import { describe, expect, it } from "vitest";
import { scratchDatabase } from "../../../test/support/databases.ts";
import { openMemories } from "../../../test/support/memories.ts";
import { describeNeeding, postgres } from "../../../test/support/needs.ts";
import { qdrantServer } from "../../../test/support/qdrant-server.ts";
import { vectorStoreConformance } from "../../testing/index.ts";
import { embeddedVectors } from "./embedded.ts";
import { qdrantVectors } from "./qdrant.ts";

const conforms = (open) => () => {
  for (const { name, run } of vectorStoreConformance(open)) it(name, run);
};
const embedded = async (where?: object) => embeddedVectors((await openMemories({}, where)).store.db);

describe(
  "vectors in SQLite",
  conforms(() => embedded()),
);

describeNeeding(
  postgres,
  "vectors in PostgreSQL",
  conforms(async () => embedded({ databaseUrl: await scratchDatabase() })),
);

describe(
  "vectors in a stand-in for Qdrant",
  conforms(async () => qdrantVectors({ url: (await qdrantServer()).url })),
);

const { SPECMILL_TEST_QDRANT_URL: url, SPECMILL_TEST_QDRANT_API_KEY: apiKey } = process.env;
describe.runIf(url)(
  "vectors in a real Qdrant",
  conforms(() => qdrantVectors({ url, apiKey, collection: "specmill_conformance" })),
);

describe("the conformance suite", () => {
  const faults = {
    "ignores the scope": (store) => ({
      search: (space, query) => store.search({ ...space, scope: "default" }, query),
    }),
    "ignores the kind": (store) => ({
      search: (space, query) => store.search(space, { ...query, kind: undefined }),
    }),
    "removes nothing": () => ({ remove: async () => {} }),
  };
  it.each(Object.keys(faults))("fails a store that %s", async (fault) => {
    const store = await embedded();
    const cases = vectorStoreConformance(() => ({ ...store, ...faults[fault](store) }));
    const outcomes = await Promise.allSettled(cases.map(({ run }) => run()));
    expect(new Set(outcomes.map(({ status }) => status))).toEqual(new Set(["fulfilled", "rejected"]));
  });
});
