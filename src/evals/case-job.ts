import { basename, join } from "node:path";
import type { Catalogue, CatalogueEntry } from "../agents/catalogue.ts";
import type { NewMemory } from "../core/memory.ts";
import type { Source } from "../core/source.ts";
import { limited, parseLimits } from "../graph/limits.ts";
import type { MillOptions } from "../graph/mill-options.ts";
import { HOST } from "../models/model.ts";
import { defaultHome } from "../store/home.ts";
import type { AcquireSlot } from "../store/rate-limiter.ts";
import { readInput } from "../workspace/input/read-input.ts";
import { typeOf } from "./assertions.ts";
import { isOf, type Recording } from "./recordings.ts";
import { idOf, type Repetition, type RepetitionResult, runRepetition } from "./run-repetition.ts";
import type { Case } from "./suite/cases.ts";
import type { Provider } from "./suite/suite.ts";
import { providerOf, type Variant } from "./variants.ts";

/**
 * A repetition as JSON, with the content of its files, for a worker that shares no disk. Models are
 * given by name.
 */
export interface CaseJob {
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

/** The job, or the reason why this repetition can run only in this process. */
export async function toCaseJob(repetition: Repetition, catalogue: Catalogue): Promise<CaseJob | string> {
  const { test, variant, repeat, grader, memories, sources } = repetition;
  for (const { given, models } of sources.recordings ? [] : [variant, ...(grader ? [grader] : [])]) {
    if (typeof given === "object" && ("model" in given || JSON.stringify(given).includes('"apiKey":')))
      return "its model is an object, or has a key of its own";
    if (given !== undefined && (await models.choose("analyst")) === HOST) return "its model is the host";
  }
  if (
    test.assert.some(
      ({ type, value }) =>
        typeOf({ type }).name === "javascript" && (typeof value !== "string" || value.startsWith("file://")),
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
    recordings: sources.recordings?.filter((recording) => isOf(idOf(repetition), recording)),
  };
}

/** Runs a job with the worker's own options, and within the rate limits that all workers share. */
export function runCaseJob(
  job: CaseJob,
  base: MillOptions,
  builtIn: readonly CatalogueEntry[],
  acquireSlot: AcquireSlot,
  signal: AbortSignal,
): Promise<RepetitionResult> {
  const { test, repeat, memories, recordings, cache } = job;
  const served = (given: Provider | undefined) => {
    const found = providerOf(given, base);
    return { ...found, models: limited(found.models, parseLimits(base.limits), acquireSlot) };
  };
  const own = served(job.variant.given);
  const variant = { ...own, ...job.variant, options: { ...own.options, ...job.variant.options } };
  const home = join(base.home ?? defaultHome(), "evals");
  const sources = { recordings, cache, cacheFolder: join(home, "cache"), replies: join(home, "host") };
  const grader = job.grader === undefined ? undefined : served(job.grader);
  return runRepetition({ test, variant, repeat, grader, sources, memories, folder: home }, builtIn, signal);
}
