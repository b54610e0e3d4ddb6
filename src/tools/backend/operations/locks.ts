import type { Column, Entity } from "../model/domain.ts";
import { readsLists, ruleReads } from "../model/reads.ts";
import type { Step } from "./operation.ts";

/**
 * The locks that a write takes before it saves. Without them, two inserts of overlapping periods would deadlock,
 * and two requests that each count a parent's rows would not see each other's.
 */
export function locksFor(entity: Entity, writesLinks: boolean): Step[] {
  const counted = [...ruleReads(entity).relations].flatMap(([relation, inner]) =>
    readsLists(inner) ? relation : [],
  );
  const keys: Column[][] = [
    // An identity has no value until the row is saved.
    ...entity.overlaps.map(({ per }) => per.filter(({ origin }) => origin !== "identity")),
    ...counted.flatMap((relation) => (relation.kind === "reference" ? [[relation.column]] : [])),
  ];
  const distinct = new Map(keys.map((columns) => [columns.map(({ name }) => name).join(), columns]));
  return [
    ...[...distinct.values()].map((columns): Step => ({ step: "lockValues", columns })),
    ...counted.flatMap((relation): Step[] =>
      writesLinks && relation.kind === "link" ? [{ step: "lockLinked", relation }] : [],
    ),
  ];
}
