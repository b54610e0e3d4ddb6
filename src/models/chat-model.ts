import type { BaseChatModel } from "@langchain/core/language_models/chat_models";
import { defineDiagnostics } from "../core/diagnostic.ts";
import { messageOf, SpecmillError } from "../core/specmill-error.ts";
import type { Model } from "./model.ts";

const problems = defineDiagnostics("model", {
  failed: { severity: "error", message: (model: string, cause: string) => `${model} failed: ${cause}` },
});

/** Any LangChain chat model. It is told the schema in the prompt. */
export function fromChatModel(chat: BaseChatModel): Model {
  const name = chat._llmType();
  return {
    name,
    reason: "It was passed to the mill.",
    async complete({ messages, schema, signal, config }) {
      const told = messages.map(({ role, content }) => ({
        role,
        content: role === "system" ? `${content}\n\n${JSON.stringify(schema)}` : content,
      }));
      const reply = await chat.invoke(told, { ...config, signal }).catch((error: unknown) => {
        throw signal?.aborted
          ? error
          : new SpecmillError("unavailable", problems.failed(name, messageOf(error)));
      });
      const { input_tokens = 0, output_tokens = 0 } = reply.usage_metadata ?? {};
      return { text: reply.text, inputTokens: input_tokens, outputTokens: output_tokens, cost: null };
    },
  };
}
