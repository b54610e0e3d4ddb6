import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../../test/support/folders.ts";
import { httpServer } from "../../../../test/support/http-server.ts";
import { replySchema } from "../../../models/reply-schema.ts";
import { ANTHROPIC_RULES, OPENAI_RULES, strictSchema } from "../../../models/strict-schema.ts";
import { checksOf } from "../report/checks.ts";
import { scenarioSchema, testOf } from "../suite/scenario.ts";
import { executeTestSuite } from "./run-suite.ts";

const get = (endpoint, more = {}) => ({ method: "GET", endpoint, ...more });
const post = (endpoint, more = {}) => ({ method: "POST", endpoint, ...more });
const run = ({ url }, steps, suite = {}, options = {}) =>
  executeTestSuite({ name: "s", baseUrl: url, tests: [{ name: "t", steps }], ...suite }, options);
const faultsOf = ({ tests }) =>
  tests.flatMap(({ steps }) => steps.flatMap(({ faults = [] }) => faults)).join("\n");

describe("expectations", () => {
  const body = { n: 3, price: "9.50", none: null, items: [{ id: 1, tag: "a'b" }, { id: 2 }] };
  const at = (path, comparisons) => ({ paths: [{ path, ...comparisons }] });
  test.each([
    [{ status: [200, 201] }, { status: "4xx" }, "should be 4xx, but is 200"],
    [{ body: { items: [{ id: 1 }, {}] } }, { body: { items: [] } }, "$.items should have length 0"],
    [{ body: { n: "{{n}}", none: null } }, { body: { gone: null } }, "$.gone should be null, but is absent"],
    [at("$.items[1]", { equals: { id: 2 } }), at("$.items[0]", { equals: { id: 1 } }), "should be"],
    [at("$.none", { exists: true }), at("$.constructor", {}), "should exist"],
    [at("$.items.length", { exists: false }), at("$.none", { notExists: true }), "should be absent"],
    [at("$.items", { notContains: { id: 3 } }), at("$.gone", { notContains: 1 }), "is absent"],
    [at("$.items[*].id", { contains: 2 }), at("$.items[*].id", { lessThan: 2 }), "but is 2"],
    [
      at("$.items[?@.tag=='{{tag}}']", { length: 1 }),
      at("$.items[?@.id=={{n}}].id", { equals: 3 }),
      "absent",
    ],
    [at("$.price", { lessThan: "10.00" }), at("$.none", { lessThan: 1 }), "less than"],
    [{ headers: [{ name: "Content-Type", matches: "json" }] }, { headers: [{ name: "etag" }] }, "etag"],
    [
      { schema: "list" },
      { schema: { properties: { items: { items: { required: ["tag"] } } } } },
      "$.items[1]",
    ],
    [{ responseTime: 60_000 }, { responseTime: 0 }, "response time"],
  ])("%j holds, and %j does not", async (met, unmet, fault) => {
    const server = await httpServer(() => body);
    const schemas = [
      { name: "list", schema: { properties: { items: { items: { $ref: "item" } } } } },
      { name: "item", schema: { required: ["id"], example: { id: 1 } } },
    ];
    const steps = [get("/", { expect: met }), get("/", { expect: unmet })];
    const result = await run(server, steps, { schemas }, { variables: { n: 3, tag: "a'b" } });
    expect(result.tests[0].steps.map(({ status }) => status)).toEqual(["passed", "failed"]);
    expect(faultsOf(result)).toContain(fault);
  });
});

test.each([
  [get("/", { expct: {} }), 'Did you mean "expect"?'],
  [get("/", { expect: { paths: [{ path: "$", equal: 1 }] } }), 'Did you mean "equals"?'],
  [get("/{{id}}", { extract: [{ name: "id", path: "$.id" }] }), "undefined-variable"],
  [get("/", { condition: { variable: "n", operator: "equals", value: 1 } }), "undefined-variable"],
  [get("/", { expect: { paths: [{ path: "$[" }] } }), "bad-path"],
  [get("/", { expect: { text: { matches: "(" } } }), "bad-pattern"],
  [get("/", { expect: { schema: "absent" } }), "unknown-schema"],
  [get("/", { expect: { schema: { requierd: ["a"] } } }), 'Did you mean "required"?'],
  [get("/{{key}}"), "Set SOME_KEY"],
])("refuses %j before any request", async (step, said) => {
  const server = await httpServer();
  const suite = { setup: [get("/")], variables: [{ name: "key", env: "SOME_KEY" }] };
  await expect(run(server, [step], suite)).rejects.toThrow(said);
  expect(server.seen).toEqual([]);
});

