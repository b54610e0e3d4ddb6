import { readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, vi } from "vitest";
import { administer, scratchDatabase } from "./support/databases.ts";
import { scratch } from "./support/folders.ts";
import { fails } from "./support/model-server.ts";
import { describeNeeding, postgres } from "./support/needs.ts";
import { ownPostgres, postgresPrograms } from "./support/own-postgres.ts";
import { entriesOf, machine, wordModel } from "./support/team.ts";
import { request } from "./support/word-list.ts";

const PATIENCE = { timeout: 60_000 };

/** A server, and the settings with which a worker on another machine joins it. */
async function team(model, more = {}) {
  const env = {
    SPECMILL_DATABASE_URL: more.SPECMILL_DATABASE_URL ?? (await scratchDatabase()),
    ...model.env,
    ...more,
  };
  return { env, api: await machine(env).serve("--rate", "100000") };
}

/** A model whose first reply as the architect waits until it is let go. */
async function heldModel() {
  let letGo: () => void;
  const held = new Promise<void>((resolve) => (letGo = resolve));
  const model = await wordModel((agent) => agent === "spec" && model.asked.length === 2 && held);
  return { ...model, letGo, reached: () => vi.waitUntil(() => model.asked.length === 2, PATIENCE) };
}

async function throughGates(api) {
  let result = await api.start({ input: request });
  while (result.waiting) result = await api.resume(result.run, { approve: result.waiting.token });
  const archive = Buffer.from(await (await api.send("GET", `/runs/${result.run}/archive`)).arrayBuffer());
  return { status: result.status, archive, log: entriesOf((await api.get(`/runs/${result.run}/log`)).body) };
}

