import { type Action, ADMIN, PUBLIC, SIGNED_IN } from "../syntax/vocabulary.ts";
import type { Entity, Transition } from "./domain.ts";

export type Reach = "all" | "own" | "none";

/** Whether a list of grantees covers a role. `public` as the role is someone who is not signed in. */
export function covers(grantees: string[], role: string): boolean {
  return (
    role === ADMIN ||
    grantees.some((name) => name === role || name === PUBLIC || (name === SIGNED_IN && role !== PUBLIC))
  );
}

/** The rows on which a role may act. */
export function reachOf({ access }: Entity, action: Action, role: string): Reach {
  if (covers(access[action].all, role)) return "all";
  return covers(access[action].own, role) ? "own" : "none";
}

/** The rows that a role may move along a transition. A role that it names need only be able to read them. */
export function transitionReach(entity: Entity, { by }: Transition, role: string): Reach {
  const update = reachOf(entity, "update", role);
  if (!by) return update;
  if (!covers(by, role)) return "none";
  return update === "none" ? reachOf(entity, "read", role) : update;
}
