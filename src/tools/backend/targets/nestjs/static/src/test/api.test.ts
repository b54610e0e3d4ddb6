import assert from "node:assert/strict";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, describe, it } from "node:test";
import { createApp } from "../app.js";
import { examples } from "../examples.js";
import { logger } from "../platform/logger.js";
import { Settings } from "../platform/settings.js";
import { createExamples } from "./create-examples.js";
import { requester, signIn } from "./requests.js";

// The whole service on a new embedded database, or on the empty one that a TEST_ variable names.
const [email, password] = ["admin@example.com", "only for this test"];
const folder = await mkdtemp(join(tmpdir(), "service-test-"));
logger.level = "error";
const app = await createApp(
  Settings.parse({
    DATABASE_URL: process.env.TEST_DATABASE_URL,
    DATA_DIR: process.env.TEST_DATA_DIR ?? folder,
    ADMIN_EMAIL: email,
    ADMIN_PASSWORD: password,
    RATE_LIMIT: 0,
  }),
);
await app.listen(0, "127.0.0.1");
const url = await app.getUrl();
const [anyone, admin] = [requester(url), await signIn(url, email, password)];
const rows = await createExamples(examples, admin);

describe("the service", () => {
  after(async () => {
    await app.close();
    await rm(folder, { recursive: true });
  });

  it("is healthy, and describes itself", async () => {
    assert.equal((await anyone("GET", "/health")).status, 200);
    assert.equal((await anyone("GET", "/openapi.json")).status, 200);
  });

  it("refuses a wrong password and a forged token", async () => {
    assert.equal((await anyone("POST", "/auth/login", { email, password: "a wrong one" })).status, 401);
    assert.equal((await requester(url, "forged")("GET", "/auth/me")).status, 401);
  });

  // The last first, so that nothing refers to a row any more when it is deleted.
  for (const { name, route, key } of examples.toReversed()) {
    it(`reads, changes and deletes ${name}`, async () => {
      const row = rows.get(name) ?? {};
      const path = [`/${route}`, ...key.map((member) => encodeURIComponent(String(row[member])))].join("/");
      const read = await admin("GET", path);
      assert.equal(read.status, 200);
      assert.notEqual((await admin("GET", `/${route}`)).body.total, 0);

      assert.equal((await admin("PATCH", path, { "no such member": 1 })).status, 400);
      assert.equal((await admin("PATCH", path, {}, { "if-match": '"stale"' })).status, 412);
      assert.equal(
        (await admin("PATCH", path, {}, { "if-match": read.headers.get("etag") ?? "" })).status,
        200,
      );

      assert.equal((await admin("DELETE", path)).status, 204);
      assert.equal((await admin("GET", path)).status, 404);
    });
  }
});
