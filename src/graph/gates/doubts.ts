import { previousDelivery } from "../../agents/out-folder.ts";
import type { Blueprint } from "../../core/blueprint.ts";
import type { GraphContext } from "../node-context.ts";
import type { RunState } from "../state.ts";
import { passedBy } from "./answers.ts";

/** Asks what a change since the last delivery meant, and gives the spec with the answers in it. */
export async function settleDoubts(
  blueprint: Blueprint,
  state: RunState,
  context: GraphContext,
): Promise<Pick<RunState, "spec" | "draft">> {
  let { spec, draft } = state;
  const previous = blueprint.doubts && (await previousDelivery(state, blueprint));
  const doubts = (previous && (await blueprint.doubts?.(spec, previous.spec))) ?? [];
  if (doubts.length === 0) return { spec, draft };

  const questions = doubts.map(({ question, assumption }) => ({ question, assumption }));
  const said = state.settings.dryRun
    ? undefined
    : context.gate({ for: "questions", questions }, [spec, questions]);
  // Only a yes changes anything, but whatever else was said stays on record.
  if (said?.answer !== undefined)
    context.decide({ summary: `The questions were answered: ${said.answer}`, reason: passedBy(said) });
  doubts.forEach(({ question, assumption, ifSo }, index) => {
    const isSo = saysYes(said?.answer ?? "", index + 1);
    if (isSo) [spec, draft] = [ifSo(spec), ifSo(draft)];
    context.decide({
      summary: `${question} ${isSo ? "Yes." : assumption}`,
      reason: passedBy(said, state.settings.yes ? "--yes" : "--dry-run"),
    });
  });
  return { spec, draft };
}

/** A plain "yes" answers every question. Otherwise each has its number: "1. yes 2. no". */
function saysYes(answer: string, number: number): boolean {
  const numbered = new Map(
    [...answer.matchAll(/\b(\d+)\W+([a-z]+)/gi)].map(([, key, word]) => [Number(key), word]),
  );
  return /^y(es)?\b/i.test(/^\W*\d/.test(answer) ? (numbered.get(number) ?? "") : answer);
}
