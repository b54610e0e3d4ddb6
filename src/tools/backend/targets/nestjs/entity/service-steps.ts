import {
  type Column,
  changeableColumns,
  type DomainEvent,
  type Entity,
  givenColumns,
  linksOf,
  type Reads,
} from "../../../model/domain.ts";
import { enclosed, literal, object, tall } from "../code.ts";
import { constantOf } from "../layout.ts";
import { readsLists } from "./formula-code.ts";
import { repositoryOf } from "./related-code.ts";
import { guardReads, ruleReads } from "./rules-file.ts";

// The statements inside each of a service's transactions.

export function counterOf({ table }: Entity, { column }: Column): string {
  return `${table}.${column}`;
}

const NOW: Record<string, string> = {
  datetime: "circumstances.now",
  date: "circumstances.today",
  time: "circumstances.now.slice(11, 19)",
};

export function createSteps(entity: Entity): string[] {
  const links = linksOf(entity);
  const preset = givenColumns(entity).filter(({ defaultsToNow }) => defaultsToNow);
  const members = [
    ...preset.map(({ property, type }) => `${property}: ${NOW[type]}`),
    links.length > 0 ? "...given" : "...input",
    ...entity.columns.flatMap((column) =>
      suppliedValue(column, entity).map((code) => `${column.property}: ${code}`),
    ),
  ];
  return [
    ...splitLinks(entity),
    ...givenColumns(entity).flatMap((column) => requireReference(column)),
    `const draft = ${tall(members)};`,
    ...saving(
      entity,
      "repository.insert(draft)",
      links.map((relation) => relink(entity, relation)),
      "",
    ),
    ...answer(
      entity.events.filter(
        ({ on }) => on === "create" || (typeof on === "object" && on.state === entity.workflow?.states[0]),
      ),
    ),
  ];
}

export function updateSteps(entity: Entity): string[] {
  const links = linksOf(entity);
  return [
    ...splitLinks(entity),
    `const before = await repository.lockedRow(key, ${constantOf(entity, "Access")}.update, ifMatch);`,
    ...changeableColumns(entity).flatMap((column) =>
      requireReference(column).map(
        (code) => `if (input.${column.property} !== before.${column.property}) {\n  ${code}\n}`,
      ),
    ),
    ...changing(entity, links.length > 0 ? "...given" : "...input"),
    ...saving(
      entity,
      "repository.update(before, changes)",
      links.map((relation) => `if (${relation.link.property}) {\n  ${relink(entity, relation)}\n}`),
      ", changedBy(input, before)",
    ),
    ...answer(entity.events.filter(({ on }) => on === "update")),
  ];
}

export function moveSteps(entity: Entity, { property }: Column): string[] {
  const access = constantOf(entity, "Access");
  const row = guardReads(entity).relations.size > 0 ? "await repository.situation(before)" : "before";
  const move = tall([`from: before.${property}`, "to: state", `row: ${row}`, "caller", "circumstances"]);
  return [
    `const before = await repository.lockedRow(key, grantsToMove(caller, ${access}), ifMatch);`,
    `allowMove(${constantOf(entity, "Transitions")}, ${access}, ${move});`,
    ...changing(entity, `${property}: state`),
    ...saving(entity, "repository.update(before, changes)", [], `, [${literal(property)}]`),
    ...answer(
      entity.events.filter(({ on }) => on === "update" || typeof on === "object"),
      true,
    ),
  ];
}

export function deleteSteps(entity: Entity): string[] {
  const events = entity.events.filter(({ on }) => on === "delete");
  return [
    `const row = await repository.lockedRow(key, ${constantOf(entity, "Access")}.delete, ifMatch);`,
    ...(events.length > 0 ? ["const { view } = await repository.versionedView(row);"] : []),
    "await repository.delete(row);",
    `return ${object(["result: undefined", ...eventsMember(events, "view", false)])};`,
  ];
}

function suppliedValue(column: Column, entity: Entity): string[] {
  const { origin, optional, values = [], prefix = "" } = column;
  const codes = {
    uuid: "randomUUID()",
    sequence: `await repository.nextInSequence(${literal(counterOf(entity, column))}, ${literal(prefix)})`,
    owner: optional ? "caller.id" : "signedIn(caller).id",
    state: `${literal(values[0] ?? "")} as const`,
    created: NOW.datetime,
    updated: NOW.datetime,
    given: undefined,
    identity: undefined,
  };
  return [codes[origin]].filter((code) => code !== undefined);
}

