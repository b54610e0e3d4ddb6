import { setTimeout as sleep } from "node:timers/promises";
import { count } from "../core/count.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { type Endpoint, explain } from "./endpoint.ts";
import { estimateTokens } from "./estimate-tokens.ts";
import type { Completion, CompletionRequest, Message } from "./model.ts";
import { costOf, FREE } from "./prices.ts";
import type { Feature } from "./providers/provider.ts";
import { readReply } from "./read-reply.ts";
import { featuresToDrop, Retries } from "./retries.ts";
import { Fault } from "./wire/fault.ts";
import { Wire } from "./wire/wire.ts";

/** Gets one reply. It waits out what may pass, and asks more plainly where the server refuses a feature. */
export async function complete(endpoint: Endpoint, request: CompletionRequest): Promise<Completion> {
  const { name, remembered } = endpoint;
  const { signal, onRetry } = request;
  const without = new Set(remembered);
  const retries = new Retries();
  let { messages } = request;
  let { timeout } = endpoint.tuning;

  for (;;) {
    signal?.throwIfAborted();
    const used = new Set<Feature>();
    const use = (feature: Feature): boolean => !without.has(feature) && used.add(feature).has(feature);
    const endTurn = await request.acquireSlot?.();
    const wire = new Wire(timeout, signal);
    let fault: Fault;
    try {
      const completion = await attempt(endpoint, { ...request, messages }, wire, use);
      for (const feature of without) remembered?.add(feature);
      return completion;
    } catch (error) {
      signal?.throwIfAborted();
      fault = wire.blame(error);
    } finally {
      wire.close();
      await endTurn?.();
    }

    const problem = explain(endpoint, fault);
    const again = (how: string): void =>
      onRetry?.({ summary: `Ask ${name} again${how}`, reason: problem.message });
    const dropped = featuresToDrop(fault, used, remembered !== undefined);
    if (dropped.length > 0) {
      for (const feature of dropped) without.add(feature);
      again(`, without ${dropped.join(", ")}`);
    } else if (fault.kind === "tooLong" && messages.some(({ role }) => role === "assistant")) {
      messages = messages.filter(({ role }) => role !== "assistant");
      again(", without its last reply");
    } else {
      const wait = retries.after(fault);
      if (wait === undefined) throw new SpecmillError("unavailable", problem);
      // It may have been only slow: loading, or thinking.
      if (fault.kind === "stalled") timeout *= 2;
      again(wait >= 1000 ? ` in ${Math.round(wait / 1000)} s` : "");
      await sleep(wait, undefined, { signal });
    }
  }
}

async function attempt(
  endpoint: Endpoint,
  request: CompletionRequest,
  wire: Wire,
  use: (feature: Feature) => boolean,
): Promise<Completion> {
  const { tuning, secrets, provider } = endpoint;
  const { schema } = request;
  const told = request.messages.map(({ role, content, pictures }) => ({
    role,
    pictures,
    content: role === "system" ? `${content}\n\nThe schema:\n${JSON.stringify(schema)}` : content,
  }));
  const promptTokens = estimateTokens(told.map(({ content }) => content).join("\n\n"));
  if (tuning.contextTokens !== undefined && promptTokens > tuning.contextTokens) {
    throw new Fault(
      "tooLong",
      `it has about ${count(promptTokens, "token")}, and contextTokens is ${tuning.contextTokens}`,
    );
  }
  const prepared = await endpoint.prepare({ ...tuning, schema, promptTokens, wire, use });
  // Loading the client is no silence of the server's.
  wire.progress();
  const messages = alternating(
    prepared.showsSchema ? request.messages : told,
    !provider || use("a system message"),
  );
  const { text, stop, tokens } = await readReply(prepared, messages, request, wire, secrets);

  const price = endpoint.price ?? (prepared.free ? FREE : undefined);
  const reported = tokens.input + tokens.output > 0;
  return {
    text,
    ...(stop && { stop }),
    // A budget in tokens must hold with a server that counts none. A cost is never guessed.
    inputTokens: reported ? tokens.input : promptTokens,
    outputTokens: reported ? tokens.output : estimateTokens(text),
    cost: price && (reported || price.input + price.output === 0) ? costOf(tokens, price) : null,
  };
}

/** Many chat templates refuse two messages in a row from one side, and some a system message. */
function alternating(messages: Message[], system: boolean): Message[] {
  const joined: Message[] = [];
  for (const { role: given, content, pictures = [] } of messages) {
    const role = given === "system" && !system ? "user" : given;
    const last = joined.at(-1);
    if (last?.role === role) {
      last.content += `\n\n${content}`;
      last.pictures?.push(...pictures);
    } else joined.push({ role, content, pictures: [...pictures] });
  }
  return joined;
}
