import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import { onTestFinished } from "vitest";

export type Api = "openai" | "anthropic" | "ollama";

export interface Received {
  api: Api;
  url: string;
  headers: IncomingHttpHeaders;
  // biome-ignore lint/suspicious/noExplicitAny: tests reach into any request
  body: any;
  /** Settles when the connection has closed. */
  closed: Promise<void>;
}

/** Text or a value to reply with, or a function that answers as it likes. */
export type Step = string | object | ((response: ServerResponse, request: Received) => void);

const CHAT_PATHS: Record<string, Api> = {
  "/v1/chat/completions": "openai",
  "/v1/responses": "openai",
  "/v1/messages": "anthropic",
  "/api/chat": "ollama",
};

interface Options {
  /** The bodies of other paths, such as `/api/tags`. */
  pages?: Record<string, object>;
  /** Gives a complaint, to refuse a request with status 400 without using up a step. */
  refuse?(request: Received): string | undefined;
}

/** A server on loopback that speaks all three APIs, and answers chat requests from a script. */
export async function modelServer(script: Step[], { pages = {}, refuse }: Options = {}) {
  const requests: Received[] = [];
  const steps = [...script];
  const server = createServer(async (incoming, response) => {
    const text = Buffer.concat(await incoming.toArray()).toString();
    const { url = "", headers } = incoming;
    const path = url.split("?")[0];
    const api = CHAT_PATHS[path];
    if (!api)
      return pages[path] ? sendJson(response, 200, pages[path]) : fails(404, "no such page")(response);
    const closed = new Promise<void>((done) => response.on("close", done));
    const request = { api, url, headers, body: JSON.parse(text), closed };
    requests.push(request);
    const complaint = refuse?.(request);
    const step = complaint ? fails(400, complaint) : (steps.shift() ?? fails(410, "the script has ended"));
    (typeof step === "function" ? step : replies(step))(response, request);
  });
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  const close = () => new Promise((done) => server.close(done).closeAllConnections());
  onTestFinished(async () => void (await close()));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const urls = { openai: `${origin}/v1`, anthropic: origin, ollama: origin };
  /** The settings of a model that is served here. */
  const model = (api: Api, more = {}) => ({ model: `${api}:small`, baseUrl: urls[api], ...more });
  return { origin, urls, requests, model, close };
}

export function sendJson(response: ServerResponse, status: number, body: unknown, headers = {}) {
  response.writeHead(status, { "content-type": "application/json", ...headers });
  response.end(JSON.stringify(body, null, 2));
}

export function fails(status: number, message: string, headers = {}) {
  return (response: ServerResponse) => sendJson(response, status, { error: { message } }, headers);
}

interface ReplyOptions {
  stop?: "length" | "refusal";
  /** One JSON body, even if a stream was asked for. */
  whole?: boolean;
  /** Sends the first pieces, then leaves the rest to this. */
  midway?(response: ServerResponse): void;
}

/** A reply of 100 tokens in, 40 of them cached where the API says so, and 20 out. */
export function replies(value: string | object, { stop, whole, midway }: ReplyOptions = {}) {
  const text = typeof value === "string" ? value : JSON.stringify(value);
  return (response: ServerResponse, { api, body }: Received) => {
    const forms = FORMS[api](text, text.match(/.{1,7}/gs) ?? [], stop, body);
    if (whole || body.stream === false) return sendJson(response, 200, forms.whole);
    response.writeHead(200, {
      "content-type": api === "ollama" ? "application/x-ndjson" : "text/event-stream",
    });
    if (midway) response.write(forms.stream.slice(0, 3).join(""), () => midway(response));
    else response.end(forms.stream.join(""));
  };
}

const FORMS = {
  openai(text, pieces, stop, body) {
    const member = stop === "refusal" ? "refusal" : "content";
    const finish_reason = stop === "length" ? "length" : "stop";
    const usage = { prompt_tokens: 100, completion_tokens: 20, prompt_tokens_details: { cached_tokens: 40 } };
    const chunks = [
      { choices: [{ index: 0, delta: { role: "assistant" } }] },
      ...pieces.map((piece) => ({ choices: [{ index: 0, delta: { [member]: piece } }] })),
      { choices: [{ index: 0, delta: {}, finish_reason }] },
      ...(body.stream_options?.include_usage ? [{ choices: [], usage }] : []),
    ];
    return {
      whole: { choices: [{ message: { role: "assistant", [member]: text }, finish_reason }], usage },
      stream: [...chunks.map((chunk) => JSON.stringify(chunk)), "[DONE]"].map(
        (data) => `data: ${data}\r\n\r\n`,
      ),
    };
  },
  anthropic(text, pieces, stop) {
    const stop_reason = stop === "length" ? "max_tokens" : (stop ?? "end_turn");
    const usage = { input_tokens: 60, cache_read_input_tokens: 40, output_tokens: 20 };
    const message = { id: "msg_1", type: "message", role: "assistant" };
    const events = [
      { type: "message_start", message: { ...message, content: [], usage: { ...usage, output_tokens: 1 } } },
      { type: "content_block_start", index: 0, content_block: { type: "text", text: "" } },
      ...pieces.map((text) => ({
        type: "content_block_delta",
        index: 0,
        delta: { type: "text_delta", text },
      })),
      { type: "content_block_stop", index: 0 },
      { type: "message_delta", delta: { stop_reason }, usage: { output_tokens: 20 } },
      { type: "message_stop" },
    ];
    return {
      whole: { ...message, content: [{ type: "text", text }], stop_reason, usage },
      stream: events.map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`),
    };
  },
  ollama(text, pieces, stop) {
    const says = (content: string) => ({ message: { role: "assistant", content }, done: false });
    const end = { done: true, done_reason: stop ?? "stop", prompt_eval_count: 100, eval_count: 20 };
    return {
      whole: { ...says(text), ...end },
      stream: [...pieces.map(says), { ...says(""), ...end }].map((line) => `${JSON.stringify(line)}\n`),
    };
  },
};
