import { expect, test } from "vitest";
import grade from "../evals/api-test/grade.ts";
import { runSuite } from "../src/index.ts";
import { scriptedModel } from "../src/testing/index.ts";
import { scratch } from "./support/folders.ts";

/** `POST /notes 201`, with what is sent, what must come back, and the name for the id in it. */
function step(line, body = undefined, back = undefined, more = {}) {
  const [method, endpoint, status, name] = line.split(" ");
  const extract = name && [{ name, path: /^(code|token)$/.test(name) ? `$.${name}` : "$.id" }];
  return { method, endpoint, body, extract, ...more, expect: { status, body: back, ...more.expect } };
}
const none = undefined;
const sending = (name, value) => ({ headers: [{ name, value }] });
const user = { email: "a@example.com", password: "12345678" };
const bearer = sending("authorization", "Bearer {{token}}");
const transfer = (amount) => ({ from: "{{a}}", to: "{{b}}", amount });
const header = (name, contains) => ({ expect: { headers: [{ name, contains }] } });
const session = step("POST /session 204", none, none, {
  form: [{ name: "name", value: "a" }],
  ...header("set-cookie", "HttpOnly"),
});

/** Scripted suites, which show that every planted fault can be found from its request alone. */
const thorough = {
  notes: [
    ...[step("POST /notes 400", { title: "x".repeat(41) }), step("POST /notes 201 a", { title: "a" })],
    ...[step("PATCH /notes/{{a}} 200", { title: "b" }), step("GET /notes/{{a}} 200", none, { title: "b" })],
    ...[step("DELETE /notes/{{a}} 204"), step("GET /notes/{{a}} 404")],
  ],
  accounts: [
    step("POST /signup 201", user, none, { expect: { paths: [{ path: "$.password", exists: false }] } }),
    ...[step("POST /signup 409", user), step("POST /login 401", { ...user, password: "x" })],
    ...[
      step("POST /login 200 token", user),
      step("POST /logout 204", none, none, bearer),
      step("GET /me 401", none, none, bearer),
    ],
  ],
  products: [
    step("GET /products?limit=21 400"),
    step("GET /products?limit=1&offset=1&order=desc 200", none, { items: [{ id: 24 }], total: 25 }),
  ],
  orders: [
    step("POST /orders 201 a", { quantity: 2, unitPrice: 3 }, { total: 6 }),
    ...["ship 409", "pay 200", "pay 409", "ship 200", "cancel 409"].map((move) =>
      step(`POST /orders/{{a}}/${move}`),
    ),
  ],
  jobs: [
    ...[
      step("POST /jobs 202 a", { text: "a b" }, none, header("location", "/jobs/")),
      step("GET /jobs/{{a}}/result 409"),
    ],
    step("GET /jobs/{{a}} 200", none, none, { retryPolicy: { interval: 1, until: { "$.status": "done" } } }),
    step("GET /jobs/{{a}}/result 200", none, { words: 2 }),
  ],
  pages: [
    ...[
      step("POST /pages 201 a", { text: "a" }),
      step("GET /pages/{{a}} 200", none, none, { extract: [{ name: "tag", header: "etag" }] }),
    ],
    ...[
      step("GET /pages/{{a}} 304", none, none, sending("if-none-match", "{{tag}}")),
      step("PUT /pages/{{a}} 428", { text: "b" }),
    ],
    ...[200, 412].map((status) =>
      step(`PUT /pages/{{a}} ${status}`, { text: "b" }, none, sending("if-match", "{{tag}}")),
    ),
  ],
  wallets: [
    ...["a", "b"].map((name) => step(`POST /wallets 201 ${name}`, { balance: 5 })),
    ...[
      step("GET /wallets/{{a}} 401", none, none, sending("x-api-key", "x")),
      step("POST /transfers 409", transfer(6)),
    ],
    ...[201, 200].map((status) =>
      step(`POST /transfers ${status}`, transfer(1), none, sending("idempotency-key", "k")),
    ),
    step("GET /wallets/{{b}} 200", none, { balance: 6 }),
  ],
  links: [
    ...[
      step("POST /links 400", { url: "ftp://example.com" }),
      step("POST /links 201 code", { url: "https://example.com" }),
    ],
    ...[step("GET /r/{{code}} 301"), step("GET /links/{{code}} 200", none, { hits: 1 })],
  ],
  carts: [
    step("GET /cart 401"),
    session,
    step("POST /cart 200", { sku: "a" }),
    session,
    step("GET /cart 200", none, { items: [] }),
  ],
};
const suiteOf = (steps) => ({
  name: "s",
  headers: sending("x-api-key", "test-key-1").headers,
  tests: [{ name: "t", steps }],
});

test.each(Object.entries(thorough))(
  "the grader tells good suites for %s from lax and wrong ones",
  async (service, steps) => {
    const reasonFor = async (some) => (await grade({ spec: suiteOf(some), vars: { service } })).reason;
    expect(await reasonFor(steps)).toMatch(/^It found (\d) of \1 faults\.$/);
    expect(await reasonFor(steps.slice(0, 1))).toContain("It missed");
    expect(await reasonFor([...steps, step("GET /a 418")])).toContain("fails on the sound service");
  },
);

test.each([
  [thorough.notes, 1],
  [thorough.notes.slice(0, 3), 0],
])("the eval suite passes or fails a scripted reply, case %#", async (steps, passed) => {
  const model = scriptedModel([
    {
      reason: "Tests",
      kind: "api-test",
      requirements: [{ text: "Notes", examples: [] }],
      assumptions: [],
      questions: [],
    },
    {
      decisions: [{ summary: "One test", reason: "It is enough", alternatives: [] }],
      spec: suiteOf(steps),
      coverage: [{ requirement: "R1", status: "covered", how: "the test" }],
    },
  ]);
  const report = await runSuite("evals/api-test.yaml", {
    providers: [{ label: "scripted", model }],
    filter: "Notes",
    cache: false,
    home: scratch(),
  });
  expect(report).toMatchObject({ passed, failed: 1 - passed });
});