test("any text stays a value in a path, a query, JSON and a form", async () => {
  const server = await httpServer();
  const texts = fc.sample(fc.string({ unit: "grapheme", minLength: 3 }), { seed: 1, numRuns: 20 });
  const cases = [...texts, "{{v}}", 'a/../b?c=d&e#f"', "$&%2F"].map((v) => ({ v }));
  const steps = [
    post("/a/{{v}}?q={{v}}", { query: [{ name: "r", value: "{{v}}" }], body: { v: "{{v}}" } }),
    post("/", { form: [{ name: "v", value: "{{v}}" }] }),
  ];
  await run(server, [], { tests: [{ name: "t", cases, steps }] });
  for (const [index, { v }] of cases.entries()) {
    const [json, form] = server.seen.slice(2 * index);
    const { pathname, searchParams } = new URL(json.url, server.url);
    expect(pathname.split("/").map(decodeURIComponent)).toEqual(["", "a", v]);
    expect([
      ...searchParams.values(),
      JSON.parse(json.body).v,
      new URLSearchParams(form.body).get("v"),
    ]).toEqual([v, v, v, v]);
  }
});

test.each([
  [get("/", { headers: [{ name: "a", value: "{{v}}" }] }), "x\r\nb: 1", "line break"],
  [get("/a/{{v}}"), "..", "cannot be a segment"],
  [get("/a/{{v}}"), "", "is empty"],
])("does not send %j with %j", async (step, v, fault) => {
  const server = await httpServer();
  expect(faultsOf(await run(server, [step], {}, { variables: { v } }))).toContain(fault);
  expect(server.seen).toEqual([]);
});

test.each([
  [(response) => void response.write("{"), "timed out"],
  [(response) => void response.end("x".repeat(2000)), "too large"],
  [
    (response) => void response.setHeader("content-encoding", "gzip").end(gzipSync("x".repeat(9999))),
    "too large",
  ],
  [(response) => void response.destroy(), "closed the connection"],
  [(response) => void response.socket.end("nonsense\r\n"), "not valid HTTP"],
  [(response) => void response.end("<html>"), "not JSON"],
  [(response) => void response.writeHead(302, { location: "/" }).end(), "redirected more than"],
  [() => ({}), 'Cannot extract "id"'],
])("names the cause when a server is awkward, case %#", async (answer, cause) => {
  const server = await httpServer((_, response) => answer(response));
  const step = get("/", {
    extract: [{ name: "id", path: "$.id" }],
    timeout: cause === "timed out" ? 50 : 60_000,
  });
  expect(faultsOf(await run(server, [step], { maxResponseBytes: 1000 }))).toContain(cause);
});

test("names a TLS error", async () => {
  const { url } = await httpServer();
  expect(faultsOf(await run({ url: url.replace("http", "https") }, [get("/")]))).toContain("TLS");
});

