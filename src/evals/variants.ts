import { fingerprint } from "../core/fingerprint.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import type { MillOptions } from "../graph/mill-options.ts";
import type { Models } from "../models/model.ts";
import { createModels } from "../models/models.ts";
import { problems } from "./problems.ts";
import type { LoadedSuite } from "./suite/load.ts";
import type { Provider } from "./suite/suite.ts";
import type { Identity } from "./transcript.ts";

/** One cell of the matrix: a model, a set of prompts, and memory on or off. */
export interface Variant {
  label: string;
  provider: string;
  /** The label without the model. */
  setting: string;
  /** The model as the suite names it. */
  given?: Provider;
  options: MillOptions;
  models: Models;
  identity: Identity;
}

export function variantsOf(
  suite: LoadedSuite,
  providers: Provider[] | undefined,
  base: MillOptions,
): Variant[] {
  const variants = (providers ?? [undefined]).flatMap((given) => {
    const { provider, options, models, identity } = providerOf(given, base);
    return (suite.prompts ?? [undefined]).flatMap((prompts) =>
      (suite.memory ?? [undefined]).map((memory): Variant => {
        const setting = [prompts?.label, memory !== undefined && `memory ${memory ? "on" : "off"}`]
          .filter(Boolean)
          .join(" · ");
        // With nothing to recall, a search would only load a model for nothing.
        const remembers = memory ?? (suite.memories.length > 0 && base.memory !== false);
        const own = { ...options, prompts: { ...base.prompts, ...prompts?.prompts }, memory: remembers };
        return {
          label: [provider, setting].filter(Boolean).join(" · "),
          provider,
          setting,
          given,
          options: own,
          models,
          identity,
        };
      }),
    );
  });
  const twice = variants.find(
    ({ label }, index) => variants.findIndex((other) => other.label === label) < index,
  );
  if (twice)
    throw new SpecmillError("input", problems.invalid(`two variants have the label "${twice.label}"`));
  return variants;
}

/** A provider of the suite answers for every agent. With none, the mill's own choice does. */
export function providerOf(
  given: Provider | undefined,
  base: MillOptions,
): Pick<Variant, "provider" | "given" | "options" | "models" | "identity"> {
  const named = typeof given === "string" ? { id: given } : given;
  const chosen =
    named &&
    ("id" in named ? ("config" in named ? { ...named.config, model: named.id } : named.id) : named.model);
  const options = chosen === undefined ? base : { ...base, model: chosen, models: undefined };
  const own = typeof base.model === "string" ? base.model : "default";
  const provider = (named && "label" in named && named.label) || (named && "id" in named ? named.id : own);
  const choices = [options.model, ...Object.values(options.models ?? {})].flat();
  const passedIn = choices.some(
    (choice) => isChatModel(choice) || isChatModel(Reflect.get(Object(choice), "model")),
  );
  const identity = {
    passedIn,
    settings: fingerprint([provider, choices, options.effort, process.env.OPENAI_BASE_URL]),
  };
  return { provider, given, options, models: createModels(options), identity };
}

function isChatModel(choice: unknown): boolean {
  return typeof Reflect.get(Object(choice), "invoke") === "function";
}
