import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { scratch } from "../../../../../../test/support/folders.ts";
import { buildService } from "./build.ts";

/** `answer` is the status that the registry gives to everything. Without it, nothing listens there. */
async function installing(dependencies, answer?) {
  const server = createServer((_, response) => response.writeHead(answer).end("{}")).listen(0, "127.0.0.1");
  await once(server, "listening");
  vi.stubEnv("npm_config_registry", `http://127.0.0.1:${server.address().port}`);
  vi.stubEnv("npm_config_userconfig", join(scratch({ npmrc: "fetch-retries=0\n" }), "npmrc"));
  if (answer) onTestFinished(() => void server.close());
  else await new Promise((done) => server.close(done));
  const checks = await buildService({ dir: scratch({ "package.json": JSON.stringify({ dependencies }) }) });
  return checks.map(({ name, status }) => `${name}: ${status}`);
}

it.each([
  ["a version that npm cannot read", { "not-here": "workspace:*" }, 200, "failed"],
  ["a registry that refuses", { "not-here": "1.0.0" }, 403, "failed"],
  ["a registry that is down", { "not-here": "1.0.0" }, 503, "skipped"],
  ["a registry that cannot be reached", { "not-here": "1.0.0" }, undefined, "skipped"],
])("skips verification only for want of the registry: %s", async (_, dependencies, answer, status) => {
  expect(await installing(dependencies, answer)).toEqual([`its dependencies install: ${status}`]);
});
