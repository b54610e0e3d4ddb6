import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Ajv2020 } from "ajv/dist/2020.js";
import { strFromU8, unzipSync } from "fflate";
import pg from "pg";
import { describe, expect, it } from "vitest";
import { testServer } from "../../test/support/api-client.ts";
import { scratchDatabase } from "../../test/support/databases.ts";
import { readFiles, scratch } from "../../test/support/folders.ts";
import { modelServer } from "../../test/support/model-server.ts";
import { describeNeeding, postgres } from "../../test/support/needs.ts";
import { colours, request, says, testMill } from "../../test/support/word-list.ts";
import { defineNode } from "../index.ts";
import { scriptedModel } from "../testing/index.ts";

const replies = () => [says.analyst(), says.architect(["red", "blue"]), says.techLead()];
/** Holds each run until it is aborted. */
const stall = defineNode({
  name: "stall",
  after: "check",
  run: async (_, { signal }) => void (signal.aborted || (await once(signal, "abort"))),
});

function onEachStore(name, tests) {
  describe(`${name}, with the embedded store`, () => tests(async () => ({ home: scratch() })));
  describeNeeding(postgres, `${name}, with PostgreSQL`, () =>
    tests(async () => ({ databaseUrl: await scratchDatabase(), concurrency: 2 })),
  );
}

it("takes strict over HTTP, and says what is unmet", async () => {
  const api = await testServer();
  expect(await api.start({ input: colours, yes: true, strict: true })).toMatchObject({
    status: "failed",
    unmet: [{ text: "Skipped: loads", why: "not allowed" }],
    risks: [],
  });
});

onEachStore("runs over HTTP", (store) => {
  it("go through both gates, and give what the OpenAPI document says", async () => {
    const api = await testServer(await store());
    const design = await api.start({ input: colours, accept: [{ text: "red" }] });
    const { run } = design;
    expect(design).toMatchObject({ status: "waiting", out: null, waiting: { for: "design" } });
    expect((await api.get(`/runs/${run}/archive`)).status).toBe(409);
    expect(await api.post(`/runs/${run}/resume`, { approve: "0000" })).toMatchObject({
      status: 409,
      code: "run/wrong-token",
      body: { diagnostics: [{ hint: expect.stringContaining("GET /runs/:id") }] },
    });
    expect(await api.post(`/runs/${run}/resume`, { answer: "no" })).toMatchObject({
      status: 400,
      code: "run/wrong-answer",
    });
    const plan = await api.resume(run, { approve: design.waiting.token });
    expect(plan.waiting.diff.map(({ path }) => path)).toContain("words.cjs");

    const { paths } = (await api.get("/openapi.json")).body;
    const ajv = new Ajv2020({ strict: false, validateFormats: false });
    for (const path of ["/runs", "/runs/{id}", "/runs/{id}/log", "/graph", "/health"]) {
      const { schema } = paths[path].get.responses[200].content["application/json"];
      expect(
        ajv.validate(schema, (await api.get(path.replace("{id}", run))).body),
        path + ajv.errorsText(),
      ).toBe(true);
    }

    const approvals = await Promise.all(
      [1, 2, 3].map(() => api.post(`/runs/${run}/resume`, { approve: plan.waiting.token })),
    );
    expect(approvals.map(({ status }) => status).sort()).toEqual([202, 409, 409]);
    expect((await api.atRest(run)).files).toContainEqual(
      expect.objectContaining({ content: expect.stringContaining("green") }),
    );
    const log = (await api.get(`/runs/${run}/log`)).body;
    expect(log.filter(({ node }) => node === "deliver")).toHaveLength(1);
    expect(log.find(({ node }) => node === "plan-gate").reason).toContain("A caller of the server");
    expect(await (await api.send("GET", "/metrics")).text()).toContain(
      'specmill_runs{status="delivered"} 1\n',
    );
  });

  it("stream their events, and pick up after the last that arrived", async () => {
    const api = await testServer({
      ...(await store()),
      model: (await modelServer(replies())).model("openai"),
    });
    const run = await api.submit({ input: request, yes: true });
    const all = await api.events(run);
    expect(all.at(-1)).toMatchObject({ type: "result", result: { status: "delivered" } });
    expect(all.slice(0, -1).map(({ id }) => id)).toEqual(all.slice(1).map((_, index) => index + 1));
    const written = all
      .filter(({ type, node }) => type === "tokens" && node === "analyst")
      .map(({ text }) => text);
    expect(JSON.parse(written.join(""))).toEqual(says.analyst());
    expect(await api.events(run, { "last-event-id": "7" })).toEqual(all.slice(7));
    expect((await api.get(`/runs/${run}/events`, { "last-event-id": "x" })).status).toBe(400);
  });

  it("are one run for one idempotency key, within a scope", async () => {
    const api = await testServer({ ...(await store()), concurrency: 0 });
    const send = (token, input = colours) =>
      api.as(token).post("/runs", { input }, { "idempotency-key": "k" });
    const answers = await Promise.all([send("acme"), send("acme"), send("acme"), send("globex")]);
    expect(answers.map(({ status }) => status)).toEqual([202, 202, 202, 202]);
    expect(new Set(answers.map(({ body }) => body.run)).size).toBe(2);
    expect(await send("acme", request)).toMatchObject({ status: 409, code: "run/key-reused" });
    expect((await api.get("/runs?status=queued")).body.runs).toHaveLength(2);
    const { runs, next } = (await api.get("/runs?limit=1")).body;
    expect((await api.get(`/runs?before=${next}`)).body).toMatchObject({
      runs: [{ run: expect.not.stringMatching(runs[0].run) }],
      next: null,
    });
  });

  it("can be cancelled while running, queued or waiting", async () => {
    const api = await testServer({ ...(await store()), nodes: [stall], concurrency: 1, model: "host" });
    const waiting = (await api.start({ input: request })).run;
    const running = await api.submit({ input: colours });
    await api.until(running, "running");
    const queued = await api.submit({ input: colours });
    expect((await api.get(`/runs/${queued}`)).body.status).toBe("queued");
    for (const run of [queued, waiting, running]) {
      expect((await api.post(`/runs/${run}/cancel`)).status).toBe(202);
      expect(await api.until(run, "failed")).toMatchObject({
        failure: { resumable: false },
        diagnostics: [{ code: "run/cancelled" }],
      });
      expect(await api.post(`/runs/${run}/resume`)).toMatchObject({ status: 409, code: "run/ended" });
    }
  });

  it("end, and stay ended, when cancels cross an approval", async () => {
    const api = await testServer({ ...(await store()), concurrency: 2 });
    for (const delay of [0, 5, 20]) {
      const { run, waiting } = await api.start({ input: colours });
      const cancel = () => sleep(delay).then(() => api.post(`/runs/${run}/cancel`));
      const approval = api.post(`/runs/${run}/resume`, { approve: waiting.token });
      expect(await Promise.all([cancel(), cancel()])).toMatchObject([{ status: 202 }, { status: 202 }]);
      await approval;
      expect(await api.atRest(run)).toMatchObject({ status: "failed", failure: { resumable: false } });
    }
  });

  it("are handed back by a server that closes, and finished by the next", async () => {
    const shared = await store();
    const first = await testServer({ ...shared, nodes: [stall], concurrency: 1 });
    const runs = [
      await first.submit({ input: colours, yes: true }),
      await first.submit({ input: colours, yes: true }),
    ];
    await first.until(runs[0], "running");
    await first.close();
    const second = await testServer({
      ...shared,
      nodes: [defineNode({ name: "stall", after: "check", run() {} })],
    });
    for (const run of runs)
      expect(await second.atRest(run)).toMatchObject({ status: "delivered", diagnostics: [] });
  });

  it("take a host's replies, and go on after their model was away", async () => {
    const api = await testServer({ ...(await store()), model: [] });
    let result = await api.start({ input: request, yes: true });
    expect(result.failure).toEqual({ cause: "unavailable", resumable: true });
    result = await api.resume(result.run, { model: "host" });
    for (const reply of ["not JSON", ...replies()])
      result = await api.resume(result.run, { reply, token: result.waiting.token });
    expect(result).toMatchObject({ status: "delivered", usage: { calls: 4 } });
  });
});

