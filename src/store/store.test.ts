import { once } from "node:events";
import { join } from "node:path";
import { Annotation, Command, interrupt, START, StateGraph } from "@langchain/langgraph";
import fc from "fast-check";
import Libsql from "libsql";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { administer, scratchDatabase } from "../../test/support/databases.ts";
import { scratch } from "../../test/support/folders.ts";
import { describeNeeding, postgres } from "../../test/support/needs.ts";
import { useProgram } from "../../test/support/programs.ts";
import { sha256 } from "../core/fingerprint.ts";
import { listDecisions, recordDecisions } from "../memory/decisions.ts";
import { openStore, type StoreOptions } from "./store.ts";

const start = useProgram("store-user");
const odd = 'it\'s \0 "odd" \\ \uD800 😀';

async function open(options: StoreOptions) {
  const store = await openStore(options);
  onTestFinished(store.close);
  return store;
}

/** Runs SQL behind the store's back. */
async function sql({ home = "", databaseUrl }: StoreOptions, text: string) {
  if (databaseUrl) return administer(text, databaseUrl);
  const file = new Libsql(join(home, "specmill.db"));
  onTestFinished(() => void file.close());
  const statement = file.prepare(text);
  return statement.reader ? statement.all() : [statement.run()];
}

describe("on SQLite", () => suite(async () => ({ home: scratch() })));
describeNeeding(postgres, "on PostgreSQL", () =>
  suite(async () => ({ databaseUrl: await scratchDatabase() })),
);

