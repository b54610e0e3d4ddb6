import { ChatAnthropic } from "@langchain/anthropic";
import { FakeListChatModel } from "@langchain/core/utils/testing";
import { ChatOllama } from "@langchain/ollama";
import { ChatOpenAI } from "@langchain/openai";
import { afterAll, afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { type Api, fails, modelServer, replies, sendJson } from "../../test/support/model-server.ts";
import { createModels } from "./models.ts";
import { replySchema } from "./reply-schema.ts";

const APIS: Api[] = ["openai", "anthropic", "ollama"];
const KEY = "k3y-0f-the-test-9876543210";
const ANSWER = '{"colour":"crimson, é 😀"}';
const schema = replySchema(z.object({ colour: z.string(), shade: z.int().optional() })).json;
const messages = [
  { role: "system", content: "Reply with JSON." },
  { role: "user", content: "A colour?" },
];

async function ask(model, request = {}, options = {}) {
  const [first] = await createModels({ model, ...options }, undefined, {}).choose("analyst");
  return first.complete({ messages, schema, ...request });
}

async function failure(...asked: Parameters<typeof ask>) {
  const error = await ask(...asked).then(
    () => expect.unreachable(),
    (thrown) => thrown,
  );
  expect(error).toMatchObject({ kind: "unavailable", diagnostics: [{ hint: expect.any(String) }] });
  return error.diagnostics[0];
}

const nativeSchema = ({ response_format, output_config, format }) =>
  response_format?.json_schema?.schema ??
  output_config?.format?.schema ??
  (format === "json" ? undefined : format);

const clients = {
  openai: (baseURL, more = {}) =>
    new ChatOpenAI({ model: "small", apiKey: KEY, configuration: { baseURL }, ...more }),
  anthropic: (anthropicApiUrl) => new ChatAnthropic({ model: "small", apiKey: KEY, anthropicApiUrl }),
  ollama: (baseUrl) =>
    new ChatOllama({ model: "small", baseUrl, headers: { authorization: `Bearer ${KEY}` } }),
};

// The waits are recorded, and not sat through.
// Test files share their modules, so this one takes new ones, and leaves none behind.
const waits = vi.hoisted(() => {
  vi.resetModules();
  return [];
});
afterAll(() => {
  vi.doUnmock("node:timers/promises");
  vi.resetModules();
});
vi.mock("node:timers/promises", () => ({ setTimeout: async (wait) => void waits.push(wait) }));

let printed = [];
beforeEach(() => {
  waits.length = 0;
  printed = ["log", "warn", "error"].map((method) => vi.spyOn(console, method));
});
afterEach(() => {
  expect(printed.flatMap((spy) => spy.mock.calls)).toEqual([]);
  vi.restoreAllMocks();
});

describe.each(
  APIS.flatMap((api) => [
    [api, "named"],
    [api, "passed in"],
  ]),
)("%s, %s", (api, how) => {
  async function serve(script, settings = {}, options = {}) {
    const server = await modelServer(script, options);
    const model =
      how === "named"
        ? server.model(api, { apiKey: KEY, ...settings })
        : { model: clients[api](server.urls[api]), ...settings };
    return { ...server, model };
  }

  it("streams a reply under a native schema, and tells the callbacks", async () => {
    const { model, requests } = await serve([ANSWER]);
    const [pieces, seen] = [[], []];
    const note = (what: string) => () => void seen.push(what);
    const callbacks = [
      { handleChatModelStart: note("start"), handleLLMEnd: note("end"), awaitHandlers: true },
    ];
    const prices = { [`${api}:small`]: { input: 1000, output: 10_000, cachedInput: 100 } };
    const completion = await ask(
      model,
      { onText: (text) => pieces.push(text), config: { callbacks } },
      { prices },
    );
    expect(completion).toEqual({
      text: ANSWER,
      inputTokens: 100,
      outputTokens: 20,
      cost: api === "ollama" ? 0.3 : 0.264,
    });
    expect(pieces.length).toBeGreaterThan(2);
    expect(pieces.join("")).toBe(ANSWER);
    expect(seen).toEqual(["start", "end"]);
    expect(nativeSchema(requests[0].body)).toMatchObject({ additionalProperties: false });
    expect(JSON.stringify(requests[0].headers)).toContain(KEY);
  });

  it("takes one JSON body in place of a stream, at no price but a local Ollama's", async () => {
    const { model, requests } = await serve([replies(ANSWER, { whole: true })]);
    expect(await ask(model)).toEqual({
      text: ANSWER,
      inputTokens: 100,
      outputTokens: 20,
      cost: api === "ollama" ? 0 : null,
    });
    expect(requests).toHaveLength(1);
  });

  it.each([false, true])("reports cut-off replies and refusals (whole: %s)", async (whole) => {
    const { model } = await serve([
      replies('{"col', { stop: "length", whole }),
      replies("I will not.", { stop: "refusal", whole }),
      "",
    ]);
    expect(await ask(model)).toMatchObject({ text: '{"col', stop: "length" });
    expect(await ask(model)).toMatchObject({ text: "I will not.", stop: "refusal" });
    expect((await ask(model)).text).toBe("");
  });

  it("puts a schema that cannot be strict into the prompt", async () => {
    const { model, requests } = await serve([ANSWER]);
    await ask(model, { schema: replySchema(z.object({ tally: z.record(z.string(), z.int()) })).json });
    expect(nativeSchema(requests[0].body)).toBeUndefined();
    expect(JSON.stringify(requests[0].body)).toContain("tally");
  });

  it("passes on the effort and the token limit", async () => {
    const { model, requests } = await serve([ANSWER], { effort: "high", maxTokens: 777 });
    await ask(model);
    expect(requests[0].body).toMatchObject(
      {
        openai: { reasoning_effort: "high", max_tokens: 777 },
        anthropic: { output_config: { effort: "high" }, max_tokens: 777 },
        ollama: { think: "high", options: { num_predict: 777 } },
      }[api],
    );
  });

  it("waits as long as Retry-After says, in seconds or as a date", async () => {
    const dated = { date: "Mon, 01 Jan 2001 00:00:00 GMT", "retry-after": "Mon, 01 Jan 2001 00:00:11 GMT" };
    const { model } = await serve([
      fails(429, "slow down", { "retry-after": "7" }),
      fails(429, "slow down", dated),
      ANSWER,
    ]);
    expect((await ask(model)).text).toBe(ANSWER);
    expect(waits).toEqual([7000, 11_000]);
  });

  it("survives a 5xx, a reset before and during a reply, and an error within the stream", async () => {
    const overloaded = `${api === "ollama" ? "" : "data: "}{"error":{"message":"Overloaded"}}\n\n`;
    const { model, requests } = await serve([
      fails(529, "overloaded"),
      (response) => response.destroy(),
      replies(ANSWER, { midway: (response) => response.destroy() }),
      replies(ANSWER, { midway: (response) => response.end(overloaded) }),
      ANSWER,
    ]);
    const retried = [];
    expect((await ask(model, { onRetry: (choice) => retried.push(choice) })).text).toBe(ANSWER);
    expect([requests.length, retried.length]).toEqual([5, 4]);
  });

  it("cuts a connection that stalls, before or during a reply", async () => {
    const { model, requests } = await serve([() => {}, replies(ANSWER, { midway() {} })], { timeout: 400 });
    expect((await failure(model)).code).toBe("model/stalled");
    await Promise.all(requests.map(({ closed }) => closed));
  });

  it("gives up on a server that always fails, after four requests and a few seconds", async () => {
    const { model, requests } = await serve(
      Array(9).fill((response) => response.writeHead(502).end("<title>Bad gateway</title>")),
    );
    expect((await failure(model)).message).toMatch(/HTTP 502, Bad gateway\.$/);
    expect(requests).toHaveLength(4);
    expect(waits.reduce((a, b) => a + b)).toBeLessThan(4000);
  });

  it("names a server that is down", async () => {
    const { model, close, origin } = await serve([]);
    await close();
    expect(await failure(model)).toMatchObject({
      code: "model/unreachable",
      message: expect.stringContaining(origin),
    });
  });

  it.each([
    ["unauthorised", fails(401, "bad key")],
    ["unauthorised", fails(403, "not for you")],
    ["not-found", fails(404, "no")],
    ["not-found", fails(400, "The model `small` does not exist")],
    ["out-of-quota", fails(429, "You exceeded your current quota")],
    ["rate-limited", fails(429, "later", { "retry-after": "3600" })],
    ["too-long", fails(400, "This model's maximum context length is 8192 tokens")],
    ["failed", (response) => response.writeHead(307, { location: "/elsewhere" }).end()],
    ["failed", (response) => response.end("<html>Welcome</html>")],
  ])("does not retry what cannot succeed: %s", async (code, step) => {
    const { model, requests } = await serve([step]);
    expect((await failure(model)).code).toBe(`model/${code}`);
    expect(requests).toHaveLength(1);
  });

  it.each(["before", "during"])("closes the request on an abort %s the reply", async (when) => {
    const stop = new AbortController();
    const step = when === "before" ? () => stop.abort("enough") : replies(ANSWER, { midway() {} });
    const { model, requests } = await serve([step]);
    await expect(ask(model, { signal: stop.signal, onText: () => stop.abort("enough") })).rejects.toBe(
      "enough",
    );
    await requests[0].closed;
    expect(requests).toHaveLength(1);
  });

  it("hides a key that the server echoes, also from the callbacks", async () => {
    const { model } = await serve([fails(401, `Wrong key: ${KEY}`), `{"colour":"${KEY}"}`]);
    const [pieces, errors] = [[], []];
    const callbacks = [{ handleLLMError: (error) => errors.push(error.message), awaitHandlers: true }];
    expect((await failure(model, { config: { callbacks } })).message).toContain("Wrong key: [hidden]");
    expect(errors).toEqual([expect.stringContaining("Wrong key: [hidden]")]);
    const { text } = await ask(model, { onText: (piece) => pieces.push(piece) });
    expect([text, pieces.join("")]).toEqual(Array(2).fill('{"colour":"[hidden]"}'));
  });
});

describe("a compatible server", () => {
  it.each([
    ["'json_schema' is not supported", (body) => body.response_format?.type === "json_schema", 2],
    ["response_format is not supported", (body) => body.response_format, 3],
    ["Unknown parameter: stream_options", (body) => body.stream_options, 2],
    ["Streaming is off", (body) => body.stream, 2],
    ["Unsupported parameter: reasoning_effort", (body) => body.reasoning_effort, 2],
    ["Use max_completion_tokens, not max_tokens", (body) => body.max_tokens, 2],
    ["System role not supported", (body) => body.messages[0].role === "system", 2],
    ["Bad request", (body) => body.response_format || body.stream_options || body.stream, 3],
  ])("that says %j is asked more plainly, from then on", async (complaint, dislikes, tries) => {
    const refuse = ({ body }) => (dislikes(body) ? complaint : undefined);
    const { model, requests } = await modelServer([ANSWER, ANSWER], { refuse });
    const models = createModels({ model: model("openai", { effort: "low", maxTokens: 99 }) }, undefined, {});
    for (const node of ["analyst", "architect"]) {
      const [first] = await models.choose(node);
      expect((await first.complete({ messages, schema })).text).toBe(ANSWER);
    }
    expect(requests).toHaveLength(tries + 1);
    expect(requests.at(-1).body.messages[0].content).toContain(JSON.stringify(schema));
  });

  it.each([
    ["openai", { choices: [{ message: { content: ANSWER } }] }],
    ["ollama", { message: { content: ANSWER } }],
  ])("may be as simple as can be: %s", async (api, body) => {
    const { model } = await modelServer([(response) => response.end(JSON.stringify(body))]);
    const completion = await ask(model(api));
    expect(completion.text).toBe(ANSWER);
    expect(completion.inputTokens).toBeGreaterThan(0);
  });

  it("may refuse a schema with status 500", async () => {
    const complaint =
      "1 validation error: ('body', 'response_format', 'type'): Input should be 'json_object'";
    const { model, requests } = await modelServer([fails(500, complaint), ANSWER]);
    await ask(model("openai"));
    expect(requests[1].body.response_format).toEqual({ type: "json_object" });
  });

  it("does not get the list price of a model with a known name", async () => {
    const { model } = await modelServer([ANSWER]);
    expect((await ask(model("openai", { model: "openai:gpt-4o" }))).cost).toBeNull();
  });

  it("gets the credentials in its address, which nobody else sees", async () => {
    const echo = (response, { url, headers }) =>
      sendJson(response, 401, { error: `${url} ${headers.authorization} hunter22` });
    const { origin, requests } = await modelServer([echo]);
    const baseUrl = `${origin.replace("//", "//me:hunter22@")}/v1?api_key=${KEY}`;
    const traced = [];
    const callbacks = [{ handleChatModelStart: (...all) => traced.push(all), awaitHandlers: true }];
    const problem = await failure({ model: "openai:small", baseUrl }, { config: { callbacks } });
    expect(requests[0]).toMatchObject({
      url: `/v1/chat/completions?api_key=${KEY}`,
      headers: { authorization: `Basic ${btoa("me:hunter22")}` },
    });
    expect(traced).toHaveLength(1);
    expect(JSON.stringify([problem, traced])).not.toMatch(
      new RegExp(`${KEY}|hunter22|${btoa("me:hunter22")}`),
    );
  });

  it("that only sends keep-alives counts as stalled", async () => {
    const pings = (response) => {
      const timer = setInterval(() => response.write(": ping\n\n"), 10);
      response.on("close", () => clearInterval(timer));
    };
    const { model } = await modelServer([pings, pings]);
    expect((await failure(model("openai", { timeout: 100 }))).code).toBe("model/stalled");
  });

  it("is asked without the rejected reply when that makes the prompt too long", async () => {
    const { model, requests } = await modelServer([fails(400, "prompt is too long"), ANSWER]);
    const again = [...messages, { role: "assistant", content: "long" }, { role: "user", content: "Again." }];
    await ask(model("openai"), { messages: again });
    expect(requests[1].body.messages.slice(1)).toEqual([{ role: "user", content: "A colour?\n\nAgain." }]);
  });
});

describe("a client that is set to the provider's own address", () => {
  it("has the list price, and the schema only once", async () => {
    const { origin, requests } = await modelServer([ANSWER]);
    // Its own fetch takes every request to loopback.
    const configuration = { fetch: (url, init) => fetch(origin + new URL(url).pathname, init) };
    const chat = new ChatOpenAI({ model: "gpt-4o", apiKey: KEY, maxTokens: 50, configuration });
    expect((await ask(chat)).cost).toBeCloseTo((60 * 2.5 + 40 * 1.25 + 20 * 10) / 1e6, 12);
    expect(requests[0].body).toMatchObject({ messages, max_completion_tokens: 50 });
    expect(chat.clientConfig.fetch).toBe(configuration.fetch);
  });
});

describe("OpenAI's Responses API", () => {
  it.each([
    ["completed", {}, undefined],
    ["incomplete", { incomplete_details: { reason: "max_output_tokens" } }, "length"],
  ])("gets the schema and the effort, and its reply is read: %s", async (status, more, stop) => {
    const output = [
      { type: "message", id: "m", content: [{ type: "output_text", text: ANSWER, annotations: [] }] },
    ];
    const usage = { input_tokens: 100, output_tokens: 20 };
    const events = [
      { type: "response.output_text.delta", delta: ANSWER, output_index: 0, content_index: 0 },
      { type: `response.${status}`, response: { id: "r", status, error: null, output, usage, ...more } },
    ];
    const stream = events.map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`).join("");
    const { urls, requests } = await modelServer([(response) => response.end(stream)]);
    const model = { model: clients.openai(urls.openai, { useResponsesApi: true }), effort: "low" };
    expect(await ask(model)).toEqual({ text: ANSWER, stop, inputTokens: 100, outputTokens: 20, cost: null });
    expect(requests[0].body).toMatchObject({
      reasoning: { effort: "low" },
      text: { format: { strict: true } },
    });
  });
});

describe("Ollama", () => {
  const pages = {
    "/api/show": { capabilities: ["completion"], model_info: { "llama.context_length": 32_768 } },
  };
  const prompt = (words: number) => ({ messages: [{ role: "user", content: "cat ".repeat(words) }] });

  it("gets a context that fits the prompt, and refuses a prompt that fits none", async () => {
    const { model, requests } = await modelServer([ANSWER, ANSWER], { pages });
    await ask(model("ollama", { effort: "high" }), prompt(100));
    await ask(model("ollama"), prompt(30_000));
    expect((await failure(model("ollama"), prompt(33_000))).message).toContain("32,768 tokens");
    expect(requests.map(({ body }) => body.options)).toEqual([
      { num_ctx: 16_384, num_predict: 16_284 },
      { num_ctx: 32_768, num_predict: 2768 },
    ]);
    expect(requests[0].body).toMatchObject({ truncate: false });
    expect(requests[0].body).not.toHaveProperty("think");
  });

  it("is not believed when the prompt filled its context", async () => {
    const full = (response) =>
      sendJson(response, 200, { message: { content: ANSWER }, done: true, prompt_eval_count: 2048 });
    const { model } = await modelServer([full]);
    expect((await failure(model("ollama", { contextTokens: 2048 }))).code).toBe("model/too-long");
  });

  it("has no known price for a cloud model", async () => {
    const { model } = await modelServer([ANSWER]);
    expect((await ask(model("ollama", { model: "ollama:big:120b-cloud" }))).cost).toBeNull();
  });
});

describe("any other LangChain model", () => {
  it("is told the schema, and streams", async () => {
    const [prompts, pieces] = [[], []];
    const callbacks = [
      { handleChatModelStart: (_, [[system]]) => prompts.push(system.text), awaitHandlers: true },
    ];
    const chat = new FakeListChatModel({ responses: [ANSWER] });
    const completion = await ask(chat, { config: { callbacks }, onText: (text) => pieces.push(text) });
    expect(completion).toMatchObject({ text: ANSWER, cost: null });
    expect(pieces.length).toBeGreaterThan(2);
    expect(prompts).toEqual([expect.stringContaining(JSON.stringify(schema))]);
  });

  it("has its errors judged by their status", async () => {
    class Wrapped extends ChatOpenAI {}
    const { urls, requests } = await modelServer([
      fails(429, "later", { "retry-after": "3" }),
      fails(401, KEY),
    ]);
    const chat = new Wrapped({ model: "small", apiKey: KEY, configuration: { baseURL: urls.openai } });
    const problem = await failure(chat);
    expect([problem.code, waits, requests.length]).toEqual(["model/unauthorised", [3000], 2]);
    expect(problem.message).not.toContain(KEY);
  });

  it("is left behind if it ignores its signal", async () => {
    const deaf = { invoke() {}, stream: () => new Promise(() => {}) };
    expect((await failure({ model: deaf, timeout: 20 })).code).toBe("model/stalled");
  });
});
