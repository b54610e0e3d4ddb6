import { describe, expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { readFiles, scratch } from "../../test/support/folders.ts";
import { fails, modelServer, replies } from "../../test/support/model-server.ts";
import { colours, request, says, testMill } from "../../test/support/word-list.ts";
import { defineNode } from "../index.ts";
import { createModels } from "./models.ts";
import { costOf, listPrice } from "./prices.ts";
import { ollama } from "./providers/ollama.ts";

const KEY = "k3y-0f-the-test-9876543210";
const smooth = () => [says.analyst(), says.architect(["red", "green", "blue"]), says.techLead()];
const QUESTION = { messages: [{ role: "user", content: "?" }], schema: {} };

const choose = (options, env = {}, run = {}, node = "analyst") =>
  createModels(options, undefined, { OLLAMA_HOST: process.env.OLLAMA_HOST, ...env }).choose(node, run);
const names = async (...given) => (await choose(...given)).map(({ name }) => name);

describe("naming models", () => {
  it("takes a chain, with colons and slashes in its names, and a provider's default", async () => {
    expect(await names({ model: ["ollama:hf.co/a/b:Q4, openai:ft:x:y", { model: "anthropic" }] })).toEqual([
      "ollama:hf.co/a/b:Q4",
      "openai:ft:x:y",
      "anthropic:claude-sonnet-5-5",
    ]);
  });

  it("prefers the run's to the node's to the mill's", async () => {
    const options = { model: "openai:mill", models: { architect: "openai:node", verifier: "host" } };
    expect(await names(options)).toEqual(["openai:mill"]);
    expect(await names(options, {}, {}, "architect")).toEqual(["openai:node"]);
    expect(await choose(options, {}, {}, "verifier")).toBe("host");
    expect(await names(options, {}, { model: "openai:run" }, "verifier")).toEqual(["openai:run"]);
  });

  it("gives a run's model the settings of the configured one of that name, and the run's effort", async () => {
    const { model, requests } = await modelServer(["{}"]);
    const options = { model: ["ollama:other", model("openai", { effort: "low" })] };
    await (await choose(options, {}, { model: "openai:small", effort: "high" }))[0].complete(QUESTION);
    expect(requests[0].body.reasoning_effort).toBe("high");
  });

  it.each([
    [{ model: "opnai:gpt-4o" }, 'Did you mean "openai:gpt-4o"?'],
    [{ model: "anthropic/x" }, 'Did you mean "anthropic:x"?'],
    [{ model: "qwen3:8b" }, 'Did you mean "ollama:qwen3:8b"?'],
    [{ model: "hots" }, 'Did you mean "host"?'],
    [{ model: "acme:big" }, "Write openai:NAME"],
    [{ model: "openai:" }, "model/bad-name"],
    [{ model: "ollama,,openai" }, "model/bad-name"],
    [{ model: ["ollama", "host"] }, "model/host-in-chain"],
    [{ model: { model: "openai", baseURL: "x" } }, "baseURL"],
    [{ model: 7 }, '"model" must be of type'],
    [{ effort: "huge" }, "effort"],
    [{ prices: { "openai:x": { input: 1 } } }, "output"],
    [{ prices: { x: { input: 1, output: 1 } } }, "model/bad-price-name"],
    [{ models: { architekt: "openai" } }, 'Did you mean "architect"?'],
  ])("refuses %j when the mill is made", async (options, words) => {
    await expect(testMill(options)).rejects.toMatchObject({
      kind: "input",
      message: expect.stringContaining(words),
    });
  });

  it("refuses a run's wrong name, though the run needs no model", async () => {
    await expect((await testMill()).start({ input: colours, model: "olama" })).rejects.toThrow(
      'Did you mean "ollama"?',
    );
  });

  it("does not repeat an address that it cannot read", async () => {
    const error = await choose({ model: "openai:x" }, { OPENAI_BASE_URL: `me:${KEY}@nowhere` }).catch(
      (thrown) => thrown,
    );
    expect(error.message).toMatch(/^OPENAI_BASE_URL is not/);
    expect(error.message).not.toContain(KEY);
  });

  it.each([
    ["0.0.0.0", "http://127.0.0.1:11434"],
    [":8080", "http://127.0.0.1:8080"],
    ["[::1]/base", "http://[::1]:11434/base"],
    ["https://models.example", "https://models.example"],
  ])("reads OLLAMA_HOST=%s", (given, address) => {
    expect(ollama.expand(given)).toBe(address);
  });
});

describe("with no model named", () => {
  const models = [
    { name: "big:120b-cloud" },
    { name: "alias:latest", remote_host: "https://models.example" },
    { name: "nomic-embed-text:latest" },
    { name: "small:1b" },
  ];

  it("goes by the keys, and says so", async () => {
    expect(await choose({}, { ANTHROPIC_API_KEY: KEY })).toMatchObject([
      { name: "anthropic:claude-sonnet-5-5", reason: "No model was named, and ANTHROPIC_API_KEY is set." },
    ]);
    const [name, ...others] = await names({}, { ANTHROPIC_API_KEY: KEY, OPENAI_API_KEY: KEY });
    expect([listPrice(name), others]).toEqual([expect.objectContaining({ input: 2 }), []]);
  });

  it("takes what a compatible server lists, with no key", async () => {
    const { urls } = await modelServer([], {
      pages: { "/v1/models": { data: [{ id: "text-embed" }, { id: "a/b" }] } },
    });
    expect(await names({}, { OPENAI_BASE_URL: urls.openai })).toEqual(["openai:a/b"]);
  });

  it("takes a local chat model of a running Ollama, never one in its cloud", async () => {
    const serving = async (list) => ({
      OLLAMA_HOST: (await modelServer([], { pages: { "/api/tags": { models: list } } })).origin,
    });
    expect(await names({}, await serving(models))).toEqual(["ollama:small:1b"]);
    expect(await names({ model: "ollama" }, await serving(models))).toEqual(["ollama:small:1b"]);
    expect(await names({}, await serving(models.slice(0, 3)))).toEqual([]);
    const [absent] = await choose({ model: "ollama:other" }, await serving(models));
    expect((await absent.check()).hint).toContain("ollama pull other");
  });

  it("finds none when there is none, or when told to", async () => {
    expect(await names({})).toEqual([]);
    expect(await names({ model: [] }, { OPENAI_API_KEY: KEY })).toEqual([]);
  });
});

describe("keys", () => {
  it("do not bring in a model when another was named", async () => {
    expect(await names({ model: "ollama:small" }, { OPENAI_API_KEY: KEY })).toEqual(["ollama:small"]);
  });

  it("are asked for by name", async () => {
    expect((await (await choose({ model: "openai:x" }))[0].check()).hint).toContain("OPENAI_API_KEY");
  });

  it.each(["openai", "anthropic", "ollama"])(
    "of the environment are not sent to another %s server",
    async (api) => {
      onTestFinished(() => void vi.unstubAllEnvs());
      for (const name of [`${api.toUpperCase()}_API_KEY`, "ANTHROPIC_AUTH_TOKEN"]) vi.stubEnv(name, KEY);
      const { model, requests } = await modelServer(["{}"]);
      await (await choose({ model: model(api) }, process.env))[0].complete(QUESTION);
      expect(JSON.stringify(requests[0].headers)).not.toContain(KEY);
    },
  );

  it("that a server echoes are in no byte of the store, the lock, the events or the result", async () => {
    const echo = { ...says.analyst(), reason: `I was given ${KEY}.` };
    const script = [fails(500, KEY), fails(401, `Bad key ${KEY}`), `no ${KEY}`, echo, ...smooth().slice(1)];
    const { urls } = await modelServer(script);
    const [home, out] = [scratch(), scratch()];
    const mill = await testMill({
      home,
      model: { model: "openai:small", baseUrl: `${urls.openai}?key=${KEY}` },
    });
    const failed = await mill.start({ input: request, out, yes: true });
    const seen = [failed];
    for await (const event of mill.stream(failed.run)) seen.push(event);
    expect([failed.status, seen.at(-1).result.status]).toEqual(["failed", "delivered"]);
    for (const place of [seen, readFiles(home), readFiles(out)].map((all) => JSON.stringify(all))) {
      expect(place).toContain("[hidden]");
      expect(place).not.toContain(KEY);
    }
  });
});

describe("a run", () => {
  it("falls back in order, and logs why", async () => {
    const local = await modelServer([
      fails(404, "model 'small' not found"),
      replies("No.", { stop: "refusal" }),
      says.techLead(),
    ]);
    const remote = await modelServer(smooth().slice(0, 2));
    const prices = { "openai:small": { input: 1, output: 5 } };
    const mill = await testMill({ model: [local.model("ollama"), remote.model("openai")], prices });
    const result = await mill.start({ input: request, yes: true });
    expect(result).toMatchObject({ status: "delivered", usage: { calls: 4, cost: 0.0004 } });
    const fallbacks = (await mill.log(result.run)).filter(
      ({ summary }) => summary === "Fall back to openai:small",
    );
    expect(fallbacks.map(({ reason }) => reason)).toEqual([
      expect.stringContaining("not found"),
      expect.stringContaining("refused"),
    ]);
  });

  it("gives a custom node its own model, and any root for its schema", async () => {
    const { model, requests } = await modelServer([{ value: ["a", "b"] }]);
    let got: unknown;
    const namer = defineNode({
      name: "namer",
      after: "emit",
      async run(_, context) {
        got = await context.model.ask({ instructions: "Name two.", schema: z.array(z.string()) });
      },
    });
    const mill = await testMill({ nodes: [namer], model: [], models: { namer: model("openai") } });
    expect((await mill.start({ input: colours, yes: true })).status).toBe("delivered");
    expect(got).toEqual(["a", "b"]);
    expect(requests[0].body.response_format.json_schema.schema).toMatchObject({
      type: "object",
      required: ["value"],
    });
  });
});

it("prices a long prompt at the higher rate", () => {
  const cost = (input) => costOf({ input, cachedInput: 0, output: 1000 }, listPrice("openai:gpt-5.5"));
  expect([cost(200_000), cost(300_000)]).toEqual([1.03, 3.045]);
});
