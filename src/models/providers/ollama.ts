import type { ChatOllama } from "@langchain/ollama";
import { count } from "../../core/count.ts";
import type { Effort } from "../model.ts";
import { OPENAI_RULES, strictSchema } from "../strict-schema.ts";
import { type Json, members } from "../wire/events.ts";
import { Fault } from "../wire/fault.ts";
import { lookUp } from "../wire/look-up.ts";
import type { Server } from "../wire/server.ts";
import { type Attempt, overlay, type Provider } from "./provider.ts";

const PORT = "11434";
const ROOM_FOR_REPLY = 8192;
const MIN_ROOM = 512;
/** Ollama passes these on to its own hosted service. */
const CLOUD = /[:-]cloud$/i;
const NOT_FOR_CHAT = /embed|bert|minilm|\bbge\b|rerank/i;
const RULES = { ...OPENAI_RULES, optionals: Infinity };

const THINK: Record<Effort, false | string> = {
  none: false,
  minimal: "low",
  low: "low",
  medium: "medium",
  high: "high",
  xhigh: "high",
  max: "max",
};

export const ollama: Provider = {
  name: "ollama",
  families: /^(llama\d|qwen|gemma|mistral|phi\d|deepseek|gpt-oss)/,
  classes: ["ChatOllama"],
  keyVariable: "OLLAMA_API_KEY",
  addressVariables: ["OLLAMA_HOST", "OLLAMA_BASE_URL"],
  defaultAddress: `http://127.0.0.1:${PORT}`,
  hosted: false,
  hints: {
    unreachable: "Start it with `ollama serve`, or set OLLAMA_HOST.",
    notFound: (model) => `Get it with \`ollama pull ${model || "MODEL"}\`.`,
  },

  // OLLAMA_HOST also tells the server where to listen, so it may have no scheme, host or port, or mean "anywhere".
  expand(address) {
    const withPort = (host: string): string => (/:\d+$/.test(host) ? host : `${host}:${PORT}`);
    const short = address.replace(/^:/, "127.0.0.1:").replace(/^[^/]*/, withPort);
    const full = address.includes("://") ? address : `http://${short}`;
    return full.replace(/\/\/(0\.0\.0\.0|\[::\])(?=[:/]|$)/, "//127.0.0.1");
  },

  async list({ server, apiKey }, signal) {
    const { models } = await lookUp(server, "/api/tags", { headers: bearer(apiKey), signal });
    return (Array.isArray(models) ? models : []).flatMap((entry) => {
      const { model, name = model, remote_host, remote_model, details } = members(entry);
      if (typeof name !== "string" || remote_host || remote_model || CLOUD.test(name)) return [];
      return NOT_FOR_CHAT.test(`${name} ${members(details).family}`) ? [] : [name];
    });
  },

  async lacks(model, { server, apiKey }) {
    const { models } = await lookUp(server, "/api/tags", { headers: bearer(apiKey) }).catch((): Json => ({}));
    const names = Array.isArray(models) ? models.map((entry) => members(entry).name) : [model];
    return !CLOUD.test(model) && !names.includes(model) && !names.includes(`${model}:latest`);
  },

  async create(model, { server, apiKey }) {
    const { ChatOllama } = await import("@langchain/ollama");
    const chat = new ChatOllama({ model, baseUrl: server.url });
    // Given to the constructor, the key would be shown to every tracer.
    clientInternals(chat).config.headers = bearer(apiKey);
    return chat;
  },

  addressOf: (chat: ChatOllama) => chat.baseUrl,

  async prepare(chat: ChatOllama, server, attempt) {
    const { schema, effort, wire, use } = attempt;
    const { capabilities, model_info, remote_host } = await show(chat, server, wire.signal);
    const trained = Object.entries(members(model_info)).find(([key]) => /^[^.]+\.context_length$/.test(key));
    const sizes = fit(attempt, chat, Number(trained?.[1]) || Infinity);
    const thinks = !Array.isArray(capabilities) || capabilities.includes("thinking");
    const strict = strictSchema(schema, RULES);
    const request = (body: Json): void => {
      if (use("a ban on truncation")) Object.assign(body, { truncate: false, shift: false });
      body.stream = !chat.disableStreaming && use("streaming");
    };
    const response = (events: AsyncIterable<Json>): AsyncIterable<string> => asLines(events, sizes.numCtx);
    const fetch = wire.fetch(server, { request, response }, clientInternals(chat).fetch);
    return {
      chat: overlay(chat, {
        ...sizes,
        client: overlay(chat.client, { fetch, ongoingStreamedRequests: [] }),
        think: effort && thinks && use("an effort") ? THINK[effort] : chat.think,
        disableStreaming: false,
        checkOrPullModel: false,
      }),
      options: { format: strict && use("a native schema") ? strict : use("JSON mode") ? "json" : undefined },
      free: server.onThisMachine && !remote_host && !CLOUD.test(chat.model),
    };
  },
};

/** Ollama drops the start of a prompt that is longer than `num_ctx`, without a word. */
function fit(attempt: Attempt, chat: ChatOllama, trained: number): { numCtx: number; numPredict: number } {
  const { promptTokens, contextTokens = chat.numCtx ?? Infinity } = attempt;
  const room = attempt.maxTokens ?? (chat.numPredict && chat.numPredict > 0 ? chat.numPredict : undefined);
  const limit = Math.min(trained, contextTokens);
  if (promptTokens + Math.min(room ?? MIN_ROOM, MIN_ROOM) > limit) {
    const sizes = `it has about ${count(promptTokens, "token")}, and the context holds ${count(limit, "token")}`;
    throw new Fault("tooLong", `${sizes}, the reply included`);
  }
  // Each new size makes Ollama load the model again, so there are few of them.
  const wanted = chat.numCtx ?? 2 ** Math.ceil(Math.log2(promptTokens + (room ?? ROOM_FOR_REPLY)));
  const numCtx = Math.min(limit, wanted);
  return { numCtx, numPredict: Math.min(room ?? Infinity, numCtx - promptTokens) };
}

/** What the server knows of the model. One that only imitates Ollama may know nothing. */
async function show(chat: ChatOllama, server: Server, signal: AbortSignal): Promise<Json> {
  const { config, fetch } = clientInternals(chat);
  const headers = new Headers(config.headers);
  headers.set("content-type", "application/json");
  const request = { method: "POST", body: JSON.stringify({ model: chat.model }), headers, signal };
  return lookUp(server, "/api/show", request, fetch).catch(() => ({}));
}

async function* asLines(events: AsyncIterable<Json>, numCtx: number): AsyncGenerator<string> {
  let last: Json = {};
  for await (last of events) {
    if (Number(last.prompt_eval_count) >= numCtx) {
      throw new Fault("tooLong", `it filled the context of ${count(numCtx, "token")}`);
    }
    yield `${JSON.stringify({ ...last, message: { role: "assistant", content: "", ...members(last.message) } })}\n`;
    if (last.done) return;
  }
  if (last.done === false) throw new Fault("unreachable", "the response broke off");
  yield `${JSON.stringify({ ...last, prompt_eval_count: 0, eval_count: 0, message: { content: "" }, done: true })}\n`;
}

function clientInternals(chat: ChatOllama): { config: RequestInit; fetch: typeof fetch } {
  const { config, fetch: own } = members(chat.client);
  return { config: members(config), fetch: own as typeof fetch };
}

function bearer(apiKey: string | undefined): Record<string, string> {
  return apiKey ? { authorization: `Bearer ${apiKey}` } : {};
}
