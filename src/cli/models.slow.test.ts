import { describe, expect, it } from "vitest";
import { commandIn } from "../../test/support/cli.ts";
import { readFiles } from "../../test/support/folders.ts";
import { greetings } from "../../test/support/greetings.ts";
import { fails, modelServer } from "../../test/support/model-server.ts";

const KEY = "k3y-0f-the-test-9876543210";
const BUILD = ["build", greetings.request, "--yes", "--verify", "static", "--json"];
const smooth = [greetings.analyst, greetings.architect(), greetings.techLead()];

describe("the bundled command", () => {
  it.each([
    ["openai", "OPENAI_BASE_URL"],
    ["anthropic", "ANTHROPIC_BASE_URL"],
    ["ollama", "OLLAMA_HOST"],
  ])("finds %s through %s, and builds with it", async (api, variable) => {
    const listed = { data: [{ id: "small" }] };
    const pages = { "/v1/models": listed, "/api/tags": { models: [{ name: "small" }] } };
    const { urls, requests } = await modelServer(smooth, { pages });
    const ended = await commandIn().start([...BUILD, "--effort", "low"], { env: { [variable]: urls[api] } })
      .done;
    expect(ended.json()).toMatchObject({ status: "delivered", usage: { calls: 3, inputTokens: 300 } });
    expect(requests.map(({ body }) => body.model)).toEqual(Array(3).fill("small"));
    expect(JSON.stringify(requests[0].body)).toMatch(/(effort|think)":"low"/);
  });

  it("exits with 4 when the model fails, and shows no key", async () => {
    const { urls } = await modelServer([fails(401, `Bad key ${KEY}`)]);
    const { start, home } = commandIn();
    const env = { OPENAI_BASE_URL: urls.openai, OPENAI_API_KEY: KEY, SPECMILL_DEBUG: "1" };
    const { status, stdout, stderr } = await start(["build", greetings.request, "-m", "openai:small"], {
      env,
    }).done;
    expect(status).toBe(4);
    expect(stdout + stderr).toContain("Bad key [hidden]");
    expect(JSON.stringify([stdout, stderr, readFiles(home)])).not.toContain(KEY);
  });

  it("does not ask again, after kill -9, for a reply that was paid for", async () => {
    // The architect's first reply is turned down, so it is killed with a reply that no checkpoint holds.
    const kill = () => building.child.kill("SIGKILL");
    const { urls, requests } = await modelServer([greetings.analyst, "not JSON", kill, ...smooth.slice(1)]);
    const { start, specmill } = commandIn();
    const env = { OPENAI_BASE_URL: urls.openai };
    const building = start([...BUILD, "--model", "openai:small"], { env });
    expect((await building.done).status).toBeNull();

    const [{ run }] = (await specmill("status", "--json")).json();
    const resumed = await start(["resume", run, "--json"], { env }).done;
    expect(resumed.json()).toMatchObject({ status: "delivered", usage: { calls: 4 } });
    expect(requests).toHaveLength(5);
    expect(requests[3].body).toEqual(requests[2].body);
    expect(requests[3].body.messages).toContainEqual({ role: "assistant", content: "not JSON" });
  });
});
