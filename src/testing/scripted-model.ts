import { BaseChatModel } from "@langchain/core/language_models/chat_models";
import { AIMessage, type BaseMessage } from "@langchain/core/messages";
import type { ChatResult } from "@langchain/core/outputs";

/** Text as it is, a value as JSON, an error to throw, or a function of the prompt that gives one of those. */
export type ScriptedReply = string | object | ((prompt: string, signal?: AbortSignal) => unknown);

/** A chat model that gives the replies of a script, in order. */
export class ScriptedModel extends BaseChatModel {
  /** What it was asked, each call's messages joined. */
  readonly prompts: string[] = [];
  readonly #script: readonly ScriptedReply[];

  constructor(script: readonly ScriptedReply[]) {
    super({ maxRetries: 0 });
    this.#script = script;
  }

  /** Throws unless every reply was used, and no call came after the last. */
  assertDone(): void {
    const [asked, scripted] = [this.prompts.length, this.#script.length];
    if (asked !== scripted)
      throw new Error(`The script has ${scripted} replies, but there were ${asked} calls.`);
  }

  _llmType(): string {
    return "scripted";
  }

  async _generate(messages: BaseMessage[], { signal }: this["ParsedCallOptions"]): Promise<ChatResult> {
    const prompt = messages.map((message) => message.text).join("\n\n");
    const step = this.#script[this.prompts.push(prompt) - 1];
    if (step === undefined) throw new Error(`The script has no reply for call ${this.prompts.length}.`);
    const reply: unknown = typeof step === "function" ? await step(prompt, signal) : step;
    if (reply instanceof Error) throw reply;
    const text = typeof reply === "string" ? reply : JSON.stringify(reply);
    // Four characters to a token: near enough to try budgets with.
    const [input_tokens, output_tokens] = [Math.ceil(prompt.length / 4), Math.ceil(text.length / 4)];
    const usage_metadata = { input_tokens, output_tokens, total_tokens: input_tokens + output_tokens };
    return { generations: [{ text, message: new AIMessage({ content: text, usage_metadata }) }] };
  }
}

/** A model for tests. It fails on a call too many, and `assertDone` on one too few. */
export function scriptedModel(script: readonly ScriptedReply[]): ScriptedModel {
  return new ScriptedModel(script);
}