function suite(place: () => Promise<StoreOptions>) {
  it("gives back any string by its hash", async () => {
    const { blobs } = await open(await place());
    const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
    const random = fc.sample(fc.string({ unit }), { seed: 1, numRuns: 1000 });
    const texts = ["é", "", "", odd, "\uD800", "\uFFFD", "\uFEFF\r\n", "x".repeat(3_000_000), ...random];
    const hashes = await blobs.put(texts);
    expect(hashes[0]).toBe(sha256("é"));
    expect(await blobs.get(hashes)).toEqual(texts);
    expect([await blobs.put([]), await blobs.get([])]).toEqual([[], []]);
    await expect(blobs.get([sha256("absent")])).rejects.toThrow("store/missing-content");
  });

  it("keeps runs, newest first, and apart by scope", async () => {
    const { runs } = await open(await place());
    await runs.create({ id: "b", title: odd, scope: odd });
    await runs.update("b", { status: "waiting", kind: "language", out: "/a\\b", result: { odd } });
    await runs.create({ id: "b", title: "again" });
    await runs.create({ id: "a", title: "", scope: "it's " });
    await runs.create({ id: "c", title: "" });
    await runs.update("b", { status: "delivered" });
    await runs.update("c", { out: null, result: false });

    const expected = {
      title: odd,
      scope: odd,
      status: "delivered",
      kind: "language",
      out: "/a\\b",
      held: false,
    };
    expect(await runs.get("b")).toMatchObject({ ...expected, result: { odd } });
    expect(await runs.get("c")).toMatchObject({
      status: "running",
      scope: undefined,
      out: null,
      result: false,
    });
    expect(await runs.get("b\0")).toBeUndefined();
    const ids = async (options?: object) => (await runs.list(options)).map(({ id }) => id).join("");
    expect([await ids(), await ids({ limit: 2 }), await ids({ scope: odd })]).toEqual(["cab", "ca", "b"]);
  });

  it("logs a replayed step once, and a repeated call once", async () => {
    const store = await open(await place());
    const { calls } = store;
    const entry = (summary: string) => ({ node: "analyst", summary, reason: odd, alternatives: ["other"] });
    await recordDecisions(store, "run", 10, [entry("last")]);
    await recordDecisions(store, "run", 2, [entry("x"), entry("y"), entry("z")]);
    await recordDecisions(store, "run", 2, [entry("b"), entry("a")]);
    await recordDecisions(store, "run", 3, [entry("withdrawn")]);
    await recordDecisions(store, "run", 3, []);
    await recordDecisions(store, "other", 1, [entry("other")]);
    const logged = ["b", "a", "last"].map((name) => ({ ...entry(name), run: "run", at: expect.any(String) }));
    expect(await listDecisions(store, "run")).toEqual(logged);

    const usage = { node: "architect", inputTokens: 1, outputTokens: 2, cost: null, milliseconds: 0.5 };
    const call = (key: string, text = odd) => ({
      ...usage,
      reply: { key, prompt: "p@1", model: "host", text },
    });
    for (const each of [call("z"), call("a"), call("z", "again")]) await calls.record("run", each);
    expect(await calls.list("run")).toEqual([call("z"), call("a")]);
    expect([await calls.find("run", "a"), await calls.find("other", "a")]).toEqual([call("a"), undefined]);
  });

  it("lets one holder have a run, until it releases it or closes", async () => {
    const options = await place();
    const [one, two] = await Promise.all([open(options), open(options)]);
    await one.runs.create({ id: "run", title: "" });
    const claims = (await Promise.all([one, one, two, two].map(({ runs }) => runs.claim("run")))).filter(
      Boolean,
    );
    expect([claims.length, (await two.runs.get("run"))?.held]).toEqual([1, true]);
    await claims[0]?.release();
    expect(await one.runs.claim("run")).toBeDefined();
    await one.close();
    expect((await two.runs.get("run"))?.held).toBe(false);
    await expect(one.runs.list()).rejects.toThrow("store/closed");
  });

  it("renews a lease, gives away one that ran out, and ignores its old holder", async () => {
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    onTestFinished(() => void vi.useRealTimers());
    const options = await place();
    const { runs } = await open(options);
    await runs.create({ id: "run", title: "" });
    const stalled = await runs.claim("run");
    const expire = () => sql(options, "update specmill_claims set expires_at = 0");
    await expire();
    expect((await runs.get("run"))?.held).toBe(false);
    vi.advanceTimersToNextTimer();
    await expect.poll(async () => (await runs.get("run"))?.held, { timeout: 30_000 }).toBe(true);

    vi.clearAllTimers();
    await expire();
    expect(await runs.claim("run")).toBeDefined();
    await stalled?.release();
    expect(await runs.claim("run")).toBeUndefined();
  });

  it("is not blocked by a holder that was killed", async () => {
    const options = await place();
    const { runs } = await open(options);
    const { child, ended } = start({ options, id: "run", hold: true });
    onTestFinished(() => void child.kill());
    await once(child.stdout, "data");
    expect([await runs.claim("run"), (await runs.get("run"))?.held]).toEqual([undefined, true]);
    child.kill("SIGKILL");
    await ended;
    expect((await runs.get("run"))?.held).toBe(false);
    expect((await Promise.all([runs.claim("run"), runs.claim("run")])).filter(Boolean)).toHaveLength(1);
  });

  it("is created by ten processes at once, which then end by themselves", async () => {
    const options = await place();
    const ids = [..."0123456789"];
    expect(await Promise.all(ids.map((id) => start({ options, id }).ended))).toEqual(
      ids.map(() => "claimed"),
    );
    const store = await open(options);
    for (const id of ids) expect(await listDecisions(store, id)).toHaveLength(20);
  });

  it("refuses a store from a newer version", async () => {
    const options = await place();
    await open(options);
    await sql(options, "insert into specmill_migrations values (999)");
    await expect(openStore(options)).rejects.toThrow("newer Specmill: its format is 999");
  });

  it("resumes a graph elsewhere, stores an unchanged value once, and keeps forks apart", async () => {
    const options = await place();
    const state = Annotation.Root({ large: Annotation<string>, answer: Annotation<string> });
    const graph = async () =>
      new StateGraph(state)
        .addNode("load", () => ({ large: `unchanging ${odd}` }))
        .addNode("gate", () => ({ answer: interrupt("?") }))
        .addEdge(START, "load")
        .addEdge("load", "gate")
        .compile({ checkpointer: await (await open(options)).checkpointer() });
    const config = { configurable: { thread_id: "run" }, durability: "sync" as const };
    await (await graph()).invoke({}, config);

    const other = await graph();
    const atGate = (await other.getState(config)).config;
    const done = await other.invoke(new Command({ resume: "yes" }), config);
    expect(done).toEqual({ large: `unchanging ${odd}`, answer: "yes" });
    expect(
      await sql(options, "select 1 from specmill_channels where value like '%unchanging%'"),
    ).toHaveLength(1);

    for (const answer of ["left", "right"]) {
      const fork = await other.updateState(atGate, { answer }, "gate");
      expect((await other.getState(fork)).values.answer).toBe(answer);
    }
  });
}
