import type { Api, RouteName } from "../api/api.ts";
import {
  type Column,
  changeableColumns,
  type Entity,
  givenColumns,
  linksOf,
  type Origin,
} from "../model/domain.ts";
import { guardReads, readsLists, ruleReads } from "../model/reads.ts";
import { temporalKindOf } from "../syntax/field-types.ts";
import { lockingOf } from "./locks.ts";
import type { Assignment, Event, Operation, Operations, Step, StepOf, Value } from "./operation.ts";

const STEPS: Record<RouteName, (entity: Entity) => Step[]> = {
  list: () => [{ step: "readPage" }],
  get: () => [{ step: "readRow" }],
  create: createSteps,
  update: updateSteps,
  move: moveSteps,
  delete: deleteSteps,
};

export function operationsOf({ resources }: Api): Operations {
  const locking = lockingOf([...resources.keys()]);
  return new Map(
    [...resources].map(([entity, resource]) => [
      entity,
      resource.routes.map(
        (route): Operation => ({
          resource,
          route,
          transaction: route.method === "GET" ? "read" : "write",
          steps: [
            ...(route.name === "list" || route.name === "get" ? [] : locking(entity, route.name)),
            ...STEPS[route.name](entity),
          ],
        }),
      ),
    ]),
  );
}

function createSteps(entity: Entity): Step[] {
  const given = givenColumns(entity);
  const initial = entity.workflow?.states[0];
  const events = entity.events.filter(({ on }) =>
    typeof on === "object" ? on.state === initial : on === "create",
  );
  const defaults = given
    .filter(({ defaultsToNow }) => defaultsToNow)
    .map((column) => ({ column, value: clock(column) }));
  return [
    ...referenceChecks(given, false),
    { step: "draftRow", defaults, values: entity.columns.flatMap(initialValue) },
    ...save(entity, "insert", linkSteps(entity, false), "all"),
    ...answer(events.map(({ name }) => ({ name }))),
  ];
}

function updateSteps(entity: Entity): Step[] {
  return [
    { step: "lockRow", authorise: "update" },
    ...referenceChecks(changeableColumns(entity), true),
    { step: "draftChanges", fromBody: true, values: touched(entity) },
    ...save(entity, "update", linkSteps(entity, true), "changed"),
    ...answer(eventsOn(entity, "update")),
  ];
}

function moveSteps(entity: Entity): Step[] {
  const state = entity.workflow?.column;
  if (!state) throw new Error(`${entity.name} has no workflow.`);
  const events = entity.events.flatMap(({ name, on }): Event[] =>
    typeof on === "object" ? [{ name, ifState: on.state }] : on === "update" ? [{ name }] : [],
  );
  const values: Assignment[] = [{ column: state, value: { from: "requestedState" } }, ...touched(entity)];
  return [
    { step: "lockRow", authorise: "move" },
    { step: "checkTransition", state, reads: guardReads(entity) },
    { step: "draftChanges", fromBody: false, values },
    ...save(entity, "update", [], state),
    ...answer(events),
  ];
}

function deleteSteps(entity: Entity): Step[] {
  const events = eventsOn(entity, "delete");
  const view: Step[] = events.length > 0 ? [{ step: "view", row: "before" }] : [];
  return [{ step: "lockRow", authorise: "delete" }, ...view, { step: "delete" }, commit(events)];
}

/** Rules are checked before the write, unless they read a list that the saved row is in. A refusal then rolls it back. */
function save(
  entity: Entity,
  write: "insert" | "update",
  links: Step[],
  scope: StepOf<"checkRules">["scope"],
): Step[] {
  const reads = ruleReads(entity);
  const row = readsLists(reads) ? "saved" : "draft";
  const check: Step[] = entity.rules.length > 0 ? [{ step: "checkRules", row, reads, scope }] : [];
  const writes: Step[] = [...overlapLocks(entity), { step: write }, ...links];
  return row === "draft" ? [...check, ...writes] : [...writes, ...check];
}

/** Without them, two inserts of overlapping periods would each wait for the other in the database's own check. */
function overlapLocks({ overlaps }: Entity): Step[] {
  // An identity has no value until the row is saved.
  const keys = overlaps.map(({ per }) => per.filter(({ origin }) => origin !== "identity"));
  const distinct = new Map(keys.map((columns) => [columns.map(({ name }) => name).join(), columns]));
  return [...distinct.values()].map((columns) => ({ step: "lockValues", columns }));
}

function answer(events: Event[]): Step[] {
  return [{ step: "view", row: "saved" }, commit(events)];
}

/** An event that is declared twice for one occasion is published once. */
function commit(events: Event[]): Step {
  return {
    step: "commit",
    events: [...new Map(events.map((event) => [JSON.stringify(event), event])).values()],
  };
}

function eventsOn({ events }: Entity, change: "update" | "delete"): Event[] {
  return events.filter(({ on }) => on === change).map(({ name }) => ({ name }));
}

function referenceChecks(columns: Column[], onlyIfChanged: boolean): Step[] {
  return columns.flatMap((column): Step[] => {
    const { reference } = column;
    return reference
      ? [{ step: "checkReference", column, target: reference.target, to: reference.to, onlyIfChanged }]
      : [];
  });
}

function linkSteps(entity: Entity, onlyIfGiven: boolean): Step[] {
  return linksOf(entity).map((relation) => ({ step: "link", relation, onlyIfGiven }));
}

const clock = ({ type }: Column): Value => ({ from: "clock", kind: temporalKindOf(type) ?? "datetime" });

/** A given value is in the body, and the database makes an identity. */
const INITIAL_VALUES: Record<Origin, (column: Column) => Value | undefined> = {
  given: () => undefined,
  identity: () => undefined,
  uuid: () => ({ from: "randomUuid" }),
  sequence: ({ prefix = "" }) => ({ from: "sequence", prefix }),
  owner: ({ optional }) => ({ from: "caller", required: !optional }),
  state: ({ values }) => ({ from: "constant", value: values?.[0] ?? "" }),
  created: clock,
  updated: clock,
};

function initialValue(column: Column): Assignment[] {
  const value = INITIAL_VALUES[column.origin](column);
  return value ? [{ column, value }] : [];
}

function touched({ columns }: Entity): Assignment[] {
  return columns.filter(({ origin }) => origin === "updated").flatMap(initialValue);
}
