import type { ChatOpenAI, ChatOpenAICompletions, ChatOpenAIResponses } from "@langchain/openai";
import { OPENAI_RULES, strictSchema } from "../strict-schema.ts";
import { type Json, members } from "../wire/events.ts";
import { lookUp } from "../wire/look-up.ts";
import type { Server } from "../wire/server.ts";
import { type Attempt, overlay, type Provider } from "./provider.ts";

type Client = ChatOpenAI | ChatOpenAICompletions | ChatOpenAIResponses;

const ADDRESS = "https://api.openai.com/v1";
const NOT_FOR_CHAT = /embed|rerank|whisper|tts|dall-e|moderation|transcribe/i;

export const openai: Provider = {
  name: "openai",
  families: /^(gpt-\d|o\d)/,
  classes: ["ChatOpenAI", "ChatOpenAICompletions", "ChatOpenAIResponses"],
  keyVariable: "OPENAI_API_KEY",
  addressVariables: ["OPENAI_BASE_URL", "OPENAI_API_BASE"],
  defaultAddress: ADDRESS,
  hosted: true,
  defaultModel: "gpt-6.2-sol",
  hints: {
    unreachable: "Check the network, and OPENAI_BASE_URL or baseUrl if you set one.",
    notFound: () => "Check the model's name. The address of a compatible server usually ends in /v1.",
  },

  async list({ server, apiKey }, signal) {
    const headers: Record<string, string> = apiKey ? { authorization: `Bearer ${apiKey}` } : {};
    const { data } = await lookUp(server, "/models", { headers, signal });
    const names = (Array.isArray(data) ? data : []).map((model) => members(model).id);
    return names.filter((name) => typeof name === "string").filter((name) => !NOT_FOR_CHAT.test(name));
  },

  async create(model, { server, apiKey }) {
    const { ChatOpenAI, ChatOpenAICompletions } = await import("@langchain/openai");
    const fields = { model, apiKey: apiKey ?? "n/a", configuration: { baseURL: server.url } };
    // ChatOpenAI sends some names to the Responses API, which few compatible servers have.
    return server.url === ADDRESS ? new ChatOpenAI(fields) : new ChatOpenAICompletions(fields);
  },

  addressOf: (chat: Client) => chat.clientConfig.baseURL,

  prepare(chat: Client, server, attempt) {
    const strict = strictSchema(attempt.schema, OPENAI_RULES);
    const native = strict !== undefined && attempt.use("a native schema");
    const format = native
      ? { type: "json_schema", json_schema: { name: "reply", strict: true, schema: strict } }
      : attempt.use("JSON mode")
        ? { type: "json_object" }
        : undefined;
    const adapter = { request: (body: Json) => adjust(body, chat, server, attempt), response: asChunks };
    const fetch = attempt.wire.fetch(server, adapter, chat.clientConfig.fetch);
    const wired = <T extends Client>(one: T): T =>
      overlay(one, {
        clientConfig: { ...one.clientConfig, fetch },
        client: one.client?.withOptions({ fetch }),
        disableStreaming: false,
      });
    const { completions, responses } = members(chat) as Record<string, Client | undefined>;
    return {
      chat: overlay(wired(chat), {
        completions: completions && wired(completions),
        responses: responses && wired(responses),
      }),
      options: { response_format: format },
      // A compatible server may ignore the schema, or enforce it without showing it.
      showsSchema: native && server.url === ADDRESS,
    };
  },
};

/** The client knows reasoning models by a list of names, and drops or misnames these for any other. */
function adjust(body: Json, chat: Client, server: Server, { effort, maxTokens, use }: Attempt): void {
  const thinks = effort !== undefined && use("an effort");
  if (!body.messages) {
    if (thinks) body.reasoning = { ...members(body.reasoning), effort };
    if (maxTokens) body.max_output_tokens = maxTokens;
    return;
  }
  if (thinks) body.reasoning_effort = effort;
  const limit = maxTokens ?? body.max_tokens ?? body.max_completion_tokens;
  const older = limit !== undefined && server.url !== ADDRESS && use("a token limit");
  Object.assign(body, {
    max_tokens: older ? limit : undefined,
    max_completion_tokens: older ? undefined : limit,
  });
  body.stream = !chat.disableStreaming && use("streaming");
  if (!body.stream || !use("stream options")) body.stream_options = undefined;
}

/** Makes a whole completion a chunk, and a refusal text with a reason to stop: the client reads neither. */
async function* asChunks(events: AsyncIterable<Json>): AsyncGenerator<string> {
  for await (const event of events) {
    if (Array.isArray(event.choices)) {
      event.choices = event.choices.slice(0, 1).map((choice) => {
        const { delta, message, finish_reason } = members(choice);
        const { content, refusal, ...rest } = members(delta ?? message);
        return {
          index: 0,
          delta: { ...rest, role: "assistant", content: refusal || textOf(content) },
          finish_reason: refusal ? "content_filter" : finish_reason,
        };
      });
    }
    yield `data: ${JSON.stringify(event)}\n\n`;
  }
}

function textOf(content: unknown): string {
  if (Array.isArray(content)) return content.map((part) => textOf(members(part).text)).join("");
  return typeof content === "string" ? content : "";
}
