import { basename, join } from "node:path";
import type { Catalogue, CatalogueEntry } from "../agents/catalogue.ts";
import type { NewMemory } from "../core/memory.ts";
import type { Source } from "../core/source.ts";
import { limited, parseLimits } from "../graph/limits.ts";
import type { MillOptions } from "../graph/mill-options.ts";
import { HOST } from "../models/model.ts";
import { defaultHome } from "../store/home.ts";
import type { TakeTurn } from "../store/rate-limiter.ts";
import { readInput } from "../workspace/input/read-input.ts";
import { isOf, type Recording } from "./recordings.ts";
import { type Finished, runTrial, type TrialSetting, trialOf } from "./run-trial.ts";
import type { Case } from "./suite/cases.ts";
import type { Provider } from "./suite/suite.ts";
import { providerOf, type Variant } from "./variants.ts";

/** A trial as JSON, with the content of its files, for a worker that shares no disk. Models go by name. */
export interface Parcel {
  test: Case;
  repeat: number;
  variant: Pick<Variant, "label" | "provider" | "setting" | "given"> & {
    options: Pick<MillOptions, "prompts" | "memory">;
  };
  grader?: Provider;
  memories: NewMemory[];
  recordings?: Recording[];
  cache?: boolean;
}

/** The parcel, or why this trial cannot leave the machine. */
export async function pack(setting: TrialSetting, catalogue: Catalogue): Promise<Parcel | string> {
  const { test, variant, repeat, grader, memories, sources } = setting;
  for (const { given, models } of sources.recordings ? [] : [variant, ...(grader ? [grader] : [])]) {
    if (typeof given === "object" && ("model" in given || JSON.stringify(given).includes('"apiKey":')))
      return "its model is an object, or has a key of its own";
    if (given !== undefined && (await models.choose("analyst")) === HOST) return "its model is the host";
  }
  if (
    test.assert.some(
      ({ type, value }) =>
        type.endsWith("javascript") && (typeof value !== "string" || value.startsWith("file://")),
    )
  )
    return "an assertion is a function or a module";
  const given = await readInput({
    ...test.options,
    input: test.input,
    companions: catalogue.companions,
  }).catch(() => undefined);
  if (!given || given.folder || given.sources.some(({ name, picture }) => picture || basename(name) !== name))
    return "its input is more than text files of one folder";

  const content = ({ text, name }: Source) => ({ text, name });
  const plain = given.samples.filter(({ output }) => !output);
  const options: Case["options"] = {
    ...test.options,
    accept: plain.filter(({ expect }) => expect === "accept").map(content),
    reject: plain.filter(({ expect }) => expect === "reject").map(content),
    examples: given.samples.flatMap((input) =>
      input.output ? { input: content(input), output: content(input.output) } : [],
    ),
  };
  const {
    label,
    provider,
    setting: rest,
    options: { prompts, memory },
  } = variant;
  return {
    ...{ repeat, memories, cache: sources.cache, grader: grader?.given },
    test: { ...test, input: given.sources.map(content), options },
    variant: { label, provider, setting: rest, given: variant.given, options: { prompts, memory } },
    recordings: sources.recordings?.filter((recording) => isOf(trialOf(setting), recording)),
  };
}

/** Runs a parcel with a worker's own options, and within the limits that all workers share. */
export function runParcel(
  parcel: Parcel,
  base: MillOptions,
  builtIn: readonly CatalogueEntry[],
  takeTurn: TakeTurn,
  signal: AbortSignal,
): Promise<Finished> {
  const { test, repeat, memories, recordings, cache } = parcel;
  const served = (given: Provider | undefined) => {
    const found = providerOf(given, base);
    return { ...found, models: limited(found.models, parseLimits(base.limits), takeTurn) };
  };
  const own = served(parcel.variant.given);
  const variant = { ...own, ...parcel.variant, options: { ...own.options, ...parcel.variant.options } };
  const home = join(base.home ?? defaultHome(), "evals");
  const sources = { recordings, cache, cacheFolder: join(home, "cache"), replies: join(home, "host") };
  const grader = parcel.grader === undefined ? undefined : served(parcel.grader);
  return runTrial({ test, variant, repeat, grader, sources, memories, folder: home }, builtIn, signal);
}
