import { statSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { afterEach, expect, it, vi } from "vitest";
import { scratch } from "../../test/support/folders.ts";
import { openSqlite } from "./sqlite.ts";
import { openStore, type StoreOptions } from "./store.ts";

afterEach(() => vi.unstubAllEnvs());

async function locationOf(options?: StoreOptions) {
  const store = await openStore(options);
  await store.close();
  return store.location;
}

it("lives in the home that is given, else in the environment's, readable by its owner only", async () => {
  const [given, fromEnvironment] = [join(scratch(), "a b?#é", "c"), scratch()];
  vi.stubEnv("SPECMILL_HOME", fromEnvironment);
  vi.stubEnv("SPECMILL_DATABASE_URL", "");
  expect(await locationOf()).toBe(join(fromEnvironment, "specmill.db"));
  vi.stubEnv("SPECMILL_DATABASE_URL", "not a URL");
  await expect(locationOf()).rejects.toThrow("store/bad-url");
  expect(await locationOf({ home: given })).toBe(join(given, "specmill.db"));
  expect(statSync(join(given, "specmill.db")).mode & 0o077).toBe(0);
});

it.each([
  ["is a file", () => join(scratch({ file: "" }), "file")],
  ["holds something else", () => scratch({ "specmill.db": "not a database ".repeat(100) })],
  ["holds a folder in its place", () => scratch({ "specmill.db/file": "" })],
])("is unavailable if its home %s", async (_, home) => {
  await expect(openStore({ home: home() })).rejects.toMatchObject({
    name: "SpecmillError",
    kind: "unavailable",
  });
});

it("is unavailable when it is full, and works again when there is room", async () => {
  const engine = await openSqlite(scratch());
  const { query, release } = await engine.lease();
  await query("create table filler (content text)");
  await query("pragma max_page_count = 4");
  const fill = () => query("insert into filler values (?)", ["x".repeat(100_000)]);
  await expect(fill()).rejects.toMatchObject({ name: "SpecmillError", kind: "unavailable" });
  await query("pragma max_page_count = 1000");
  expect(await fill()).toMatchObject({ numAffectedRows: 1n });
  release();
  await engine.close();
});

it("commits a write that had to wait for another connection", async () => {
  const home = scratch();
  const [store, other] = [await openStore({ home }), await openSqlite(home)];
  const { query, release } = await other.lease();
  await query("begin immediate");
  const waiting = store.runs.create({ id: "run", title: "" });
  await setImmediate();
  await query("commit");
  await waiting;
  expect((await query("select id from specmill_runs")).rows).toEqual([{ id: "run" }]);
  release();
  await Promise.all([store.close(), other.close()]);
});
