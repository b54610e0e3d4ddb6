import { type Caller, type Grantee, type Grants, isAmong, type Policy, reachOf } from "./access.js";
import { Problem } from "./problem.js";
import type { Circumstances } from "./rules.js";

export interface Transition<State extends string, Facts> {
  from: State;
  to: State;
  /** Left out: whoever may update the row. */
  by?: Grantee[];
  guard?: { text: string; holds(row: Facts, circumstances: Circumstances): boolean };
}

/** The rows that a caller may try to move. A role that a transition names need only be able to read them. */
export function grantsToMove(caller: Caller, policy: Policy): Grants {
  return reachOf(caller, policy.update) === "none" ? policy.read : policy.update;
}

export interface Move<State, Facts> {
  from: State;
  to: State;
  row: Facts;
  caller: Caller;
  circumstances: Circumstances;
}

/** Refuses a move that no transition allows. */
export function allowMove<State extends string, Facts>(
  transitions: Transition<State, Facts>[],
  policy: Policy,
  { from, to, row, caller, circumstances }: Move<State, Facts>,
): void {
  const legal = transitions.filter((transition) => transition.from === from && transition.to === to);
  if (legal.length === 0) throw new Problem(400, `There is no transition from "${from}" to "${to}".`);

  const permitted = legal.filter(({ by }) =>
    by ? isAmong(caller, by) : reachOf(caller, policy.update) !== "none",
  );
  if (permitted.length === 0)
    throw new Problem(caller.id === null ? 401 : 403, `You may not move this to "${to}".`);

  if (permitted.some(({ guard }) => guard?.holds(row, circumstances) ?? true)) return;
  throw new Problem(
    400,
    `Moving to "${to}" needs: ${permitted.map(({ guard }) => guard?.text).join(", or ")}`,
  );
}
