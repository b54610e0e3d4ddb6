import { describe, expect, it } from "vitest";
import { commandIn } from "../../../test/support/cli.ts";
import { modelServer } from "../../../test/support/model-server.ts";

const KEY = "k3y-0f-the-test-9876543210";
const statuses = ({ sections }) =>
  Object.fromEntries(
    sections.map(({ name, observations }) => [name, observations.map(({ status }) => status)]),
  );

describe("doctor", () => {
  it("passes with no model, and says how to get one", async () => {
    const { status, stdout } = await commandIn().specmill("doctor");
    expect(status).toBe(0);
    expect(stdout).toMatch(/Node\.js \d.*Store.*OPENAI_API_KEY.*--model host.*typescript \d/s);
  });

  it("says which model would be chosen and why, with no key and no paid call", async () => {
    const { urls, requests } = await modelServer([], {
      pages: { "/v1/models": { data: [{ id: "small" }] } },
    });
    const env = { OPENAI_BASE_URL: `${urls.openai}?key=${KEY}`, OPENAI_API_KEY: KEY };
    const { stdout } = await commandIn().start(["doctor"], { env }).done;
    expect(stdout).toContain("✓ openai:small. No model was named, and OPENAI_BASE_URL is set.");
    expect(stdout).not.toContain(KEY);
    expect(requests).toEqual([]);
  });

  it("fails on what is configured and does not work, and still looks at the rest", async () => {
    const config = JSON.stringify({ model: "ollama:small", models: { verifier: "host" } });
    const { start } = commandIn({ "specmill.config.json": config, file: "" });
    const { status, json } = await start(["doctor", "--json"], { env: { SPECMILL_HOME: "file/home" } }).done;
    expect([status, json().ok]).toEqual([1, false]);
    expect(statuses(json())).toMatchObject({ node: ["ok"], store: ["failed"], models: ["failed", "ok"] });
  });
});
