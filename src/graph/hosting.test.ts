import { trace } from "@opentelemetry/api";
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import pg from "pg";
import { expect, it, onTestFinished, vi } from "vitest";
import { scratchDatabase } from "../../test/support/databases.ts";
import { describeNeeding, postgres } from "../../test/support/needs.ts";
import { colours, request, says, testMill } from "../../test/support/word-list.ts";
import { scriptedModel } from "../testing/index.ts";

it("gives each node a span, if the host has a provider", async () => {
  const exporter = new InMemorySpanExporter();
  trace.setGlobalTracerProvider(
    new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
  );
  onTestFinished(() => trace.disable());
  const { run } = await (await testMill({ model: [] })).start({ input: request });
  expect(
    exporter
      .getFinishedSpans()
      .map(({ name, attributes, status }) => [name, attributes["specmill.run"], status.code]),
  ).toEqual([
    ["specmill.intake", run, 0],
    ["specmill.analyst", run, 2],
  ]);
});

it("prints nothing, sets no handlers, and does not meet another mill", async () => {
  const writes = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, "write"));
  onTestFinished(() => void vi.restoreAllMocks());
  const handlers = () => process.eventNames().map((name) => [name, process.listenerCount(name)]);
  const before = handlers();
  const [one, other] = [await testMill(), await testMill()];
  const { run } = await one.start({ input: colours, accept: { text: "red" }, yes: true });
  await expect(other.status(run)).rejects.toThrow(/no run/);
  await one.close();
  await expect(one.start({ input: colours })).rejects.toThrow(/closed/);
  expect((await other.start({ input: colours, yes: true })).status).toBe("delivered");
  expect(handlers()).toEqual(before);
  for (const write of writes) expect(write).not.toHaveBeenCalled();
});

describeNeeding(postgres, "on PostgreSQL", () => {
  it("one mill resumes another's run, through a pool that stays the host's", async () => {
    const databaseUrl = await scratchDatabase();
    const first = await testMill({
      databaseUrl,
      model: scriptedModel([says.analyst(), says.architect(["red", "blue"])]),
    });
    const { run, waiting } = await first.start({ input: request });
    await first.close();

    const pool = new pg.Pool({ connectionString: databaseUrl });
    const second = await testMill({ pool, model: scriptedModel([says.techLead()]) });
    expect(await second.resume(run, { approve: waiting.token, yes: true })).toMatchObject({
      status: "delivered",
      usage: { calls: 3 },
    });
    await second.close();
    expect((await pool.query("select status from specmill_runs")).rows).toEqual([{ status: "delivered" }]);
    await pool.end();
  });
});