describeNeeding(postgres, "workers that share PostgreSQL and no disk", () => {
  it("finish a run although one is killed at the start and at the end of every node", async () => {
    const model = await wordModel();
    const { env, api } = await team(model);
    const steady = await machine(env).worker();
    const undisturbed = await throughGates(api);
    steady.child.kill("SIGTERM");
    await steady.done;
    // What the first run learned would be recalled, and logged.
    await administer("delete from specmill_memories; delete from specmill_terms", env.SPECMILL_DATABASE_URL);

    const marks = scratch();
    let finished = false;
    const relay = async () => {
      while (!finished) await machine({ ...env, TEST_FAULT_MARKS: marks }).start(["worker"]).done;
    };
    void relay();
    const disturbed = await throughGates(api).finally(() => (finished = true));
    expect(disturbed).toEqual({ ...undisturbed, status: "delivered" });
    expect(readdirSync(marks)).toHaveLength(2 * 11);
    expect(model.asked).toEqual(["requirements", "spec", "checks", "requirements", "spec", "checks"]);
  });

  it("refuse the writes of one that stalled and was taken over", async () => {
    const model = await heldModel();
    const { env, api } = await team(model, { SPECMILL_LEASE_SECONDS: "2" });
    const stalled = await machine(env).worker();
    const run = await api.submit({ input: request });
    await model.reached();
    stalled.child.kill("SIGSTOP");
    model.letGo();
    await machine({ ...env, SPECMILL_LEASE_SECONDS: "60" }).worker();
    const { waiting } = await api.until(run, "waiting");
    await api.resume(run, { approve: waiting.token, yes: true });

    const tables = ["runs", "checkpoints", "channels", "writes", "decisions", "calls", "events", "memories"];
    const contents = () =>
      Promise.all(
        tables.map((name) =>
          administer(`select t::text from specmill_${name} t order by 1`, env.SPECMILL_DATABASE_URL),
        ),
      );
    const before = await contents();
    stalled.child.kill("SIGCONT");
    await vi.waitUntil(() => stalled.output.stderr.includes("store/taken-over"), PATIENCE);
    expect(await contents()).toEqual(before);
    expect((await api.get(`/runs/${run}`)).body.status).toBe("delivered");
  });

  it("drain on SIGTERM: a run is finished within the grace, or else handed on", async () => {
    const model = await heldModel();
    const { env, api } = await team(model);
    const hasty = await machine(env).worker("--grace", "0");
    const run = await api.submit({ input: request, yes: true });
    await model.reached();
    hasty.child.kill("SIGTERM");
    expect((await hasty.done).status).toBe(0);
    expect((await api.get(`/runs/${run}`)).body.status).toBe("queued");

    const patient = await machine(env).worker("--grace", "100");
    await vi.waitUntil(() => model.asked.length > 2, PATIENCE);
    patient.child.kill("SIGTERM");
    expect((await patient.done).status).toBe(0);
    expect((await api.get(`/runs/${run}`)).body).toMatchObject({ status: "delivered", usage: { calls: 3 } });
    api.child.kill("SIGTERM");
    expect((await api.done).status).toBe(0);
  });

  it("keep to a provider's limit together, outlast its outage, and run an eval suite", async () => {
    let [underWay, most, away] = [0, 0, true];
    const model = await wordModel(async (_, response) => {
      if (away) return fails(503, "down", { "retry-after": "0" })(response);
      most = Math.max(most, ++underWay);
      await sleep(300);
      underWay--;
    });
    const { env, api } = await team(model, { TEST_LIMITS: '{ "openai": { "concurrent": 2 } }' });
    const workers = await Promise.all([1, 2].map(() => machine(env).worker("-j", "3")));
    const stopped = await api.start({ input: request, yes: true });
    expect(stopped.failure).toEqual({ cause: "unavailable", resumable: true });
    away = false;
    const results = await Promise.all([
      api.resume(stopped.run, {}),
      ...[1, 2, 3, 4, 5].map(() => api.start({ input: request, yes: true })),
    ]);
    expect(results.map(({ status }) => status)).toEqual(Array(6).fill("delivered"));
    expect(workers.map(({ output }) => output.stderr.includes("delivered"))).toEqual([true, true]);

    const javascript = (value) => [{ type: "javascript", value }];
    const tests = [
      { description: "prose", input: request.text, assert: javascript("output.spec.words.includes('blue')") },
      {
        description: "file",
        input: "file://a.words",
        assert: javascript("output.spec.words.includes('blue')"),
      },
      { description: "module", input: "file://a.words", assert: javascript("file://yes.mjs") },
    ];
    const folder = scratch({
      "suite.json": JSON.stringify({ tests }),
      "a.words": "red",
      "yes.mjs": "export default () => true;",
    });
    // This machine has no model.
    const report = await machine({ ...env, TEST_MODEL_URL: "" }).json([
      "eval",
      `${folder}/suite.json`,
      "--workers",
      "--repeat",
      "3",
    ]);
    const outcomes = report.cases.map(({ description, status, diagnostics }) =>
      [description, status, ...diagnostics.map(({ code }) => code)].join(),
    );
    expect([...new Set(outcomes)]).toEqual(["prose,passed", "file,failed", "module,passed,eval/ran-here"]);
    expect(most).toBe(2);
    expect((await api.get("/runs")).body.runs).toHaveLength(6);
  });
});

describeNeeding(postgresPrograms, "a PostgreSQL that crashes in the middle of a run", () => {
  it("is waited for by the server and the worker, and the run goes on", async () => {
    const [database, model] = [await ownPostgres(), await heldModel()];
    const { env, api } = await team(model, {
      SPECMILL_DATABASE_URL: database.url,
      SPECMILL_LEASE_SECONDS: "5",
    });
    const worker = await machine(env).worker();
    const run = await api.submit({ input: request, yes: true });
    await model.reached();
    database.crash();
    model.letGo();
    await vi.waitUntil(() => worker.output.stderr.includes("store/unavailable"), PATIENCE);
    const refused = await api.post("/runs", { input: request });
    expect([refused.status, (await api.get("/health")).status]).toEqual([503, 503]);
    expect(JSON.stringify(refused.body)).not.toContain("127.0.0.1");

    database.start();
    expect((await api.until(run, "delivered", "failed")).status).toBe("delivered");
    // The one reply that could not be stored is the only one that is asked for again.
    expect(model.asked).toEqual(["requirements", "spec", "spec", "checks"]);
    const log = entriesOf((await api.get(`/runs/${run}/log`)).body);
    expect(log.filter((entry) => /^(architect: List|deliver)/.test(entry))).toHaveLength(2);
    expect((await api.start({ input: request, yes: true })).status).toBe("delivered");
    expect([worker.child.exitCode, api.child.exitCode]).toEqual([null, null]);
  });
});
