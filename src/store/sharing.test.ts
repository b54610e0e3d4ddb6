import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, it, onTestFinished } from "vitest";
import { scratchDatabase } from "../../test/support/databases.ts";
import { scratch } from "../../test/support/folders.ts";
import { describeNeeding, postgres } from "../../test/support/needs.ts";
import { testMill } from "../../test/support/word-list.ts";
import { listDecisions, recordDecisions } from "../memory/decisions.ts";
import { dumpValue, loadValues } from "./checkpoint-values.ts";
import { prune } from "./prune.ts";
import { openStore } from "./store.ts";

async function opened(options) {
  const store = await openStore(options);
  onTestFinished(() => store.close());
  return store;
}

const list = (word) => ({ name: "a.words", text: Array(200).fill(word).join("\n") });

function tests(place) {
  it("refuses every write of a holder whose run was taken over, and no other's", async () => {
    const store = await opened(await place());
    await store.runs.create({ id: "r", title: "t" });
    const stalled = await store.runs.claim("r");
    const decide = (summary) => recordDecisions(store, "r", 1, [{ node: "n", summary, reason: "" }]);
    await stalled.guard(() => decide("first"));
    await store.db.updateTable("specmill_claims").set({ expires_at: 0 }).execute();
    const next = await store.runs.claim("r");
    await next.guard(() => decide("second"));
    const writes = [
      () => decide("late"),
      () => store.runs.update("r", { status: "failed" }),
      () => store.blobs.put(["x"]),
    ];
    for (const write of writes) await expect(stalled.guard(write)).rejects.toThrow("store/taken-over");
    await stalled.release();
    expect(await stalled.guard(() => listDecisions(store, "r"))).toMatchObject([{ summary: "second" }]);
    expect(await store.runs.get("r")).toMatchObject({ status: "running", held: true });
  });

  it("gives turns in a provider's limits, across connections", async () => {
    const options = await place();
    const [one, other] = [await opened(options), await opened(options)];
    const end = await one.acquireSlot("p", { concurrent: 1 });
    await expect(other.acquireSlot("p", { concurrent: 1 }, AbortSignal.timeout(100))).rejects.toThrow(
      "aborted",
    );
    await end();
    await other.acquireSlot("p", { concurrent: 1 });
    await one.acquireSlot("q", { perMinute: 0.1 });
    await expect(other.acquireSlot("q", { perMinute: 0.1 }, AbortSignal.timeout(100))).rejects.toThrow(
      "aborted",
    );
  });

  it("lists a run that nothing holds as failed, and prunes no content that a node has just stored", async () => {
    const store = await opened(await place());
    await store.runs.create({ id: "r", title: "t" });
    const listed = async (status) => (await store.runs.list({ status })).map(({ id }) => id);
    expect([await listed("running"), await listed("failed")]).toEqual([[], ["r"]]);
    const claim = await store.runs.claim("r");
    expect([await listed("running"), await listed("failed")]).toEqual([["r"], []]);
    await claim.guard(() => store.blobs.put(["x"]));
    const before = new Date(Date.now() + 1000);
    expect(await prune(store.db, { before })).toEqual({ runs: 0, contents: 0 });
    await claim.release();
    expect(await prune(store.db, { before })).toEqual({ runs: 1, contents: 1 });
  });

  it("keeps a file once, and prunes old runs without harm to the others", async () => {
    const options = await place();
    const [mill, { db }] = [await testMill(options), await opened(options)];
    const holding = async (word) => {
      const tables = ["specmill_blobs", "specmill_channels", "specmill_writes", "specmill_checkpoints"];
      const rows = (
        await Promise.all(tables.map((table) => db.selectFrom(table).selectAll().execute()))
      ).flat();
      return rows.filter((row) =>
        Object.values(row)
          .join()
          .includes(JSON.stringify(list(word).text).slice(1, -1)),
      ).length;
    };
    const build = (word, more) => mill.start({ input: list(word), verify: "static", ...more });
    const [old, waiting] = [await build("old", { yes: true }), await build("kept", { dryRun: true })];
    expect([await holding("old"), await holding("kept")]).toEqual([1, 1]);
    await sleep(5);
    const before = new Date();
    const recent = await build("new", { yes: true });

    expect(await prune(db, { before, dryRun: true })).toEqual({ runs: 1, contents: 0 });
    expect((await prune(db, { before })).runs).toBe(1);
    await expect(mill.status(old.run)).rejects.toThrow("no run");
    expect(await holding("old")).toBe(0);
    expect(await mill.status(recent.run)).toEqual(recent);
    expect((await mill.resume(waiting.run, { approve: waiting.waiting.token })).status).toBe("delivered");

    await build("left");
    await prune(db, { before: new Date(Date.now() + 1000), waiting: true });
    for (const table of ["runs", "blobs", "channels", "writes", "checkpoints", "decisions"])
      expect(await db.selectFrom(`specmill_${table}`).selectAll().execute(), table).toEqual([]);
  });
}

describe("an embedded store that is shared", () => tests(async () => ({ home: scratch() })));
describeNeeding(postgres, "a PostgreSQL store that is shared", () =>
  tests(async () => ({ databaseUrl: await scratchDatabase() })),
);

it("gives back any checkpointed value, whatever its texts look like", async () => {
  const { blobs } = await opened({ home: scratch() });
  const text = fc
    .tuple(fc.constantFrom("", "\u0001", "x".repeat(600)), fc.string({ unit: "binary" }))
    .map((parts) => parts.join(""));
  const property = fc.asyncProperty(
    fc.dictionary(text, fc.oneof(text, fc.array(text), fc.integer()), { noNullPrototype: true }),
    async (value) => {
      const texts = new Set<string>();
      const stored = dumpValue(value, texts);
      await blobs.put([...texts]);
      expect(await loadValues([stored], blobs)).toEqual([value]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 50 });
});
