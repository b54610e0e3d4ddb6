import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { launch } from "../../../../../test/support/cli.ts";
import { administer } from "../../../../../test/support/databases.ts";
import { scratch } from "../../../../../test/support/folders.ts";
import { describeNeeding, postgres } from "../../../../../test/support/needs.ts";
import { builtService, caller, fixture, notPassed } from "../../../../../test/support/services.ts";
import { backend } from "../../../../blueprints/backend/index.ts";
import { endpointOf, SERVICE_ROUTES } from "../../api/api.ts";
import { apiOf } from "../../api/resources.ts";
import { domainOf } from "../../model/resolve/resolve.ts";
import { startService } from "./run/start.ts";

const schemathesis = join(process.env.SPECMILL_TEST_SERVERS ?? "", "python/bin/schemathesis");
const tools = {
  what: "PostgreSQL, redis-server, nginx and Schemathesis (SPECMILL_TEST_SERVERS)",
  present: postgres.present && ["/usr/bin/redis-server", "/usr/sbin/nginx", schemathesis].every(existsSync),
};

const HANDLERS = "src/modules/ticket/ticket.handlers.ts";
/** What a user would write: it fails the first time, and then hands the work to the queue. */
const handlers = `import { Injectable } from "@nestjs/common";
import { Database } from "../../platform/database/database.js";
import { Outbox } from "../../platform/database/outbox.js";
import { Jobs } from "../../platform/plugins/jobs.js";

@Injectable()
export class TicketHandlers {
  constructor(outbox: Outbox, private readonly jobs: Jobs, private readonly database: Database) {
    outbox.on<{ number: string }>("TicketSold", async ({ data, attempt }) => {
      if (attempt === 1 && data.number === "T-1") throw new Error("Not yet");
      await jobs.send("print", data);
    });
  }

  async onApplicationBootstrap(): Promise<void> {
    await this.database.source.query("CREATE TABLE IF NOT EXISTS printed (number text)");
    await this.jobs.work<{ number: string }>("print", ({ number }) => this.database.source.query("INSERT INTO printed VALUES ($1)", [number]));
  }
}
`;

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

