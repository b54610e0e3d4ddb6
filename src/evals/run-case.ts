import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { CatalogueEntry } from "../agents/catalogue.ts";
import type { Check } from "../core/check.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { NewMemory } from "../core/memory.ts";
import { messageOf, SpecmillError } from "../core/specmill-error.ts";
import type { Arrangement } from "../graph/custom/arrange.ts";
import { type Mill, openMill } from "../graph/mill.ts";
import type { MillOptions } from "../graph/mill-options.ts";
import type { Result } from "../graph/result.ts";
import type { RunState } from "../graph/state.ts";
import type { Models } from "../models/model.ts";
import { deliveryOf, type JudgeContext, judgeOf, typeOf } from "./assertions.ts";
import { arrangeCase } from "./case-graph.ts";
import type { AssertionResult, CaseResult } from "./results.ts";
import { gradeByRubric } from "./rubric.ts";
import type { Case } from "./suite/cases.ts";
import type { Assertion } from "./suite/schema.ts";
import type { Subject } from "./suite/suite.ts";
import type { Transcript } from "./transcript.ts";

export interface CaseSetting {
  options: MillOptions;
  builtIn: readonly CatalogueEntry[];
  memories: NewMemory[];
  folder: string;
  transcript: Transcript;
  models: Models;
  grader: Models;
  signal: AbortSignal;
}

/** The run stopped, but because of what the model wrote or how much it took. That is a failure, not an outage. */
const MODELS_OWN_FAULTS = ["model/invalid-replies", "model/refused", "model/over-budget"];

/** Runs one case in a store of its own, with no folder, and judges it. */
export async function runCase(
  test: Case,
  setting: CaseSetting,
): Promise<Omit<CaseResult, "variant" | "repeat">> {
  const { transcript, signal } = setting;
  const hidden = new Map<number, Check>();
  const { subject, result } = await inOwnMill(test, setting, hidden, (mill, before) =>
    observe(test, mill, setting, before),
  );
  signal.throwIfAborted();

  const { cause } = result.failure ?? {};
  const outage =
    cause === "error" ||
    (cause === "unavailable" && !result.diagnostics.some(({ code }) => MODELS_OWN_FAULTS.includes(code)));
  const diagnostics: Diagnostic[] = result.diagnostics.filter(({ code }) => code !== "note");
  const assertions: CaseResult["assertions"] = [];
  let judged = !outage;
  const context: JudgeContext = {
    folder: setting.folder,
    grade: (rubric, work) => gradeByRubric(rubric, work, setting.grader, signal),
  };
  for (const [index, assertion] of outage ? [] : test.assert.entries()) {
    try {
      assertions.push(await judge(assertion, subject, hidden.get(index), context));
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof SpecmillError)) throw error;
      diagnostics.push(...error.diagnostics);
      judged = false;
    }
  }

  const passed = judged && assertions.every(({ pass }) => pass);
  const clean =
    subject.repairs <= (test.agent === "repair" ? 1 : 0) &&
    !transcript.exchanges.some((exchange) => exchange.retry);
  return {
    description: test.description,
    tags: test.tags,
    status: transcript.pending.length > 0 ? "pending" : judged ? (passed ? "passed" : "failed") : "error",
    assertions,
    repairs: subject.repairs,
    firstTry: passed && clean,
    usage: subject.usage,
    milliseconds: subject.milliseconds,
    diagnostics,
    exchanges: transcript.exchanges,
  };
}

async function inOwnMill<T>(
  test: Case,
  setting: CaseSetting,
  hidden: Map<number, Check>,
  use: (mill: Mill, before: Result | undefined) => Promise<T>,
): Promise<T> {
  const home = await mkdtemp(join(tmpdir(), "specmill-eval-"));
  // Nothing that is shared: not the user's store, and not their vector index.
  const own = {
    home,
    databaseUrl: undefined,
    pool: undefined,
    vectors: undefined,
    qdrant: false as const,
    search: false as const,
  };
  try {
    const before = test.change === undefined ? undefined : await deliverInput(test, setting, own);
    const overrides = {
      models: setting.models,
      arrangement: (whole: Arrangement) => arrangeCase(test, whole, hidden),
    };
    const mill = await openMill({ ...setting.options, ...own }, setting.builtIn, overrides);
    try {
      for (const memory of setting.options.memory === false ? [] : setting.memories)
        await mill.memory.remember(memory);
      return await use(mill, before);
    } finally {
      await mill.close();
    }
  } finally {
    await rm(home, { recursive: true, force: true });
  }
}

