import type { AIMessageChunk } from "@langchain/core/messages";
import type { Completion, CompletionRequest, Message } from "./model.ts";
import type { Tokens } from "./prices.ts";
import type { Prepared } from "./providers/provider.ts";
import type { Secrets } from "./secrets.ts";
import { members } from "./wire/events.ts";
import type { Wire } from "./wire/wire.ts";

/** Past this, a model is taken to be repeating itself for ever. */
const MAX_CHARACTERS = 1_000_000;

const CUT_OFF = /^(length|max_(output_)?tokens|model_context_window_exceeded)$/i;
const REFUSED = /^(refusal|content_filter|safety)$/i;

export interface Streamed extends Pick<Completion, "text" | "stop"> {
  /** Zero where the server reported none. */
  tokens: Tokens;
}

/** Makes one call, and gathers its reply with the keys taken out. */
export async function readReply(
  { chat, options }: Prepared,
  messages: Message[],
  { config, onText }: CompletionRequest,
  wire: Wire,
  secrets: Secrets,
): Promise<Streamed> {
  const { callbacks, tags, metadata } = config ?? {};
  const call = { ...options, callbacks, tags, metadata, signal: wire.signal, maxRetries: 0 };
  const reply: Streamed = { text: "", tokens: { input: 0, cachedInput: 0, output: 0 } };
  const filter = secrets.replyFilter();
  const say = (text: string): void => {
    reply.text += text;
    if (text) onText?.(text);
  };

  const plain = messages.map((message) => ({ role: message.role, content: contentOf(message) }));
  const chunks = (await wire.race(chat.stream(plain, call)))[Symbol.asyncIterator]();
  for (let next = await wire.race(chunks.next()); !next.done; next = await wire.race(chunks.next())) {
    const chunk = next.value;
    wire.progress();
    const { refusal } = chunk.additional_kwargs ?? {};
    say(filter.push(typeof refusal === "string" && refusal ? refusal : textOf(chunk)));
    reply.stop ??= stopOf(chunk);
    reply.tokens.input += amount(chunk.usage_metadata?.input_tokens);
    reply.tokens.cachedInput += amount(chunk.usage_metadata?.input_token_details?.cache_read);
    reply.tokens.output += amount(chunk.usage_metadata?.output_tokens);
    if (reply.text.length > MAX_CHARACTERS) return { ...reply, stop: "length" };
  }
  // Some clients end their stream quietly when it is aborted.
  wire.signal.throwIfAborted();
  say(filter.flush());
  return reply;
}

/** Every provider's client takes a picture in OpenAI's form. */
function contentOf({ content, pictures = [] }: Message) {
  const images = pictures.map(({ mediaType, base64 }) => ({
    type: "image_url",
    image_url: { url: `data:${mediaType};base64,${base64}` },
  }));
  return images.length > 0 ? [{ type: "text", text: content }, ...images] : content;
}

/** A runnable around a model may give plain text. */
function textOf(chunk: AIMessageChunk | string): string {
  return typeof chunk === "string" ? chunk : chunk.text;
}

function stopOf({ response_metadata, additional_kwargs }: AIMessageChunk): Streamed["stop"] {
  const said = members({ ...additional_kwargs, ...response_metadata });
  const { finish_reason, finishReason, stop_reason, done_reason, incomplete_details } = said;
  const reasons = [finish_reason, finishReason, stop_reason, done_reason, members(incomplete_details).reason];
  if (said.refusal || reasons.some((reason) => REFUSED.test(String(reason)))) return "refusal";
  return reasons.some((reason) => CUT_OFF.test(String(reason))) ? "length" : undefined;
}

function amount(reported: unknown): number {
  return Number.isSafeInteger(reported) ? Math.max(0, Number(reported)) : 0;
}
