import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { BaseCheckpointSaver } from "@langchain/langgraph-checkpoint";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from "vitest";
import { createSchema } from "../../test/support/databases.ts";
import { describeNeeding, postgres } from "../../test/support/needs.ts";
import { openStore, type StoreOptions } from "./store.ts";

// LangGraph's suite expects the test functions as globals.
const globals = { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it };
for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
const { validate, deltaChannelHistoryTests } = await import("@langchain/langgraph-checkpoint-validation");

function validateOn(checkpointerName: string, create: () => Promise<StoreOptions & { drop(): unknown }>) {
  const endings = new Map<BaseCheckpointSaver, () => Promise<unknown>>();
  const initializer = {
    checkpointerName,
    async createCheckpointer() {
      const place = await create();
      const store = await openStore(place);
      const checkpointer = await store.checkpointer();
      endings.set(checkpointer, () => store.close().then(place.drop));
      return checkpointer;
    },
    destroyCheckpointer: async (checkpointer: BaseCheckpointSaver) =>
      void (await endings.get(checkpointer)?.()),
  };
  validate(initializer);
  deltaChannelHistoryTests(initializer);
}

validateOn("SQLite", async () => {
  const home = mkdtempSync(join(tmpdir(), "specmill-test-"));
  return { home, drop: () => rmSync(home, { recursive: true }) };
});

describeNeeding(postgres, "on a server", () => {
  validateOn("PostgreSQL", async () => {
    const { url, drop } = await createSchema();
    return { databaseUrl: url, drop };
  });
});
