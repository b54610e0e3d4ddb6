import type { Risk } from "../../../core/blueprint.ts";
import { reachOf, transitionReach } from "../model/access.ts";
import type { Domain, Entity } from "../model/domain.ts";
import type { Action } from "../syntax/vocabulary.ts";
import { ACTIONS, PUBLIC } from "../syntax/vocabulary.ts";
import type { Pairing } from "./pairing.ts";

export const REACHES = ["none", "own", "all"];

/** What a change lays open of the rows that are there, a sentence each. */
export function exposures({ before, after, entities, columns }: Pairing): string[] {
  const signUp =
    after.signUp !== undefined && after.signUp !== before.signUp
      ? [`Anyone can now sign up as ${after.signUp}.`]
      : [];
  const inEntities = [...entities].flatMap(([entity, old]) => [
    ...entity.columns
      .filter((column) => columns.get(column)?.secret && !column.secret)
      .map(({ name }) => `${entity.name}.${name} was secret, and is now returned.`),
    ...[PUBLIC, ...before.roles.filter((role) => after.roles.includes(role))].flatMap((role) => {
      const wider = ACTIONS.filter(
        (action) =>
          REACHES.indexOf(reachOf(entity, action, role)) > REACHES.indexOf(reachOf(old, action, role)),
      );
      return wider.length > 0 ? `${role} may ${wider.join(", ")} more of ${entity.name} than before.` : [];
    }),
  ]);
  return [...signUp, ...inEntities];
}

/** What strangers can do to a service, a sentence each. Anyone who can sign up counts as one. */
export function openAccess({ entities, signUp }: Domain): Risk[] {
  const risk = (level: Risk["level"], what: string, open: Entity[]): Risk[] =>
    open.length > 0 ? [{ level, summary: `${what} ${open.map(({ name }) => name).join(", ")}.` }] : [];
  const openTo = (role: string, action: Action): Entity[] =>
    entities.filter((entity) => reachOf(entity, action, role) === "all");
  const movable = (role: string): Entity[] =>
    entities.filter((entity) =>
      entity.workflow?.transitions.some((one) => one.by && transitionReach(entity, one, role) === "all"),
    );
  const toPublic = [
    ...risk("high", "public may delete every row of", openTo(PUBLIC, "delete")),
    ...risk("high", "public may update every row of", openTo(PUBLIC, "update")),
    ...risk("high", "public may change the state of every row of", movable(PUBLIC)),
    ...risk("medium", "public may create", openTo(PUBLIC, "create")),
    ...risk("low", "public may read every row of", openTo(PUBLIC, "read")),
  ];
  if (signUp === undefined) return toPublic;
  const anyone = `Anyone can sign up as ${signUp}, and may then`;
  const beyondPublic = (action: Action): Entity[] =>
    openTo(signUp, action).filter((entity) => reachOf(entity, action, PUBLIC) !== "all");
  const unguarded = entities.filter((entity) =>
    ACTIONS.every((action) => beyondPublic(action).includes(entity)),
  );
  const others = (action: Action): Entity[] =>
    beyondPublic(action).filter((entity) => !unguarded.includes(entity));
  return [
    ...risk("high", `${anyone} read, update and delete every row of`, unguarded),
    ...risk("high", `${anyone} delete every row of`, others("delete")),
    ...risk("high", `${anyone} update every row of`, others("update")),
    ...toPublic,
    ...risk("low", `${anyone} read every row of`, others("read")),
  ];
}

/** The events that the last delivery published and this one does not, so that their handlers are never called. */
export function lostEvents({ before, after }: Pairing): string[] {
  const namesIn = ({ entities }: Domain): Set<string> =>
    new Set(entities.flatMap(({ events }) => events.map(({ name }) => name)));
  const kept = namesIn(after);
  return [...namesIn(before)].filter((name) => !kept.has(name));
}
