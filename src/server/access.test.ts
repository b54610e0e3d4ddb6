import { request as httpRequest } from "node:http";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { describe, expect, it, onTestFinished } from "vitest";
import { testServer } from "../../test/support/api-client.ts";
import { scratch } from "../../test/support/folders.ts";
import { colours, request, says, wordList } from "../../test/support/word-list.ts";
import { createHandler } from "../server.ts";
import { rateLimit } from "./rate.ts";
import { routes } from "./routes/routes.ts";

describe("who may do what", () => {
  it("every route but health needs a token", async () => {
    const api = await testServer();
    for (const { method, path } of [...routes, { method: "GET", path: "/no/such" }]) {
      for (const token of ["", "wrong", `${api.token}x`, "constructor"])
        expect((await api.as(token).send(method, path)).status, path).toBe(path === "/health" ? 200 : 401);
    }
  });

  it("another host name or origin is refused, unless the operator lists it", async () => {
    const api = await testServer({ hosts: ["Mill.test"], origins: ["https://app.test/"] });
    const statusFor = (headers) =>
      new Promise((done) =>
        httpRequest(
          `${api.url}/runs`,
          { headers: { authorization: `Bearer ${api.token}`, ...headers } },
          (response) => done(response.resume().statusCode),
        ).end(),
      );
    const allowed = [
      { host: "localhost:1" },
      { host: "mill.test", origin: "https://mill.test" },
      { origin: api.url },
      { origin: "https://app.test" },
    ];
    const refused = [
      { host: "other.test" },
      { host: "localhost.other.test" },
      { origin: "http://127.0.0.1:1" },
      { origin: "null" },
    ];
    expect(await Promise.all([...allowed, ...refused].map(statusFor))).toEqual([
      200, 200, 200, 200, 403, 403, 403, 403,
    ]);
    expect(
      (await api.get("/runs", { origin: "https://app.test" })).headers.get("access-control-allow-origin"),
    ).toBe("https://app.test");
  });

  it("a scope sees nothing of another's runs or memories", async () => {
    const api = await testServer();
    const [acme, globex] = [api.as("acme"), api.as("globex")];
    const { run } = await acme.start({ input: colours, yes: true });
    for (const { method, path } of routes.filter((route) => route.path.includes(":id")))
      expect((await globex.send(method, path.replace(":id", run))).status, path).toBe(404);
    expect((await globex.get("/runs")).body.runs).toEqual([]);
    expect((await globex.get(`/runs?before=${run}`)).status).toBe(404);
    await api.service.internals.mill.memory.remember({ text: "Colours are lower case.", scope: "acme" });
    expect((await acme.get("/recall?query=colours")).body).toMatchObject([
      { text: "Colours are lower case." },
    ]);
    expect((await globex.get("/recall?query=colours")).body).toEqual([]);
    for (const path of ["/runs?scope=acme", "/recall?query=colours&scope=acme", "/metrics"])
      expect((await globex.get(path)).status).toBe(403);
    expect((await globex.post("/runs", { input: colours, scope: "acme" })).status).toBe(403);
    expect((await api.get("/runs?scope=acme")).body.runs).toMatchObject([{ run, input: "colours.words" }]);
  });

  it("a caller chooses no path, address or native code, and no larger budget", async () => {
    const api = await testServer({ budget: { calls: 5 } });
    const path = `${scratch({ "a.words": "red" })}/a.words`;
    const choices = [
      ...[
        { input: { path } },
        { input: [{ path }] },
        { input: path },
        { accept: path },
        { reject: [{ path }] },
        { examples: [path] },
      ],
      ...[
        { out: path },
        { outIn: path },
        { within: ["/"] },
        { baseUrl: api.url },
        { allowNative: true },
        { untrusted: false },
      ],
      ...[
        { model: { model: "openai:a", baseUrl: api.url } },
        { model: "nobody:a" },
        { kind: "nothing" },
        { input: [] },
        { input: { text: " " } },
      ],
    ];
    for (const choice of choices)
      expect((await api.post("/runs", { input: colours, ...choice })).status, JSON.stringify(choice)).toBe(
        400,
      );
    expect((await api.post("/runs", { input: colours, budget: { calls: 6 } })).status).toBe(403);
    expect((await api.get("/runs")).body.runs).toEqual([]);

    const { run, waiting } = await api.start({ input: { text: path, name: "../b.words" } });
    for (const choice of [{ by: "person" }, { allowNative: true }])
      expect((await api.post(`/runs/${run}/resume`, { approve: waiting.token, ...choice })).status).toBe(400);
    const plan = await api.resume(run, { approve: waiting.token });
    expect(plan.spec).toEqual({ name: "b", words: [path] });
    expect(plan.checks).toContainEqual(expect.objectContaining({ name: "loads", status: "skipped" }));
    const trusting = await testServer({ allowNative: true });
    expect((await trusting.start({ input: colours, yes: true })).checks).toContainEqual({
      name: "loads",
      status: "passed",
    });
  });
});

