import type { BaseChatModel } from "@langchain/core/language_models/chat_models";
import { z } from "zod";
import { closest } from "../core/closest.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { describeIssues } from "../core/zod-issues.ts";
import { EFFORTS, type Effort, HOST } from "./model.ts";
import type { Price } from "./prices.ts";
import { problems } from "./problems.ts";
import type { Provider, Tuning } from "./providers/provider.ts";
import { providers } from "./providers/providers.ts";
import { Secrets } from "./secrets.ts";

/** A model, with settings of its own. */
export interface ModelSettings extends Tuning {
  model: string | BaseChatModel;
  /** The server. A key from the environment is not sent there: give `apiKey` too, if it needs one. */
  baseUrl?: string;
  apiKey?: string;
}

type One = string | BaseChatModel | ModelSettings;

/** `provider:name`, `host`, a LangChain chat model, or several in order of fallback: in a list, or with commas. */
export type ModelChoice = One | readonly One[];

export interface ModelOptions {
  /** Without it, one is found from the environment. `[]` means none. */
  model?: ModelChoice;
  /** By node name. It beats `model`. */
  models?: Record<string, ModelChoice | undefined>;
  /** For every model that has none of its own. */
  effort?: Effort;
  /** By `provider:name`. */
  prices?: Record<string, Price>;
}

/** A provider's model; with no name, its default. */
export type Named = Omit<ModelSettings, "model"> & { provider: Provider; name: string | undefined };
export type Passed = Tuning & { chat: BaseChatModel };
export type Chain = (Named | Passed)[] | typeof HOST;

const size = z.int().positive().optional();
const dollars = z.number().nonnegative();
const effort = z.enum(EFFORTS).optional();

const settings = z.strictObject({
  model: z.union([z.string(), z.custom<BaseChatModel>(isChatModel)], "give a name or a LangChain chat model"),
  baseUrl: z.string().min(1).optional(),
  apiKey: z.string().optional(),
  effort,
  maxTokens: size,
  contextTokens: size,
  timeout: size,
});

const shared = z.object({
  effort,
  models: z.record(z.string(), z.unknown()).optional(),
  prices: z
    .record(z.string(), z.strictObject({ input: dollars, output: dollars, cachedInput: dollars.optional() }))
    .optional(),
});

/** Refuses options that make no sense. It reaches no server. */
export function checkOptions(options: ModelOptions): void {
  parse(shared, options, "the model options");
  for (const name of Object.keys(options.prices ?? {})) {
    if (!name.includes(":")) throw new SpecmillError("input", problems.badPriceName(name));
  }
}

/** The models that a choice names, in order. It reaches no server, so a mistake is found at once. */
export function parseChoice(choice: ModelChoice): Chain {
  const entries = [choice].flat().flatMap((one): (Named | Passed | typeof HOST)[] => {
    const given = typeof one === "string" || isChatModel(one) ? { model: one } : one;
    const { model, ...own } = parse(settings, given, "a model's settings");
    if (typeof model === "string") return model.split(",").map((name) => parseName(name.trim(), own));
    if (own.baseUrl === undefined && own.apiKey === undefined) return [{ ...own, chat: model }];
    throw new SpecmillError(
      "input",
      problems.badOption("a model's settings", "a LangChain chat model has its own baseUrl and apiKey"),
    );
  });
  const models = entries.filter((entry) => entry !== HOST);
  if (models.length === entries.length) return models;
  if (entries.length > 1) throw new SpecmillError("input", problems.hostInChain());
  return HOST;
}

function parseName(text: string, own: Omit<ModelSettings, "model">): Named | typeof HOST {
  if (text === HOST) return HOST;
  const [, prefix = "", name] = /^([^:]*)(?::(.*))?$/s.exec(text) ?? [];
  const provider = providers.find((known) => known.name === prefix);
  if (provider && (name === undefined || /^[^\s\p{Cc}]+$/u.test(name))) return { ...own, provider, name };

  const shown = new Secrets(process.env).hideInError(text);
  if (provider || prefix === "" || prefix === HOST) throw new SpecmillError("input", problems.badName(shown));
  throw new SpecmillError("input", problems.unknownProvider(shown, probablyMeant(shown)));
}

/** A model's name without its provider, a misspelt provider, or a slash in place of the colon. */
function probablyMeant(text: string): string | undefined {
  const family = providers.find((known) => known.families.test(text));
  if (family) return `${family.name}:${text}`;
  const [, prefix = "", name] = /^([^:/]*)(?:[:/](.*))?$/s.exec(text) ?? [];
  const meant = closest(prefix, [...providers.map((known) => known.name), HOST]);
  return meant && meant !== HOST && name ? `${meant}:${name}` : meant;
}

// Not `instanceof`: the command's bundle and a config file each have their own copy of LangChain.
function isChatModel(value: unknown): value is BaseChatModel {
  return ["invoke", "stream"].every((method) => typeof Reflect.get(Object(value), method) === "function");
}

function parse<T>(schema: z.ZodType<T>, value: unknown, what: string): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  throw new SpecmillError(
    "input",
    describeIssues(parsed.error).map((issue) => problems.badOption(what, issue)),
  );
}