test("logs in, keeps cookies and long ids, and shows no secret", async () => {
  const server = await httpServer((seen, response) => {
    if (seen.url !== "/login") return seen;
    response
      .setHeader("set-cookie", "sid=cookie-secret; Path=/")
      .end('{"t":"tok/en+1","id":9007199254740993}');
  });
  const extract = [
    { name: "t", path: "$.t" },
    { name: "id", path: "$.id" },
  ];
  const steps = [
    get("/", { auth: { type: "none" }, cookies: false }),
    post("/{{id}}?t={{t}}", {
      body: { id: "{{id}}", password: 'pa"ss-word' },
      expect: { body: { url: "/" } },
    }),
  ];
  const result = await run(server, steps, {
    auth: { type: "bearer", token: "{{t}}" },
    setup: [post("/login", { extract })],
  });
  expect(server.seen.map(({ headers }) => [headers.authorization, headers.cookie])).toEqual([
    [undefined, undefined],
    [undefined, undefined],
    ["Bearer tok/en+1", "sid=cookie-secret"],
  ]);
  expect(server.seen[2].body).toContain('"id":9007199254740993');
  expect(JSON.stringify(result)).not.toMatch(/tok.{1,3}en|cookie-secret|ss-word/);
  expect(checksOf(result)[0].detail).toMatch(/- {2}"url": "\/".*Bearer \*\*\*.*200 OK.*curl -X POST/s);
});

test("keeps credentials from another origin, and with sameOrigin every request", async () => {
  const other = await httpServer();
  const server = await httpServer(
    ({ url }, response) => void response.writeHead(307, { location: other.url + url }).end(),
  );
  const suite = { auth: { type: "apiKey", in: "query", name: "k", value: "key-secret" } };
  const steps = [get("/", { headers: [{ name: "x-own", value: "key-secret" }] }), get(other.url)];
  expect((await run(server, steps, suite)).success).toBe(true);
  expect((await run(server, [post("/", { body: { password: "key-secret" } })])).success).toBe(false);
  for (const step of steps) expect((await run(server, [step], {}, { sameOrigin: true })).success).toBe(false);
  expect(other.seen).toHaveLength(2);
  expect(JSON.stringify(other.seen)).not.toContain("key-secret");
});

test("runs the rows of a table at once, on one OAuth2 token and under one rate limit", async () => {
  const server = await httpServer((seen) =>
    seen.url === "/token" ? { access_token: "granted" } : JSON.parse(seen.body),
  );
  const folder = scratch({ "rows.csv": "\uFEFFn;code\r\n1;007\r\n2;x\r\n3;y\r\n" });
  const steps = [
    post("/", { body: { n: "{{n}}", code: "{{code}}" }, extract: [{ name: "own", path: "$.n" }] }),
    post("/", { body: { n: "{{own}}" }, expect: { body: { n: "{{n}}" } } }),
  ];
  const auth = { type: "oauth2", tokenUrl: "/token", clientId: "a", clientSecret: "b" };
  const rateLimit = { maxRequests: 3, perMilliseconds: 40 };
  const result = await run(
    server,
    [],
    { auth, rateLimit, concurrency: 3, tests: [{ name: "t", cases: "rows.csv", steps }] },
    { folder },
  );
  expect(result).toMatchObject({ success: true, passed: 3, requests: 7 });
  expect(server.seen.map(({ headers }) => headers.authorization)).toEqual([
    "Basic YTpi",
    ...Array(6).fill("Bearer granted"),
  ]);
  expect(server.seen.map(({ body }) => body)).toContain('{"n":1,"code":"007"}');
  for (const [index, { at }] of server.seen.slice(3).entries())
    expect(at - server.seen[index].at).toBeGreaterThanOrEqual(40);
});

test("says so when it guesses a table's encoding", async () => {
  const server = await httpServer();
  const folder = scratch({ "rows.csv": Buffer.from("name\ncafé\n", "latin1") });
  const tests = [{ name: "t", cases: "rows.csv", steps: [get("/{{name}}")] }];
  const { diagnostics } = await run(server, [], { tests }, { folder });
  expect([server.seen[0].url, diagnostics[0].code]).toEqual(["/caf%C3%A9", "api-test/legacy-encoding"]);
});

