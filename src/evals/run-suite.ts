import { rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import { z } from "zod";
import { Catalogue, type CatalogueEntry } from "../agents/catalogue.ts";
import { fingerprint } from "../core/fingerprint.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { type MillOptions, millOptionsIn, mistakesIn } from "../graph/mill-options.ts";
import { parseOptions } from "../graph/option-schemas.ts";
import { defaultHome } from "../store/home.ts";
import { readInput } from "../workspace/input/read-input.ts";
import { type Baseline, comparisonsOf, readBaseline } from "./baseline.ts";
import { readCached, writeWhole } from "./json-files.ts";
import { problems } from "./problems.ts";
import { readRecordings, writeRecordings } from "./recordings.ts";
import type { CaseResult, EvalReport } from "./results.ts";
import { type RepetitionResult, runRepetition } from "./run-repetition.ts";
import { summarise } from "./statistics.ts";
import type { Case } from "./suite/cases.ts";
import { loadSuite } from "./suite/load.ts";
import type { Provider, Suite } from "./suite/suite.ts";
import { providerOf, type Variant, variantsOf } from "./variants.ts";

/** The options of each case's mill, but for its store, and those of the run. `home` holds the cache. */
export interface SuiteOptions extends MillOptions {
  /** In place of the suite's. */
  providers?: Provider[];
  repeat?: number;
  /** Only cases whose description matches this regular expression. */
  filter?: string;
  /** Only cases with one of these tags. `!tag` leaves those with the tag out. */
  tags?: string[];
  /** How many cases run at once. 4 by default, and 32 with `workers`. */
  concurrency?: number;
  /** Has the workers of the PostgreSQL store run the cases. */
  workers?: boolean;
  /** Whether replies are cached. By default they are, unless the model was passed in as an object. */
  cache?: boolean;
  /** Keeps the cases that an interrupted run of the same suite had finished. */
  resume?: boolean;
  /** Saves the replies beside the suite. */
  record?: boolean;
  /** Replays the saved replies, and asks no model. */
  frozen?: boolean;
  /** The folder through which the host gets prompts and gives replies. */
  replies?: string;
  /** An earlier report, or its JSON file. */
  baseline?: string | Baseline;
  /** How far the pass rate may fall from the baseline's, from 0 to 1. With it, failures alone do not count. */
  threshold?: number;
  signal?: AbortSignal;
  onCase?(result: CaseResult, progress: { done: number; total: number }): void;
}

const ownOptions = z.object({
  repeat: z.int().min(1).max(100).optional(),
  concurrency: z.int().min(1).max(256).optional(),
  threshold: z.number().min(0).max(1).optional(),
  providers: z.array(z.unknown()).optional(),
  filter: z.string().optional(),
  tags: z.array(z.string()).optional(),
  replies: z.string().optional(),
});

export async function evaluate(
  given: string | Suite,
  options: SuiteOptions,
  builtIn: readonly CatalogueEntry[],
): Promise<EvalReport> {
  const { repeat, concurrency, threshold } = parseOptions(ownOptions, options);
  const mistakes = mistakesIn(millOptionsIn(options));
  if (mistakes.length > 0) throw new SpecmillError("input", mistakes);
  const catalogue = new Catalogue(builtIn, options.blueprints);
  const suite = await loadSuite(given, catalogue);
  const cases = select(suite.cases, options);
  const baseline = options.baseline === undefined ? undefined : await readBaseline(options.baseline);
  const recordingsFile =
    typeof given === "string" ? `${given.replace(/\.[^./\\]+$/, "")}.replies.jsonl` : undefined;
  if (threshold !== undefined && !baseline)
    throw new SpecmillError("input", problems.invalid("a threshold needs a baseline"));
  if (options.record && (options.frozen || !recordingsFile))
    throw new SpecmillError(
      "input",
      problems.invalid("only a live run of a suite in a file can be recorded"),
    );

  const recordings = options.frozen ? await readRecordings(recordingsFile) : undefined;
  const recorded = [...new Set(recordings?.map(({ provider }) => provider))].map((label) => ({
    label,
    model: [],
  }));
  const variants = variantsOf(
    suite,
    options.providers ?? (recorded.length > 0 ? recorded : suite.providers),
    options,
  );
  const grader = suite.grader && providerOf(suite.grader, options);
  const home = join(options.home ?? defaultHome(), "evals");
  const sources = {
    recordings,
    cache: options.cache,
    cacheFolder: join(home, "cache"),
    replies: resolve(options.replies ?? join(home, "host")),
  };
  const repeats = Array.from({ length: repeat ?? suite.repeat ?? 1 }, (_, index) => index + 1);
  const work = cases.flatMap((test) =>
    variants.flatMap((variant) => repeats.map((n) => ({ test, variant, n }))),
  );
  const progress = join(
    home,
    "progress",
    fingerprint([resolve(suite.folder), suite.description]).slice(0, 16),
  );

  async function runOne(
    test: Case,
    variant: Variant,
    n: number,
    signal: AbortSignal,
  ): Promise<RepetitionResult> {
    const file = join(
      progress,
      `${fingerprint([test, await contentOf(test), variant.label, variant.identity, variant.options.prompts, n, options.frozen])}.json`,
    );
    const earlier = options.resume ? await readCached<RepetitionResult>(file) : undefined;
    if (earlier) return earlier;
    const repetition = { ...suite, test, variant, repeat: n, grader: grader || undefined, sources };
    const sent = await workers?.run(repetition, signal);
    const finished = typeof sent === "object" ? sent : await runRepetition(repetition, builtIn, signal);
    if (typeof sent === "string") finished.result.diagnostics.push(problems.ranHere(sent));
    if (isJudged(finished)) await writeWhole(file, JSON.stringify(finished));
    return finished;
  }

  const workers = options.workers
    ? await (await import("./fan-out.ts")).openFanOut(options, catalogue)
    : undefined;
  let done = 0;
  const all = await inParallel(
    work,
    concurrency ?? (workers ? 32 : 4),
    options.signal,
    async ({ test, variant, n }, signal) => {
      const finished = await runOne(test, variant, n, signal);
      options.onCase?.(finished.result, { done: ++done, total: work.length });
      return finished;
    },
  ).finally(() => workers?.close());
  const judged = all.filter(isJudged);
  if (options.record && recordingsFile)
    await writeRecordings(
      recordingsFile,
      judged.map(({ trial }) => trial),
      judged.flatMap((one) => one.recorded),
    );
  if (judged.length === all.length) await rm(progress, { recursive: true, force: true });
  return reportOf(suite.description, variants, all, baseline, threshold);
}

/** What a case's files hold, so that one that has been edited is run again. */
function contentOf({ input, options }: Case): Promise<unknown> {
  return readInput({ ...options, input }).catch(() => null);
}

function isJudged({ result }: RepetitionResult): boolean {
  return result.status === "passed" || result.status === "failed";
}

function select(cases: Case[], { filter = "", tags = [] }: SuiteOptions): Case[] {
  let pattern: RegExp;
  try {
    pattern = new RegExp(filter, "i");
  } catch {
    throw new SpecmillError("input", problems.invalid(`the filter "${filter}" is not a regular expression`));
  }
  const wanted = tags.filter((tag) => !tag.startsWith("!"));
  const selected = cases.filter(
    (test) =>
      pattern.test(test.description) &&
      (wanted.length === 0 || wanted.some((tag) => test.tags.includes(tag))) &&
      !test.tags.some((tag) => tags.includes(`!${tag}`)),
  );
  if (selected.length === 0) throw new SpecmillError("input", problems.noCases(cases.length));
  return selected;
}

/** In order, at most `width` at once. After an exception or an abort, it throws once all have stopped. */
async function inParallel<T, R>(
  items: T[],
  width: number,
  signal: AbortSignal | undefined,
  work: (item: T, signal: AbortSignal) => Promise<R>,
): Promise<R[]> {
  const failed = new AbortController();
  const stop = AbortSignal.any([failed.signal, ...(signal ? [signal] : [])]);
  const [results, queue] = [new Array<R>(items.length), items.entries()];
  const worker = async (): Promise<void> => {
    for (const [index, item] of queue) if (!stop.aborted) results[index] = await work(item, stop);
  };
  await Promise.all(
    Array.from({ length: width }, () => worker().catch((error: unknown) => failed.abort(error))),
  );
  stop.throwIfAborted();
  return results;
}

function reportOf(
  description: string,
  variants: Variant[],
  all: RepetitionResult[],
  baseline: Baseline | undefined,
  threshold: number | undefined,
): EvalReport {
  const cases = all.map(({ result }) => result);
  const labels = variants.map(({ label }) => label);
  const of = (status: CaseResult["status"]): number => cases.filter((one) => one.status === status).length;
  const comparisons = comparisonsOf(labels, cases, baseline);
  const regressed =
    baseline !== undefined && comparisons.some(({ difference }) => -difference > (threshold ?? 0) + 1e-9);
  // A threshold excuses failures only as far as there is something to compare them with.
  const excused = threshold !== undefined && comparisons.every(({ paired }) => paired > 0);
  return {
    version: 1,
    description,
    ok: all.every(isJudged) && !regressed && (of("failed") === 0 || excused),
    passed: of("passed"),
    failed: of("failed"),
    errors: of("error"),
    regressed,
    variants: labels.map((label) =>
      summarise(
        label,
        cases.filter(({ variant }) => variant === label),
      ),
    ),
    comparisons,
    pending: [
      ...new Map(all.flatMap(({ pending }) => pending).map((prompt) => [prompt.id, prompt])).values(),
    ],
    cases,
  };
}