function splitLinks(entity: Entity): string[] {
  const names = linksOf(entity).map(({ link }) => link.property);
  return names.length > 0 ? [`const ${object([...names, "...given"])} = input;`] : [];
}

function requireReference({ reference, member, property }: Column): string[] {
  return reference
    ? [
        `await ${repositoryOf(reference.target, "session")}.require(${literal(member)}, ${literal(reference.to.property)}, input.${property});`,
      ]
    : [];
}

function relink(entity: Entity, { link, target }: ReturnType<typeof linksOf>[number]): string {
  const parameters = [
    `${constantOf(entity, "Links")}.${link.property}`,
    literal(link.member),
    `row.${link.near.key.property}`,
    link.property,
  ];
  return `await ${repositoryOf(target, "session")}.relink(${parameters.join(", ")});`;
}

function changing(entity: Entity, first: string): string[] {
  const stamps = entity.columns
    .filter(({ origin }) => origin === "updated")
    .map(({ property }) => `${property}: circumstances.now`);
  const needsDraft =
    turnsOf(entity).some((columns) => columns.length > 0) ||
    (entity.rules.length > 0 && !readsLists(ruleReads(entity)));
  return [
    `const changes = ${object([first, ...stamps])};`,
    ...(needsDraft ? ["const draft = { ...before, ...changes };"] : []),
  ];
}

/**
 * The values at which changes must take turns. Two that insert overlapping periods at once would otherwise
 * deadlock, and two that each count a parent's rows would not see each other's.
 */
function turnsOf(entity: Entity): Column[][] {
  const parents = [...ruleReads(entity).relations].flatMap(([relation, inner]) =>
    relation.kind === "reference" && readsLists(inner) ? [[relation.column]] : [],
  );
  const turns = [
    ...entity.overlaps.map(({ per }) => per.filter(({ origin }) => origin !== "identity")),
    ...parents,
  ];
  return [
    ...new Map(turns.map((columns) => [columns.map(({ property }) => property).join(), columns])).values(),
  ];
}

/** In order, so that two changes that link the same rows cannot each wait for the other. */
function turnsAtLinks({ relations }: Reads): string[] {
  return [...relations].flatMap(([relation, inner]) =>
    relation.kind === "link" && readsLists(inner)
      ? `for (const linked of ${relation.link.property}?.toSorted() ?? []) await repository.takeTurn(linked);`
      : [],
  );
}

/** Rules come before the save, unless they read lists that the saved row is in. A refusal then rolls it back. */
function saving(entity: Entity, save: string, links: string[], changed: string): string[] {
  const reads = ruleReads(entity);
  const enforce = (row: string): string[] =>
    entity.rules.length > 0
      ? [
          `enforce(${constantOf(entity, "Rules")}, ${reads.relations.size > 0 ? `await repository.facts(${row})` : row}, circumstances${changed});`,
        ]
      : [];
  return [
    ...(readsLists(reads) ? [] : enforce("draft")),
    ...turnsOf(entity).map(
      (columns) =>
        `await repository.takeTurn(${columns.map(({ property }) => `draft.${property}`).join(", ")});`,
    ),
    ...(links.length > 0 ? turnsAtLinks(reads) : []),
    `const row = await ${save};`,
    ...links,
    ...(readsLists(reads) ? enforce("row") : []),
  ];
}

function answer(events: DomainEvent[], byState = false): string[] {
  if (events.length === 0) return ["return { result: await repository.versionedView(row) };"];
  return [
    "const result = await repository.versionedView(row);",
    `return ${object(["result", ...eventsMember(events, "result.view", byState)], 0, 16)};`,
  ];
}

function eventsMember(events: DomainEvent[], data: string, byState: boolean): string[] {
  const items = events.map(({ name, on }) => {
    const event = `{ name: ${literal(name)}, data: ${data} }`;
    return byState && typeof on === "object"
      ? `...(state === ${literal(on.state)} ? [${event}] : [])`
      : event;
  });
  return items.length > 0 ? [`events: ${enclosed("[", [...new Set(items)], "]", 2, 16)}`] : [];
}
