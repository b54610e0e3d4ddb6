import { isDeepStrictEqual } from "node:util";
import { defined } from "../core/defined.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { HOST } from "../models/model.ts";
import { parseChoice } from "../models/options.ts";
import { problems as modelProblems } from "../models/problems.ts";
import { answerProblem, saidIn } from "./gates/answers.ts";
import { declaredIn } from "./option-declaration.ts";
import { type ParsedAnswer, parseOptions, resumeOptions } from "./option-schemas.ts";
import { ANSWER_OPTIONS, type ResumeOptions, RUN_OPTIONS } from "./options.ts";
import { problems } from "./problems.ts";
import type { Resources } from "./resources.ts";
import type { Waiting } from "./result.ts";
import { findRun, type StoredRun } from "./run-record.ts";
import type { Settings } from "./state.ts";

/** What a call to `resume` comes to. */
export interface Resumption {
  /** The run's record, with what the call changes. */
  stored: StoredRun;
  /** With the token of its gate, so that no later gate can take it for its own. */
  answer?: ParsedAnswer;
}

/**
 * Works out a resume, and changes nothing. Whatever is wrong with it throws, so the run still waits at its gate.
 * Gives nothing for a run that has ended for good. `started` are the settings that the run began with.
 */
export async function planResumption(
  run: string,
  options: ResumeOptions,
  mill: Resources,
  started: Settings | undefined,
): Promise<Resumption | undefined> {
  const parsed = parseOptions(resumeOptions, options);
  const { budget, ...changed } = declaredIn(RUN_OPTIONS, parsed);
  const answer = declaredIn(ANSWER_OPTIONS, parsed);
  if (changed.model !== undefined) parseChoice(changed.model);
  const { record, stored } = await findRun(mill.store, run);
  const waiting = record.status === "waiting" ? stored.result.waiting : undefined;
  const answered = saidIn(answer).length > 0;
  if (answered && !waiting) {
    const has = record.status === "delivered" ? "been delivered" : "stopped";
    throw new SpecmillError("input", problems.notWaiting(run, has));
  }
  if (record.status === "delivered" || (record.status === "failed" && !stored.result.failure?.resumable))
    return undefined;
  checkResumable(run, stored, record.result !== undefined, mill);

  const overrides: Partial<Settings> = { ...stored.overrides, ...changed };
  // A mill that was not told of host mode must still take the reply, and ask for the next.
  if (
    answer.reply !== undefined &&
    waiting?.for === "reply" &&
    (await mill.models.choose(waiting.node, { ...started, ...overrides })) !== HOST
  )
    overrides.model = HOST;
  if (waiting?.for === "plan" && (answered || changed.yes) && answer.revise === undefined)
    overrides.dryRun = false;
  if (budget) overrides.budget = { ...started?.budget, ...overrides.budget, ...defined(budget) };
  if (!answered || !waiting) return { stored: { ...stored, overrides } };

  await checkAnswer(waiting, answer, { ...started, ...overrides }, mill);
  return {
    stored: { ...stored, overrides, answered: [...stored.answered, waiting.token] },
    answer: { ...answer, token: waiting.token },
  };
}

function checkResumable(
  run: string,
  { hosted, layout, result }: StoredRun,
  recorded: boolean,
  mill: Resources,
): void {
  if (hosted) throw new SpecmillError("input", problems.hosted(run));
  if (result.kind) mill.blueprints.entry(result.kind);
  if (recorded && !isDeepStrictEqual(layout, mill.layout))
    throw new SpecmillError(
      "input",
      problems.otherNodes(describeLayout(layout), describeLayout(mill.layout)),
    );
}

async function checkAnswer(
  waiting: Waiting,
  answer: ParsedAnswer,
  settings: Partial<Settings>,
  { replaced, models }: Resources,
): Promise<void> {
  const problem = answerProblem(waiting, answer);
  if (problem) throw new SpecmillError("input", problem);
  const losses =
    waiting.for === "plan" && answer.approve !== undefined
      ? waiting.risks.filter(({ losesData }) => losesData)
      : [];
  if (losses.length > 0 && !settings.allowDataLoss)
    throw new SpecmillError("input", problems.losesData(losses.map(({ summary }) => summary)));
  const needsArchitect =
    answer.revise !== undefined && waiting.for !== "node" && !replaced.includes("architect");
  if (needsArchitect && (await models.choose("architect", settings)).length === 0)
    throw new SpecmillError("unavailable", modelProblems.none("architect"));
}

function describeLayout(layout: string[]): string {
  return layout.length === 0 ? "no custom nodes" : `the nodes: ${layout.join("; ")}`;
}