describe("limits", () => {
  it("refuse a large document in a body that is small enough", async () => {
    const api = await testServer();
    const input = [colours, { name: "large.words", text: "a ".repeat(2 ** 20 + 1) }];
    expect(await api.post("/runs", { input })).toMatchObject({
      status: 413,
      body: { diagnostics: [{ file: "large.words", message: expect.stringContaining("2 MiB") }] },
    });
  });

  it("refuse a large body, also one that does not say its length", async () => {
    const api = await testServer({ maxBody: 1000 });
    const body = JSON.stringify({ input: { text: "a".repeat(200_000) } });
    expect(await api.post("/runs", body)).toMatchObject({ status: 413, code: "http/too-large" });
    const headers = { authorization: `Bearer ${api.token}` };
    const chunked = await fetch(`${api.url}/runs`, {
      method: "POST",
      headers,
      body: new Blob([body]).stream(),
      duplex: "half",
    });
    expect(chunked.status).toBe(413);
    expect((await api.post("/runs", "{ not")).body.diagnostics[0].message).toContain("not JSON");
    expect((await api.post("/runs", `\uFEFF${JSON.stringify({ input: colours })}`)).status).toBe(202);
  });

  it("hold each scope to its queue and its rate", async () => {
    const api = await testServer({ concurrency: 0, maxQueue: 2, rate: 4 });
    const send = (token) => api.as(token).post("/runs", { input: colours });
    const answers = await Promise.all([1, 2, 3, 4].map(() => send("acme")));
    expect(answers.map(({ code }) => code).sort()).toEqual([
      "run/queue-full",
      "run/queue-full",
      undefined,
      undefined,
    ]);
    const limited = await send("acme");
    expect(limited).toMatchObject({ status: 429, code: "http/too-many" });
    expect(Number(limited.headers.get("retry-after"))).toBeGreaterThan(0);
    expect((await send("globex")).status).toBe(202);
  });

  it("refill a rate evenly", () => {
    const take = rateLimit(2);
    expect([0, 0, 0, 29_000, 30_000, 30_000, 500_000].map((now) => take("a", now))).toEqual([
      0, 0, 30, 1, 0, 30, 0,
    ]);
  });
});

it("is mounted by a host under a path, with the host's own users", async () => {
  await expect(createHandler({ home: scratch() })).rejects.toThrow("give token");
  await expect(createHandler({ home: scratch(), tokn: "a" })).rejects.toThrow('no option "tokn"');
  const handler = await createHandler({
    home: scratch(),
    blueprints: [wordList],
    basePath: "/mill",
    hosts: ["app.test"],
    authenticate: ({ headers }) => headers.get("x-user") ?? undefined,
  });
  onTestFinished(() => handler.close());
  const call = (path, user, more = {}) =>
    handler.fetch(
      new Request(`https://app.test${path}`, { headers: user ? { "x-user": user } : {}, ...more }),
    );
  const started = await call("/mill/runs", "one", {
    method: "POST",
    body: JSON.stringify({ input: colours, yes: true }),
  });
  const location = started.headers.get("location");
  expect(await (await call(`${location}/events`, "one")).text()).toContain('"status":"delivered"');
  expect([(await call(location, "two")).status, (await call(location)).status]).toEqual([404, 401]);
});

it("serves MCP over streamable HTTP, within the token's scope and with no paths", async () => {
  const api = await testServer();
  const connect = async (token) => {
    const client = new Client({ name: "test", version: "1" });
    await client.connect(
      new StreamableHTTPClientTransport(new URL(`${api.url}/mcp`), {
        requestInit: { headers: { authorization: `Bearer ${token}` } },
      }),
    );
    onTestFinished(() => client.close());
    return client;
  };
  await expect(connect("wrong")).rejects.toThrow("no-token");
  const client = await connect("acme");
  expect(
    JSON.stringify(
      (await client.listTools()).tools.map(({ inputSchema }) => Object.keys(inputSchema.properties)),
    ),
  ).not.toMatch(/paths|"out"/i);
  const call = async (name, given) => (await client.callTool({ name, arguments: given })).structuredContent;
  let view = await call("build", { text: request.text });
  const { run } = view;
  for (const reply of [
    says.analyst(),
    says.architect(["red", "blue"]),
    undefined,
    says.techLead(),
    undefined,
  ])
    view = await call(reply ? "reply" : "approve", { run, token: view.waiting.token, reply });
  expect(view).toMatchObject({ status: "delivered", out: null });
  const uri = `specmill://runs/${run}/files`;
  expect((await client.readResource({ uri })).contents[0].text).toContain("blue");

  const other = await connect("globex");
  await expect(other.readResource({ uri })).rejects.toThrow("There is no run");
  expect((await other.callTool({ name: "status", arguments: { run } })).isError).toBe(true);
  expect(
    (await other.callTool({ name: "recall", arguments: { query: "primary colours" } })).structuredContent
      .memories,
  ).toEqual([]);
});
