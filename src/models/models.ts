import type { BaseChatModel } from "@langchain/core/language_models/chat_models";
import { fromChatModel } from "./chat-model.ts";
import { HOST, type Models } from "./model.ts";

export interface ModelOptions {
  model?: string | BaseChatModel | BaseChatModel[];
}

export function createModels({ model }: ModelOptions): Models {
  return {
    async choose(_node, choice) {
      const chosen = choice ?? model;
      if (chosen === HOST) return HOST;
      return typeof chosen === "object" ? [chosen].flat().map(fromChatModel) : [];
    },
  };
}
