import type { Wish } from "../core/blueprint.ts";
import { count } from "../core/count.ts";
import { fence } from "../core/fence.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import type { RunState, Update } from "../graph/state.ts";
import type { Context } from "./context.ts";
import { problems } from "./problems.ts";

/** Has the architect add what an imported spec's source asks for in prose. If no model answers, the spec builds without it. */
export async function meetWishes(
  wishes: Wish[],
  state: RunState,
  context: Context,
  design: (state: RunState) => Promise<Update>,
): Promise<Update> {
  if (wishes.length === 0) return {};
  // The README gets `why`, so it holds nothing of an outage, such as a server's address.
  const goWithout = (reason: string, why = reason): Update => {
    context.decide({ summary: `Go on without ${count(wishes.length, "requirement")} in prose`, reason });
    const known = new Set(state.leftOut.map(({ text }) => text));
    return {
      leftOut: [
        ...state.leftOut,
        ...wishes.flatMap(({ text }) =>
          known.has(text) ? [] : { text, why: `Not covered. ${why}`, cause: "not-covered" as const },
        ),
      ],
      diagnostics: wishes.map(({ text, place }) => ({ ...problems.notCovered(text, reason), ...place })),
    };
  };
  if (!(await context.canAsk())) return goWithout("It needs a model: choose one with --model.");

  const added = wishes.map((wish, index) => ({ ...wish, id: `R${state.requirements.length + index + 1}` }));
  const requirements = [...state.requirements, ...added.map(({ id, text }) => ({ id, text }))];
  const wanted = added.map(({ id, text, attached = {} }) =>
    [
      `${id} is new, and needs its coverage: ${text}`,
      ...Object.entries(attached).map(([name, content]) => `${name} is:\n${fence(content)}`),
    ].join("\n"),
  );
  const feedback = { from: "person", problems: wanted, about: wishes.map(({ text }) => text) };
  try {
    return { ...(await design({ ...state, requirements, feedback })), requirements };
  } catch (error) {
    if (!(error instanceof SpecmillError) || context.signal.aborted) throw error;
    return goWithout(error.message, "It needs a model, and none answered.");
  }
}