/** What a change starts from. It is a spec of the suite's, so it is neither run nor shown to a model. */
async function deliverInput(
  { options, input }: Case,
  { builtIn, signal, options: given }: CaseSetting,
  own: MillOptions & { home: string },
): Promise<Result> {
  const mill = await openMill({ blueprints: given.blueprints, memory: false, ...own }, builtIn);
  try {
    const result = await mill.start({
      ...options,
      input,
      out: join(own.home, "delivered"),
      yes: true,
      frozen: true,
      verify: "static",
      signal,
    });
    if (result.status !== "delivered") throw new SpecmillError("input", result.diagnostics);
    return result;
  } finally {
    await mill.close();
  }
}

async function observe(
  test: Case,
  mill: Mill,
  { transcript, signal }: CaseSetting,
  before: Result | undefined,
): Promise<{ subject: Subject; result: Result }> {
  const { options, input, change } = test;
  let result = await mill.start({
    ...options,
    ...(before?.out ? { input: { path: before.out }, change } : { input }),
    signal,
  });
  // No suite allows a loss of data, so such a case ends undelivered.
  while (
    result.waiting &&
    !(result.waiting.for === "plan" && result.waiting.risks.some(({ losesData }) => losesData))
  ) {
    const answers = result.waiting.for === "questions" && test.answer !== undefined;
    const said = answers ? { answer: test.answer } : { approve: result.waiting.token };
    result = await mill.resume(result.run, { ...said, by: "agent", signal });
  }
  const state: Partial<RunState> = (await mill.graph.getState({ configurable: { thread_id: result.run } }))
    .values;
  const { status, kind, spec, requirements, checks, diagnostics, usage } = result;
  const spent = Object.entries(result.nodes).reduce(
    (sum, [node, { milliseconds }]) => sum + (node === "grading" ? 0 : milliseconds),
    0,
  );
  const subject: Subject = {
    ...{ status, kind, spec, requirements, checks, diagnostics, usage },
    ...(before && { previous: before.spec }),
    samples: (state.samples ?? []).map(({ text, expect }) => ({ text, expect })),
    assumptions: state.assumptions ?? [],
    questions: state.answers?.questions ?? state.questions ?? [],
    acceptance: state.authored?.checks ?? [],
    files: Object.fromEntries(result.files.map(({ path, content = "" }) => [path, content])),
    repairs:
      transcript.exchanges.filter(({ prompt, retry }) => /^(repair|amend)@/.test(prompt) && !retry).length -
      Number(before !== undefined),
    milliseconds: spent + transcript.savedMilliseconds,
    vars: test.vars,
  };
  return { subject, result };
}

async function judge(
  assertion: Assertion,
  subject: Subject,
  ran: Check | undefined,
  context: JudgeContext,
): Promise<AssertionResult> {
  const { name, negated } = typeOf(assertion);
  const { type, value = assertion.path ?? assertion.threshold ?? assertion.matches } = assertion;
  const head = {
    type,
    ...(typeof value === "function" || value === undefined ? {} : { value }),
    ...(name === "llm-rubric" && { modelGraded: true as const }),
  };
  const general = await judgeOf(assertion, context);
  try {
    if (general) {
      const { pass, reason, undelivered } = await general(subject);
      return { ...head, pass: pass !== negated, reason, ...(undelivered && { undelivered }) };
    }
  } catch (error) {
    if (error instanceof SpecmillError) throw error;
    return { ...head, pass: false, reason: `It could not be judged: ${messageOf(error)}` };
  }
  // What could not be run has shown nothing, so it fails also when it is negated.
  if (!ran || ran.status === "skipped") {
    if (ran?.detail === undefined && subject.status !== "delivered")
      return { ...head, pass: false, ...deliveryOf(subject) };
    const reason = ran?.detail ?? `Nothing of the kind "${subject.kind}" was built that can run it.`;
    return { ...head, pass: false, reason };
  }
  return { ...head, pass: (ran.status === "passed") !== negated, reason: ran.detail };
}