test("polls, retries, skips and expects failure", async () => {
  let turn = 0;
  const server = await httpServer((_, response) => {
    response.statusCode = ++turn === 1 ? 503 : 200;
    return { status: turn < 3 ? "busy" : "done" };
  });
  const policy = (wanted) => ({
    maxAttempts: 4,
    interval: 1,
    until: { "$.status": wanted },
    onStatus: [503],
  });
  const steps = [
    get("/", { retryPolicy: policy("done") }),
    get("/", { condition: { variable: "n", operator: "greaterThan", value: 0 } }),
    get("/", { expect: { status: 201 }, expectFailure: true }),
    get("/", { expectFailure: true, continueOnFailure: true }),
    get("/", { retryPolicy: policy("never") }),
    get("/"),
  ];
  const { tests } = await run(server, steps, { variables: [{ name: "n", value: 0 }] });
  expect(tests[0].steps.map(({ status, attempts }) => `${status} ${attempts}`).join()).toBe(
    "passed 3,skipped 0,passed 1,failed 1,failed 4,skipped 0",
  );
});

test("tears down after an interruption, and passes over what was never made", async () => {
  const stop = new AbortController();
  const server = await httpServer((seen) => (seen.url === "/hang" ? stop.abort() : { id: 7 }));
  const making = (endpoint, name) => get(endpoint, { extract: [{ name, path: "$.id" }] });
  const teardown = [get("/remove/{{b}}"), get("/remove/{{a}}")];
  const result = await run(
    server,
    [making("/", "a"), making("/hang", "b")],
    { teardown },
    { signal: stop.signal },
  );
  expect(result).toMatchObject({ success: false, interrupted: true, skipped: 1 });
  expect(server.seen.map(({ url }) => url)).toEqual(["/", "/hang", "/remove/7"]);
});

test.each([
  ["", "/remove/7"],
  [null, "/remove/7"],
  [1, "/remove/1"],
])("after a test extracts a variable declared as %j, the teardown asks for %s", async (value, url) => {
  const server = await httpServer(() => ({ id: 7 }));
  const tests = [
    { name: "makes", steps: [post("/", { extract: [{ name: "id", path: "$.id" }] })] },
    { name: "does not", steps: [get("/")] },
  ];
  await run(server, [], { tests, variables: [{ name: "id", value }], teardown: [get("/remove/{{id}}")] });
  expect(server.seen.at(-1).url).toBe(url);
});

test.each([
  ["in an endpoint", [get("/?api_key=open-sesame")], []],
  ["in the body of a step that passed", [post("/", { body: { password: "open-sesame" } })], []],
  ["below a variable", [], [{ name: "users", value: [{ password: "open-sesame" }] }]],
])("masks a secret that is written %s", async (where, steps, variables) => {
  const server = await httpServer(() => (where === "in an endpoint" ? {} : { said: "open-sesame" }));
  const result = await run(server, [...steps, get("/", { expect: { status: 201 } })], { variables });
  expect(JSON.stringify(result)).toContain("***");
  expect(JSON.stringify(result)).not.toContain("sesame");
});

test("says why a refused request had no credentials", async () => {
  const server = await httpServer(({ url }, response) => {
    response.statusCode = url === "/login" ? 200 : 401;
    return { token: "granted" };
  });
  const tests = [
    { name: "logs in", steps: [post("/login", { extract: [{ name: "token", path: "$.token" }] })] },
    { name: "counts on that", steps: [get("/", { expect: { status: 401 } }), get("/")] },
  ];
  const result = await run(server, [], { tests, auth: { type: "bearer", token: "{{token}}" } });
  expect(result.tests[1].steps.map(({ status }) => status)).toEqual(["passed", "failed"]);
  expect(faultsOf(result)).toContain("without credentials: {{token}} has no value");
});

test("a scenario fits every strict mode, and runs as a test", async () => {
  for (const rules of [OPENAI_RULES, ANTHROPIC_RULES])
    expect(strictSchema(replySchema(scenarioSchema()).json, rules)).toBeDefined();
  const expectations = [{ path: "$.headers.authorization", operator: "equals", value: '"Bearer x"' }];
  const step = {
    ...post("/"),
    name: "a",
    as: "admin",
    headers: [],
    body: "{}",
    status: [200],
    expect: expectations,
    extract: [],
  };
  const tests = [testOf("t", scenarioSchema().parse({ steps: [step] }))];
  expect((await run(await httpServer(), [], { tests }, { variables: { admin: "x" } })).passed).toBe(1);
});
