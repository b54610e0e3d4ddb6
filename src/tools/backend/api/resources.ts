import type { Domain, Entity, Grants, Workflow } from "../model/domain.ts";
import { inWords, plural, withArticle } from "../syntax/names.ts";
import type { Api, Member, Resource, Route } from "./api.ts";
import { filtersOf } from "./filters.ts";
import { keyMember, payloadsOf } from "./payloads.ts";

export function apiOf({ entities }: Domain): Api {
  return { resources: new Map(entities.map((entity) => [entity, resourceFor(entity)])) };
}

function resourceFor(entity: Entity): Resource {
  const key = entity.key.map(keyMember);
  return {
    entity,
    segment: entity.route,
    key,
    payloads: payloadsOf(entity),
    filters: filtersOf(entity),
    includes: entity.relations,
    routes: routesOf(entity, key),
  };
}

function routesOf(entity: Entity, key: Member[]): Route[] {
  const one = withArticle(entity.name);
  const read = { method: "GET", access: "read", conditional: false, status: 200 } as const;
  const change = { path: key, conditional: true, errors: [404, 409, 412] };
  const create: Route = {
    name: "create",
    method: "POST",
    path: [],
    summary: `Create ${one}`,
    access: "create",
    body: "create",
    conditional: false,
    status: 201,
    result: "view",
    errors: [409],
  };
  const update: Route = {
    ...change,
    name: "update",
    method: "PATCH",
    summary: `Change ${one}`,
    access: "update",
    body: "update",
    status: 200,
    result: "view",
  };
  const move: Route | undefined = entity.workflow && {
    ...update,
    name: "move",
    method: "PUT",
    path: [...key, "state"],
    summary: `Move ${one} to another state`,
    access: moversOf(entity, entity.workflow),
    body: "move",
    errors: [403, ...change.errors],
  };
  const summary = `List ${inWords(plural(entity.name))}`;
  return [
    create,
    { ...read, name: "list", path: [], summary, query: "page", result: "page", errors: [] },
    { ...read, name: "get", path: key, summary: `Get ${one}`, query: "row", result: "detail", errors: [404] },
    update,
    ...(move ? [move] : []),
    { ...change, name: "delete", method: "DELETE", summary: `Delete ${one}`, access: "delete", status: 204 },
  ];
}

/** Everyone who may take some transition. */
function moversOf({ access: { update } }: Entity, { transitions }: Workflow): Grants {
  return {
    all: [...new Set([...update.all, ...update.own, ...transitions.flatMap(({ by = [] }) => by)])],
    own: [],
  };
}