describeNeeding(tools, "a service with every module, on real PostgreSQL", () => {
  const database = `service_test_${process.pid}`;
  const databaseUrl = postgres.url.replace(/\/[^/]*$/, `/${database}`);
  const spans = [];
  const collector = createServer(async (request, response) => {
    const { resourceSpans } = JSON.parse(Buffer.concat(await request.toArray()).toString());
    spans.push(...resourceSpans.flatMap(({ scopeSpans }) => scopeSpans.flatMap((scope) => scope.spans)));
    response.end();
  });
  let [built, service, redis, admin, token, room] = [];
  const signIn = async (email, password) =>
    (await caller(service.url)("POST", "/auth/login", { email, password })).body.token;
  const tally = async (amount, send) => {
    const statuses = (await Promise.all(Array.from({ length: amount }, (_, index) => send(index)))).map(
      ({ status }) => status,
    );
    return Object.fromEntries(
      [...new Set(statuses)].map((status) => [status, statuses.filter((other) => other === status).length]),
    );
  };
  let year = 2100;
  const event = (more = {}) => ({
    title: "Concert",
    roomId: room.code,
    firstDay: `${++year}-01-01`,
    lastDay: `${year}-01-02`,
    seats: 3,
    price: 1,
    ...more,
  });

  beforeAll(async () => {
    built = await builtService(fixture("venue"), { [HANDLERS]: handlers });
    expect(notPassed(built.checks)).toBe("");
    await administer(`CREATE DATABASE ${database}`);
    const socket = join(built.dir, "redis.sock");
    redis = spawn("redis-server", ["--port", "0", "--unixsocket", socket, "--save", ""], {
      stdio: "ignore",
      cwd: built.dir,
    });
    service = await startService(built, {
      DATABASE_URL: databaseUrl,
      REDIS_URL: socket,
      OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${await listening(collector)}`,
      OTEL_BSP_SCHEDULE_DELAY: "100",
      CORS_ORIGINS: "https://app.example",
    });
    expect(service.url, service.stdout + service.stderr).toBeDefined();
    token = await signIn("admin@example.com", service.password);
    admin = caller(service.url, token);
    room = (await admin("POST", "/rooms", { code: "AB-123", capacity: 100, rate: 10 })).body;
  }, 600_000);

  afterAll(async () => {
    await service?.stop?.();
    redis?.kill();
    collector.close();
    await administer(`DROP DATABASE IF EXISTS ${database} WITH (FORCE)`);
    built?.remove();
  });

  it("serves an OpenAPI document with exactly the routes, parameters and members of the API model", async () => {
    const { paths, components } = (await admin("GET", "/openapi.json")).body;
    const membersOf = ({ content }) => {
      const { schema } = content["application/json"];
      return Object.keys(
        (schema.$ref ? components.schemas[schema.$ref.split("/").at(-1)] : schema).properties,
      ).sort();
    };
    const names = (members) => members.map(({ name }) => name).sort();
    for (const { method, path, status } of Object.values(SERVICE_ROUTES).filter(
      ({ path }) => !/docs|openapi/.test(path),
    ))
      expect(paths[path][method.toLowerCase()].responses).toHaveProperty(String(status));
    for (const resource of apiOf(domainOf(built.spec)).resources.values()) {
      const { segment, routes, payloads, filters } = resource;
      const served = Object.entries(paths).filter(([path]) => path.split("/")[1] === segment);
      expect(served.flatMap(([, methods]) => Object.keys(methods))).toHaveLength(routes.length);
      for (const { name, body, result, errors, query } of routes) {
        const { method, path, status } = endpointOf(resource, name);
        const { requestBody, responses, parameters } = paths[path][method.toLowerCase()];
        expect(Object.keys(responses).map(Number)).toEqual(expect.arrayContaining([status, ...errors]));
        expect(requestBody && membersOf(requestBody)).toEqual(body && names(payloads[body]));
        if (result === "view") expect(membersOf(responses[status])).toEqual(names(payloads.view));
        if (query !== "page") continue;
        expect(
          names(parameters).filter((one) => !["limit", "offset", "sort", "include"].includes(one)),
        ).toEqual(filters.flatMap((filter) => Object.values(filter.parameters)).sort());
      }
    }
  });

  it("holds uniques, overlaps, counts, sequences and transitions under concurrent requests", async () => {
    expect(await tally(20, () => admin("POST", "/tags", { slug: "jazz" }))).toEqual({ 201: 1, 409: 19 });
    const body = event();
    expect(await tally(20, () => admin("POST", "/events", body))).toEqual({ 201: 1, 409: 19 });
    const [{ id: eventId }] = (await admin("GET", "/events")).body.items;
    expect(await tally(20, () => admin("POST", "/tickets", { eventId, amount: 1 }))).toEqual({
      201: 3,
      400: 17,
    });
    expect((await admin("GET", "/tickets?sort=number")).body.items.map(({ number }) => number)).toEqual([
      "T-1",
      "T-2",
      "T-3",
    ]);

    const etag = (await admin("GET", `/events/${eventId}`)).headers.get("etag");
    expect(
      await tally(10, (n) => admin("PATCH", `/events/${eventId}`, { note: `${n}` }, { "if-match": etag })),
    ).toEqual({ 200: 1, 412: 9 });
    expect(await tally(10, () => admin("PUT", `/events/${eventId}/state`, { state: "cancelled" }))).toEqual({
      200: 1,
      400: 9,
    });
    expect((await admin("POST", "/events", body)).status).toBe(201);
  });

  it("delivers only the committed events, again after a failure, and runs their jobs", async () => {
    const printed = async () =>
      (await administer("SELECT number FROM printed ORDER BY 1", databaseUrl)).map(({ number }) => number);
    await vi.waitFor(async () => expect(await printed()).toEqual(["T-1", "T-2", "T-3"]), {
      timeout: 60_000,
      interval: 250,
    });
  });

  it("keeps every digit and every date, and refuses what it cannot store", async () => {
    const price = "123456789012345678901234567890.000000000000000000001";
    const text = JSON.stringify(event({ price: 0, firstDay: "0001-01-01", lastDay: "1900-03-01" })).replace(
      '"price":0',
      `"price":${price}`,
    );
    expect((await admin("POST", "/events", text)).body).toMatchObject({
      price,
      firstDay: "0001-01-01",
      lastDay: "1900-03-01",
    });
    const profile = await admin(
      "POST",
      "/profiles",
      '{"born": "2000-02-29", "visits": 9007199254740993, "scores": [0.1000000000000000000001, "2.50"]}',
    );
    expect(profile.body).toMatchObject({
      visits: "9007199254740993",
      scores: ["0.1000000000000000000001", "2.50"],
    });

    const bodies = [
      "{",
      "null",
      "",
      `${"[".repeat(100_000)}${"]".repeat(100_000)}`,
      '{"slug": "\\ud800"}',
      '{"slug": "a", "__proto__": {"id": 1}}',
      '{"slug": "a", "constructor": 1}',
    ];
    for (const body of bodies)
      expect((await admin("POST", "/tags", body)).status, body.slice(0, 40)).toBe(400);
    expect((await admin("POST", "/tags", { slug: "x".repeat(2_000_000) })).status).toBe(413);
    for (const path of [
      "/tags/1e400",
      "/tags/99999999999",
      "/tags/%E0",
      "/tags?slug=a&slug=b",
      "/tags?offset=1e30",
      "/events?price.gt=1e99999",
    ]) {
      const { status, headers } = await admin("GET", path);
      expect([status, headers.get("content-type")], path).toEqual([
        400,
        "application/problem+json; charset=utf-8",
      ]);
    }
  });

  it("shows a user nothing of another's rows, by any way", async () => {
    const account = { email: "guest@example.com", password: "a guest's password" };
    const { id } = (await caller(service.url)("POST", "/auth/sign-up", account)).body;
    const guest = caller(service.url, await signIn(account.email, account.password));
    const [ticket] = (await admin("GET", "/tickets")).body.items;
    expect((await guest("GET", `/tickets?holderId=${ticket.holderId}`)).body).toEqual({
      items: [],
      total: 0,
    });
    expect((await guest("GET", `/events/${ticket.eventId}?include=tickets`)).body.tickets).toEqual([]);
    const answers = [ticket.id, ticket.holderId].map((favouriteId) =>
      guest("POST", "/profiles", { born: "2000-01-01", favouriteId }),
    );
    const [hidden, missing] = await Promise.all(answers);
    expect([hidden.status, hidden.body]).toEqual([400, missing.body]);

    await admin("PATCH", `/users/${id}`, { password: "another password" });
    expect((await guest("GET", "/tickets")).status).toBe(401);
  });

  it("runs as many queries for a page of many rows as for one, and traces them", async () => {
    const [tag] = (await admin("GET", "/tags")).body.items;
    for (let n = 0; n < 10; n++) await admin("POST", "/events", event({ tagIds: [tag.id] }));
    const queries = async (limit) => {
      const traceId = String(limit).padStart(32, "a");
      await admin("GET", `/events?limit=${limit}&include=room,tags,tickets`, undefined, {
        traceparent: `00-${traceId}-${"b".repeat(16)}-01`,
      });
      const traced = () => spans.filter((span) => span.traceId === traceId).map(({ name }) => name);
      await vi.waitFor(() => expect(traced()).toContain("GET /events"), 20_000);
      return traced().filter((name) => name === "SELECT").length;
    };
    const [few, many] = [await queries(5), await queries(200)];
    expect([few > 5, few]).toEqual([true, many]);
  });

  it("caches an answer for its caller until the next change", async () => {
    const read = async (as = admin) =>
      (({ headers, body }) => [headers.get("x-cache"), body.capacity])(await as("GET", "/rooms/AB-123"));
    expect([await read(), await read(), await read(caller(service.url))]).toEqual([
      ["miss", 100],
      ["hit", 100],
      ["miss", 100],
    ]);
    await admin("PATCH", "/rooms/AB-123", { capacity: 101 });
    expect(await read()).toEqual(["miss", 101]);
  });

  it("holds a limit over linked rows under concurrent requests", async () => {
    const { id } = (await admin("POST", "/tags", { slug: "rock" })).body;
    const elsewhere = async (n) =>
      (await admin("POST", "/rooms", { code: `CD-${100 + n}`, capacity: 9, rate: 1 })).body.code;
    const rooms = await Promise.all(Array.from({ length: 26 }, (_, n) => elsewhere(n)));
    expect(
      await tally(26, (n) => admin("POST", "/events", event({ roomId: rooms[n], tagIds: [id] }))),
    ).toEqual({ 201: 20, 400: 6 });
  });

  it("shows a computed value that is out of range as null", async () => {
    await admin("PATCH", "/rooms/AB-123", { capacity: 9_999_999 });
    expect((await admin("GET", "/events?limit=1")).body.items[0].reviewBy).toBeNull();
  });

  it("answers only the origins that it was told of", async () => {
    const allowed = async (origin) =>
      (await admin("GET", "/health", undefined, { origin })).headers.get("access-control-allow-origin");
    expect([await allowed("https://app.example"), await allowed("https://other.example")]).toEqual([
      "https://app.example",
      null,
    ]);
  });

  it("is used through its client", async () => {
    const { createClient } = await import(pathToFileURL(join(built.dir, "dist/client/index.js")).href);
    const client = createClient({ baseUrl: service.url });
    await expect(client.events.list()).rejects.toMatchObject({ status: 401 });
    await client.signIn("admin@example.com", service.password);
    const { id } = await client.events.create(event({ title: "a/b & c" }));
    expect((await client.events.move(id, "cancelled")).status).toBe("cancelled");
    expect(await client.events.list({ filter: { title: "a/b & c" }, include: ["room"] })).toMatchObject({
      total: 1,
      items: [{ room: { code: "AB-123" } }],
    });
  });

  it("has a configuration that nginx takes", () => {
    const site = readFileSync(join(built.dir, "deploy/nginx.conf"), "utf8")
      .replaceAll("/etc/ssl/venue/", "")
      .replace(/listen (\d+)/g, `listen unix:${built.dir}/$1.sock`);
    const dir = scratch({ "nginx.conf": `pid nginx.pid; events {} http { access_log off; ${site} }` });
    execFileSync(
      "openssl",
      "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -keyout privkey.pem -out fullchain.pem".split(" "),
      { cwd: dir, stdio: "pipe" },
    );
    expect(() =>
      execFileSync("/usr/sbin/nginx", ["-t", "-p", dir, "-c", "nginx.conf", "-e", "stderr"], {
        stdio: "pipe",
      }),
    ).not.toThrow();
  });

  it("gives Schemathesis no 500, and nothing that its OpenAPI does not say", async () => {
    const checks =
      "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance";
    const args = [
      "run",
      `${service.url}/openapi.json`,
      "-H",
      `Authorization: Bearer ${token}`,
      "--checks",
      checks,
      "--seed",
      "1",
      "--max-examples",
      process.env.SPECMILL_TEST_SEEDS ?? "5",
    ];
    // Hashing a password is slow on purpose, and changing the admin's would end the token.
    const paths = process.env.SPECMILL_TEST_SEEDS
      ? ["--exclude-path-regex", "^/(auth|users)"]
      : ["--include-path-regex", "^/events"];
    const { status, stdout } = await launch(
      schemathesis,
      [...args, "--phases", "coverage,fuzzing", ...paths],
      { cwd: scratch() },
    ).done;
    expect(status, stdout.slice(-6000)).toBe(0);
    expect(service.errors.filter((line) => !line.includes("Not yet"))).toEqual([]);
  });

  it("passes the verifier on the embedded database too", async () => {
    const { dir, spec } = built;
    const checks = await backend.verify({ dir, spec }, []);
    // The handler above fails on purpose, and no trial makes twenty events.
    expect(notPassed(checks.filter(({ detail }) => !/Not yet|No values.*count\(events\)/.test(detail)))).toBe(
      "",
    );
  });

  it("is seeded, limits its rate, keeps its rows over a restart, and refuses bad settings and a second process", async () => {
    const env = {
      DATA_DIR: scratch(),
      ADMIN_EMAIL: "admin@example.com",
      ADMIN_PASSWORD: "a long password",
      PORT: "0",
    };
    const run = (program, more = {}) =>
      launch(process.execPath, ["--liftoff-only", `dist/${program}.js`], {
        cwd: built.dir,
        env: { ...env, ...more },
      }).done;
    expect(await run("main", { NODE_ENV: "production" })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("JWT_SECRET"),
    });
    expect(await run("seed")).toMatchObject({ status: 0 });

    const embedded = await startService(built, { ...env, RATE_LIMIT: "3" });
    try {
      expect(await run("main")).toMatchObject({ status: 1, stderr: expect.stringContaining("is using") });
      const anyone = caller(embedded.url);
      expect((await anyone("GET", "/rooms")).body.total).toBeGreaterThan(0);
      expect(await tally(4, () => anyone("GET", "/rooms"))).toEqual({ 200: 2, 429: 2 });
    } finally {
      await embedded.stop();
    }
  });
});
