import type { BaseChatModel } from "@langchain/core/language_models/chat_models";
import type { Diagnostic } from "../core/diagnostic.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { type Endpoint, explain } from "./endpoint.ts";
import type { Model } from "./model.ts";
import type { Named, Passed } from "./options.ts";
import { listPrice, type Price } from "./prices.ts";
import { problems } from "./problems.ts";
import type { Access, Feature, Provider, Tuning } from "./providers/provider.ts";
import { providers } from "./providers/providers.ts";
import { Secrets } from "./secrets.ts";
import { members } from "./wire/events.ts";
import { Fault } from "./wire/fault.ts";
import { Server } from "./wire/server.ts";

const TIMEOUT = 120_000;

/** What the models of one mill share. */
export interface ConnectionContext {
  env: NodeJS.ProcessEnv;
  prices: Record<string, Price>;
  /** The features that each compatible server has refused, by model and address. */
  refused: Map<string, Set<Feature>>;
}

/** A model that was named. If it cannot work it fails when it is asked, so that the next one gets its turn. */
export async function connectNamed(
  entry: Named,
  reason: string,
  context: ConnectionContext,
  signal?: AbortSignal,
): Promise<Model> {
  const { provider } = entry;
  const access = accessTo(entry, context.env);
  const { server } = access;
  const official = isOfficial(provider, server);
  const list = async (): Promise<string[] | Fault> =>
    official ? [] : provider.list(access, signal).catch((error: unknown) => faultOnly(error));
  const why = (name: string, fault: Fault): Diagnostic =>
    explain({ name, provider, server, secrets: server.secrets }, fault);

  const listed = entry.name === undefined ? await list() : [];
  const model = entry.name ?? pick(provider, listed instanceof Fault ? [] : listed);
  if (model === undefined) {
    const fault =
      listed instanceof Fault ? listed : new Fault("notFound", "it has no local model that can chat");
    return broken(provider.name, reason, why(provider.name, fault));
  }
  const name = `${provider.name}:${model}`;
  if (official && !access.apiKey) return broken(name, reason, problems.noKey(name, provider.keyVariable));

  let chat: BaseChatModel | undefined;
  const endpoint: Endpoint = {
    ...describe(name, entry, context, provider, server),
    async prepare(attempt) {
      chat ??= await provider.create(model, access);
      return provider.prepare(chat, server, attempt);
    },
  };
  async function check(): Promise<Diagnostic | undefined> {
    const found = await list();
    // The simplest servers list nothing, and one with a single model may answer to any name.
    if (found instanceof Fault) return found.kind === "notFound" ? undefined : why(name, found);
    const absent = model !== undefined && (await provider.lacks?.(model, access));
    return absent ? why(name, new Fault("notFound", "it is not installed")) : undefined;
  }
  const from = entry.name === undefined && model !== provider.defaultModel;
  return working(endpoint, from ? `${reason} It is the first that ${server.origin} lists.` : reason, check);
}

/** A LangChain model that was passed in. One of our providers' clients is treated like our own. */
export function connectPassed(
  { chat, ...tuning }: Passed,
  reason: string,
  context: ConnectionContext,
): Model {
  const provider = providers.find(({ classes }) => classes.includes(chat.constructor.name));
  const { model, modelName = model, apiKey } = members(chat);
  const make = provider?.name ?? ("_llmType" in chat ? chat._llmType() : "langchain");
  const name = typeof modelName === "string" ? `${make}:${model ?? modelName}` : make;
  const secrets = new Secrets(context.env);
  secrets.add(apiKey);
  const address = provider && (provider.addressOf(chat) || provider.defaultAddress);
  const server =
    address && new Server(provider.expand?.(address) ?? address, `The address of ${name}`, secrets);
  const endpoint: Endpoint = {
    ...describe(name, tuning, context, provider, server || undefined),
    secrets,
    prepare: async (attempt) => (provider && server ? provider.prepare(chat, server, attempt) : { chat }),
  };
  return working(endpoint, reason, async () => undefined);
}

/** The first of a provider's variables for its address that is set. */
export function addressVariable({ addressVariables }: Provider, env: NodeJS.ProcessEnv): string | undefined {
  return addressVariables.find((name) => env[name]?.trim());
}

function accessTo({ provider, baseUrl, apiKey }: Named, env: NodeJS.ProcessEnv): Access {
  const secrets = new Secrets(env);
  secrets.add(apiKey);
  const full = (address: string): string => provider.expand?.(address.trim()) ?? address.trim();
  const variable = addressVariable(provider, env);
  const usual = full((variable && env[variable]) || provider.defaultAddress);
  const server = new Server(baseUrl ? full(baseUrl) : usual, baseUrl ? "baseUrl" : String(variable), secrets);
  // The environment's key is for the environment's server, and is not for a stranger to see.
  const sameServer = URL.canParse(usual) && new URL(usual).origin === server.origin;
  const key = apiKey ?? (sameServer ? env[provider.keyVariable] : undefined);
  return { server, apiKey: key?.trim() || undefined };
}

function describe(
  name: string,
  { effort, maxTokens, contextTokens, timeout }: Tuning,
  { env, prices, refused }: ConnectionContext,
  provider?: Provider,
  server?: Server,
): Omit<Endpoint, "prepare"> {
  const official = provider && server && isOfficial(provider, server);
  const key = `${name} ${server?.url}`;
  if (server && !official && !refused.has(key)) refused.set(key, new Set());
  return {
    name,
    provider,
    server,
    secrets: server?.secrets ?? new Secrets(env),
    tuning: { effort, maxTokens, contextTokens, timeout: timeout ?? usualTimeout(env) },
    price: prices[name] ?? (official ? listPrice(name) : undefined),
    remembered: refused.get(key),
  };
}

function usualTimeout({ SPECMILL_MODEL_TIMEOUT: given }: NodeJS.ProcessEnv): number {
  if (!given) return TIMEOUT;
  if (/^[1-9]\d*$/.test(given)) return Number(given);
  throw new SpecmillError(
    "input",
    problems.badOption("SPECMILL_MODEL_TIMEOUT", "give a number of milliseconds"),
  );
}

function isOfficial(provider: Provider, server: Server): boolean {
  return provider.hosted && server.url === provider.defaultAddress;
}

function pick({ defaultModel }: Provider, listed: string[]): string | undefined {
  return listed.find((name) => name === defaultModel) ?? listed[0] ?? defaultModel;
}

function faultOnly(error: unknown): Fault {
  if (error instanceof Fault) return error;
  throw error;
}

function working(endpoint: Endpoint, reason: string, check: Model["check"]): Model {
  return {
    name: endpoint.name,
    reason,
    check,
    complete: async (request) => (await import("./complete.ts")).complete(endpoint, request),
  };
}

function broken(name: string, reason: string, problem: Diagnostic): Model {
  return {
    name,
    reason,
    check: async () => problem,
    complete: () => Promise.reject(new SpecmillError("unavailable", problem)),
  };
}
