import type { BaseChatModel } from "@langchain/core/language_models/chat_models";
import type { Effort, JsonSchema } from "../model.ts";
import type { Server } from "../wire/server.ts";
import type { Wire } from "../wire/wire.ts";

export interface Tuning {
  effort?: Effort;
  /** The most tokens in one reply. */
  maxTokens?: number;
  /** The most tokens in a prompt and its reply. A longer prompt is refused before it is sent. */
  contextTokens?: number;
  /** How many milliseconds of silence count as a stall. */
  timeout?: number;
}

/** The parts of a request that it can do without, each with how a server's complaint names it. */
export const FEATURES = {
  "stream options": /stream_options|include_usage/i,
  "a native schema": /schema|grammar|response_format|\bformat\b|structured/i,
  "JSON mode": /json[_ ](object|mode)|response_format|\bformat\b/i,
  "an effort": /effort|reasoning|\bthink/i,
  "a token limit": /max_(completion_|output_)?tokens/i,
  "a ban on truncation": /truncate|shift/i,
  "a system message": /\b(system|developer)\b/i,
  streaming: /\bstream(ing|ed)?\b/i,
};

export type Feature = keyof typeof FEATURES;

/** One request that is about to be made. */
export interface Attempt extends Tuning {
  schema: JsonSchema;
  /** An estimate, with the schema in the prompt. */
  promptTokens: number;
  wire: Wire;
  /** Whether to use a feature: not if the server has refused it. */
  use(feature: Feature): boolean;
}

export interface Prepared {
  chat: BaseChatModel;
  /** Its call options. */
  options?: object;
  /** Whether the request carries the schema in a form that the provider shows to the model. */
  showsSchema?: boolean;
  free?: boolean;
}

export interface Access {
  server: Server;
  apiKey: string | undefined;
}

/** One company's API, and the servers that imitate it. */
export interface Provider {
  name: string;
  /** Names that are surely this provider's, to hint at when the provider was left out. */
  families: RegExp;
  /** The classes of its LangChain client. A subclass may do anything, and so is treated like any other model. */
  classes: string[];
  keyVariable: string;
  addressVariables: [string, ...string[]];
  defaultAddress: string;
  /** Whether the default address is the company's own service, which needs a key and has list prices. */
  hosted: boolean;
  /** Asked for if no model is named, unless the server lists only others. */
  defaultModel?: string;
  /** Completes an address that is written in a short form. */
  expand?(address: string): string;
  /** The models that can be picked without being named, the best first. */
  list(access: Access, signal?: AbortSignal): Promise<string[]>;
  /** Whether the server says that it does not have a model. */
  lacks?(model: string, access: Access): Promise<boolean>;
  hints: { unreachable: string; notFound(model: string): string };
  create(model: string, access: Access): Promise<BaseChatModel>;
  /** Where a client that was passed in sends its requests. */
  addressOf(chat: BaseChatModel): string | null | undefined;
  prepare(chat: BaseChatModel, server: Server, attempt: Attempt): Prepared | Promise<Prepared>;
}

/** A client with some members changed for one request. The original may be a host's, and in use elsewhere. */
export function overlay<T extends object>(client: T, changes: object): T {
  return Object.assign(Object.create(client), changes);
}
