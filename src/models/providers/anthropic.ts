import type { ChatAnthropic } from "@langchain/anthropic";
import { ANTHROPIC_RULES, strictSchema } from "../strict-schema.ts";
import { type Json, members } from "../wire/events.ts";
import { lookUp } from "../wire/look-up.ts";
import { overlay, type Provider } from "./provider.ts";

const ADDRESS = "https://api.anthropic.com";
/** The API needs a limit, and thinking counts towards it. */
const MAX_TOKENS = 32_000;
const MAX_TOKENS_OF_ANY_MODEL = 4096;

export const anthropic: Provider = {
  name: "anthropic",
  families: /^claude/,
  classes: ["ChatAnthropic"],
  keyVariable: "ANTHROPIC_API_KEY",
  addressVariables: ["ANTHROPIC_BASE_URL", "ANTHROPIC_API_URL"],
  defaultAddress: ADDRESS,
  hosted: true,
  defaultModel: "claude-sonnet-5-5",
  hints: {
    unreachable: "Check the network, and ANTHROPIC_BASE_URL or baseUrl if you set one.",
    notFound: () => "Check the model's name.",
  },

  async list({ server, apiKey = "" }, signal) {
    const headers = { "x-api-key": apiKey, "anthropic-version": "2023-06-01" };
    const { data } = await lookUp(server, "/v1/models", { headers, signal });
    return (Array.isArray(data) ? data : [])
      .map((model) => members(model).id)
      .filter((id) => typeof id === "string");
  },

  async create(model, { server, apiKey }) {
    const { ChatAnthropic } = await import("@langchain/anthropic");
    return new ChatAnthropic({
      model,
      apiKey: apiKey ?? "n/a",
      anthropicApiUrl: server.url,
      maxTokens: MAX_TOKENS,
      // Otherwise the SDK adds ANTHROPIC_AUTH_TOKEN, whatever the address.
      clientOptions: { authToken: null },
    });
  },

  addressOf: (chat: ChatAnthropic) => chat.apiUrl,

  prepare(chat: ChatAnthropic, server, { schema, effort, maxTokens = chat.maxTokens, wire, use }) {
    const strict = strictSchema(schema, ANTHROPIC_RULES);
    const native = strict !== undefined && use("a native schema");
    const level = effort === "none" || effort === "minimal" ? "low" : effort;
    const outputConfig = {
      ...(native && { format: { type: "json_schema", schema: strict } }),
      ...(level && use("an effort") && { effort: level }),
    };
    const request = (body: Json): void => {
      body.stream = !chat.disableStreaming && use("streaming");
    };
    const fetch = wire.fetch(server, { request, response: asEvents }, chat.clientOptions.fetch);
    return {
      chat: overlay(chat, {
        clientOptions: { ...chat.clientOptions, fetch },
        streamingClient: undefined,
        disableStreaming: false,
        maxTokens: use("a token limit") ? maxTokens : Math.min(maxTokens, MAX_TOKENS_OF_ANY_MODEL),
      }),
      options: { outputConfig },
      showsSchema: native && server.url === ADDRESS,
    };
  },
};

async function* asEvents(events: AsyncIterable<Json>): AsyncGenerator<string> {
  for await (const given of events) {
    for (const event of Array.isArray(given.content) ? split(given, given.content) : [given]) {
      yield `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`;
      if (event.type === "message_stop") return;
    }
  }
}

/** A whole message as the events that would have streamed it. */
function split({ stop_reason, usage = {}, ...message }: Json, content: unknown[]): Json[] {
  const text = content.map((block) => members(block).text ?? "").join("");
  return [
    { type: "message_start", message: { ...message, content: [], usage } },
    { type: "content_block_delta", index: 0, delta: { type: "text_delta", text } },
    { type: "message_delta", delta: { stop_reason }, usage },
  ];
}
