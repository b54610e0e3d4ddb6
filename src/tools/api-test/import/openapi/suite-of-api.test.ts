import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bookshop, FAULTS } from "../../../../../examples/bookshop/service.ts";
import { failuresOf, suiteOf } from "../../../../../test/support/api-suites.ts";
import { httpServer, listening } from "../../../../../test/support/http-server.ts";
import { corpus, describeNeeding } from "../../../../../test/support/needs.ts";
import { executeTestSuite } from "../../run/run-suite.ts";

const text = readFileSync("examples/bookshop/openapi.yaml", "utf8");
const { suite } = await suiteOf(text);
const runOn = async (fault) => {
  const baseUrl = await listening(bookshop(fault));
  return {
    baseUrl,
    ...(await executeTestSuite(suite, { baseUrl, env: { API_TOKEN: "staff-token" }, bail: true })),
  };
};

test("finds nothing in the sound service, sees each documented status, and leaves no book", async () => {
  const result = await runOn(undefined);
  expect(failuresOf(result)).toEqual([]);
  expect(
    result.coverage.flatMap(({ documented, seen }) => documented.filter((one) => !seen.includes(one))),
  ).toEqual([]);
  expect(await (await fetch(`${result.baseUrl}/books`)).json()).toEqual([]);
  expect((await suiteOf(text)).suite).toEqual(suite);
});

test.each(FAULTS)("finds the fault %s", async (fault) => {
  expect((await runOn(fault)).failed).toBe(1);
});

test("reads Swagger 2, fetches nothing, and deletes nothing that it did not make", async () => {
  const node = { $ref: "#/definitions/Node" };
  const { suite, findings } = await suiteOf({
    swagger: "2.0",
    info: {},
    definitions: {
      Node: {
        required: ["next"],
        properties: {
          id: { type: "integer" },
          next: node,
          n: { type: "integer", minimum: 0, exclusiveMinimum: true },
        },
      },
    },
    paths: {
      "/nodes": {
        post: { parameters: [{ in: "body", name: "b", schema: node }], responses: { 201: { schema: node } } },
        delete: {},
      },
      "/nodes/{id}": { get: { responses: { 200: { schema: { $ref: "other.json#/Node" } } } } },
      "/users/{id}": { delete: { parameters: [{ in: "path", name: "id", "x-example": 1 }] } },
    },
  });
  const steps = suite.tests.flatMap(({ steps, teardown = [] }) => [...steps, ...teardown]);
  expect(findings.map(({ code }) => code)).toEqual(["openapi/outside-reference"]);
  expect(steps.filter(({ method }) => method === "DELETE")).toEqual([]);
  expect(steps.find(({ name }) => name === "n below its minimum").body.n).toBe(0);
  expect(steps[1].endpoint).toBe("/nodes/{{nodeId}}");
});

test.each(["id", "code"])("removes nothing when its new %s is refused as taken", async (key) => {
  const schema = { required: [key], properties: { [key]: { type: "string", example: "real" } } };
  const json = { content: { "application/json": { schema } } };
  const post = { requestBody: json, responses: { 201: key === "id" ? json : {} } };
  const { suite } = await suiteOf({
    openapi: "3.0.0",
    paths: { "/tags": { post }, [`/tags/{${key}}`]: { delete: {} } },
  });
  const { url, seen } = await httpServer((_, response) => void response.writeHead(409).end('{"id": "real"}'));
  await executeTestSuite(suite, { baseUrl: url, filter: "life-cycle" });
  expect(seen.map(({ method, body }) => [method, body.includes("real")])).toEqual([["POST", false]]);
});

describeNeeding(corpus, "published descriptions", () => {
  test.each([
    ["petstore.openapi.yaml", "the life of one pet"],
    ["realworld.openapi.yml", "the life of one comment"],
  ])("%s gives a sound suite", async (file, name) => {
    const { suite } = await suiteOf(readFileSync(join(corpus.dir, "schemas", file), "utf8"));
    const { tests } = await executeTestSuite(suite, { dryRun: true });
    expect(tests.map((one) => one.name).join()).toContain(name);
  });
});
