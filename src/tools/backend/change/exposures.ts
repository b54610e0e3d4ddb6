import { reachOf } from "../model/access.ts";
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