it("gives an archive that is the folder a local run delivers, and needs no model to be built again", async () => {
  const api = await testServer({ model: scriptedModel(replies()) });
  const { run } = await api.start({ input: request, yes: true });
  const zip = unzipSync(new Uint8Array(await (await api.send("GET", `/runs/${run}/archive`)).arrayBuffer()));
  const files = Object.fromEntries(Object.entries(zip).map(([path, bytes]) => [path, strFromU8(bytes)]));
  const out = scratch();
  await (await testMill({ model: scriptedModel(replies()) })).start({ input: request, yes: true, out });
  expect(files).toEqual(readFiles(out));
  const again = await (await testMill()).start({
    input: request,
    yes: true,
    frozen: true,
    out: scratch(files),
  });
  expect(new Set(again.files.map(({ action }) => action))).toEqual(new Set(["keep"]));
});

describeNeeding(postgres, "a run of the command line's, which has a folder,", () => {
  it("is not given to workers, but can be reviewed on its own machine", async () => {
    const [databaseUrl, out] = [await scratchDatabase(), scratch()];
    const { run, waiting } = await (await testMill({ databaseUrl })).start({ input: colours, out });
    const shared = await testServer({ databaseUrl, concurrency: 1 });
    const answer = { approve: waiting.token, yes: true };
    expect(await shared.post(`/runs/${run}/resume`, answer)).toMatchObject({
      status: 409,
      code: "run/has-folder",
    });

    const other = await shared.submit({ input: colours });
    const here = await testServer({ databaseUrl }, { only: run });
    expect((await here.get(`/runs/${other}`)).status).toBe(404);
    expect((await here.post("/runs", { input: colours })).status).toBe(403);
    expect((await here.resume(run, answer)).checks).toContainEqual({ name: "loads", status: "passed" });
    expect(readFiles(out)["words.cjs"]).toContain("green");
  });
});

describeNeeding(postgres, "a host's own pool", () => {
  it("is left as it was found, and refused at once if a worker would starve on it", async () => {
    const connectionString = await scratchDatabase();
    const [pool, small] = [4, 1].map((max) => new pg.Pool({ connectionString, max }));
    const api = await testServer({ pool, concurrency: 1 });
    expect((await api.start({ input: colours, yes: true })).status).toBe("delivered");
    await api.close();
    expect(pool.eventNames()).toEqual([]);
    await expect(testServer({ pool: small, concurrency: 1 })).rejects.toThrow("run/small-pool");
    await Promise.all([pool.end(), small.end()]);
  });
});
