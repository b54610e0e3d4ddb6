import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { inspect } from "node:util";
import pg from "pg";
import { expect, it, onTestFinished } from "vitest";
import { administer, scratchDatabase } from "../../test/support/databases.ts";
import { describeNeeding, postgres } from "../../test/support/needs.ts";
import { openStore } from "./store.ts";

async function listen(onSocket: (socket: Socket) => void) {
  const server = createServer(onSocket).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

it.each([
  ["postgres://me:s3cret@HOST/db", "unavailable"],
  ["postgresql://me@HOST/db?password=s3cret", "unavailable"],
  ["postgres://me:s3cret#1@HOST/db", "input"],
  ["postgres://me:1/s3cret@HOST/db", "input"],
  ["mysql://me:s3cret@HOST/db", "input"],
  ["password=s3cret", "input"],
])("fails on %s without showing the password", async (url, kind) => {
  const host = await listen((socket) => socket.destroy());
  const error = await openStore({ databaseUrl: url.replace("HOST", host) }).catch((thrown) => thrown);
  expect(error).toMatchObject({ name: "SpecmillError", kind });
  expect(inspect(error, { depth: null })).not.toContain("s3cret");
});

describeNeeding(postgres, "with a server", () => {
  it("is unavailable while connections are lost, and then goes on", async () => {
    const url = new URL(await scratchDatabase());
    const server = { host: url.hostname, port: Number(url.port || 5432) };
    let down = false;
    url.host = await listen((client) => {
      const upstream = connect(server);
      const drop = () => [client, upstream].map((socket) => socket.destroy());
      client.on("data", (chunk) => (down ? drop() : upstream.write(chunk)));
      for (const socket of [client, upstream]) socket.on("error", drop).on("close", drop);
      upstream.pipe(client);
    });
    const store = await openStore({ databaseUrl: url.href });
    onTestFinished(store.close);
    const checkpointer = await store.checkpointer();

    down = true;
    const unavailable = { name: "SpecmillError", kind: "unavailable" };
    await expect(store.runs.list()).rejects.toMatchObject(unavailable);
    await expect(checkpointer.getTuple({ configurable: { thread_id: "a" } })).rejects.toMatchObject(
      unavailable,
    );
    down = false;
    expect(await store.runs.list()).toEqual([]);

    await administer(`select pg_terminate_backend(pid, 5000) from pg_stat_activity
      where application_name = '${url.searchParams.get("application_name")}'`);
    expect(await store.runs.list()).toEqual([]);
  });

  it("uses a host's pool, prefixes all that it creates, and leaves the pool open", async () => {
    const pool = new pg.Pool({ connectionString: await scratchDatabase(), max: 1 });
    onTestFinished(() => pool.end());
    const store = await openStore({ pool });
    await store.runs.claim("run");
    await store.close();
    const { rows } = await pool.query(
      "select relname from pg_class where relnamespace = current_schema()::regnamespace",
    );
    expect(new Set(rows.map(({ relname }) => relname.split("_")[0]))).toEqual(new Set(["specmill"]));
  });

  it("is unavailable if it may not write", async () => {
    const url = new URL(await scratchDatabase());
    url.searchParams.set("options", `${url.searchParams.get("options")} -c default_transaction_read_only=on`);
    await expect(openStore({ databaseUrl: url.href })).rejects.toMatchObject({ kind: "unavailable" });
  });
});
