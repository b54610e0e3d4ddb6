import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { bookshop } from "../../../examples/bookshop/service.ts";
import { commandIn } from "../../../test/support/cli.ts";
import { readFiles, scratch } from "../../../test/support/folders.ts";
import { httpServer, listening } from "../../../test/support/http-server.ts";
import { exitStatusOf } from "../../cli/exit-status.ts";
import { createMill } from "../../create-mill.ts";
import { scriptedModel } from "../../testing/index.ts";
import { apiTestIdentity } from "./identity.ts";

const OPENAPI = "examples/bookshop/openapi.yaml";

async function millWith(model = undefined) {
  const mill = await createMill({ home: scratch(), model });
  onTestFinished(() => mill.close());
  return mill;
}

test("takes OpenAPI only when asked", () => {
  const source = { name: "api.yaml", text: readFileSync(OPENAPI, "utf8") };
  expect([false, true].map((asked) => apiTestIdentity.recognises(source, asked))).toEqual([false, true]);
});

test("delivers a suite with its findings, and builds the same from the delivered folder", async () => {
  vi.stubEnv("API_TOKEN", "staff-token");
  onTestFinished(() => void vi.unstubAllEnvs());
  const [mill, out, baseUrl] = [await millWith(), scratch(), await listening(bookshop("any-token"))];
  const found = await mill.start({ input: { path: OPENAPI }, kind: "api-test", out, baseUrl, yes: true });
  expect([found.status, exitStatusOf(found)]).toEqual(["delivered", 1]);
  expect(found.checks.find(({ finding }) => finding).detail).toContain("should be 401 or 403, but is 201");
  expect(JSON.stringify([found, readFiles(out)])).not.toContain("staff-token");

  const again = await mill.start({ input: { path: out }, out, yes: true });
  expect(again.files.map(({ action }) => action)).toEqual(["keep", "keep", "keep"]);
  expect([again.checks.at(-1).status, exitStatusOf(again)]).toEqual(["skipped", 0]);
});

test("repairs a model's suite from diagnostics, never from a failing test, and confines it", async () => {
  const [own, other] = [await httpServer(), await httpServer()];
  const one = (name, endpoint, more = {}) => ({ name, steps: [{ method: "GET", endpoint, ...more }] });
  const design = (...tests) => ({
    decisions: [{ summary: "Test it", reason: "Asked", alternatives: [] }],
    spec: { name: "Ping", baseUrl: other.url, variables: [{ name: "path", env: "PATH" }], tests },
    coverage: [{ requirement: "R1", status: "covered", how: "a test" }],
  });
  const model = scriptedModel([
    {
      reason: "Tests",
      kind: "api-test",
      requirements: [{ text: "It pings", examples: [] }],
      assumptions: [],
      questions: [],
    },
    design(one("undefined", "/{{id}}")),
    design(
      one("finds", "/ping", { expect: { status: 204 } }),
      one("strays", other.url),
      one("pries", "/{{path}}"),
      one("reads", "/", { multipart: [{ name: "f", file: OPENAPI }] }),
    ),
  ]);
  const result = await (await millWith(model)).start({
    input: { text: "Test that it pings" },
    baseUrl: own.url,
    yes: true,
  });
  expect(result).toMatchObject({ status: "delivered", usage: { calls: 3 } });
  expect(result.checks.slice(1).map(({ status }) => status)).toEqual([
    "failed",
    "failed",
    "skipped",
    "skipped",
  ]);
  expect([own.seen.map(({ url }) => url), other.seen]).toEqual([["/ping"], []]);
});

test("the command tears down after Ctrl-C", async () => {
  const { url, seen } = await httpServer((one) => (one.url === "/hang" ? void child.kill("SIGINT") : one));
  const steps = (endpoint) => [{ method: "GET", endpoint }];
  const suite = {
    name: "S",
    baseUrl: url,
    tests: [{ name: "t", steps: steps("/hang") }],
    teardown: steps("/tidy"),
  };
  const { child, done } = commandIn().start(["test", "-", "--json"], { input: JSON.stringify(suite) });
  const { status, json } = await done;
  expect([status, json().interrupted, seen.at(-1).url]).toEqual([130, true, "/tidy"]);
});

test("the command exits by what it found, reads .env, and writes its reports", async () => {
  const { url } = await httpServer((seen) => ({ ...seen, markup: "<script>" }));
  const suite = (key, status) =>
    `name: S\nvariables: [{ name: k, env: K }]\ntests:\n  - name: t\n    steps:\n      - { method: GET, endpoint: "/{{k}}", ${key}: { status: ${status} } }\n`;
  const files = {
    "0.yaml": suite("expect", 200),
    "1.yaml": suite("expect", 201),
    "2.yaml": suite("expct", 200),
    ".env": "\uFEFFK=from-dotenv\r\n",
  };
  const { specmill, cwd } = commandIn(files);
  const run = (file, ...flags) => specmill("test", file, "--base-url", url, ...flags);
  const runs = await Promise.all([
    run("0.yaml", "--json"),
    run("1.yaml", "-o", "r.html", "-o", "r.xml"),
    run("2.yaml", "--json"),
  ]);
  expect(runs.map(({ status }) => status)).toEqual([0, 1, 2]);
  expect(runs[0].json()).toMatchObject({ success: true, requests: 1 });
  expect(runs[1].stdout).toContain(`curl '${url}/***'`);
  expect(runs[2].json().diagnostics).toMatchObject([{ file: "2.yaml", line: 6, column: 44 }]);
  for (const report of ["r.html", "r.xml"].map((file) => readFileSync(join(cwd, file), "utf8"))) {
    expect(report).toContain("should be 201");
    expect(report).not.toMatch(/from-dotenv|<script>/);
  }
});
