import type {
  Column,
  Computed,
  Entity,
  Grants,
  Json,
  LinkRelation,
  Relation,
  ValueType,
} from "../model/domain.ts";
import type { Action } from "../syntax/vocabulary.ts";

// The HTTP contract of a service. Controllers, schemas, the OpenAPI, the typed client and the conformance suite are
// all made from it, so none of them works out a route, a payload or a status for itself.

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** A member of a JSON body, or a parameter in a path. */
export interface Member {
  name: string;
  type: ValueType;
  nullable: boolean;
  description?: string | undefined;
  source: Column | Computed | LinkRelation;
}

export interface InputMember extends Member {
  required: boolean;
  /** What stands for it when it is left out, if that is a fixed value. */
  default?: Json | undefined;
}

export interface Payloads {
  create: InputMember[];
  update: InputMember[];
  /** Empty without a workflow. */
  move: InputMember[];
  /** A row as every answer shows it. */
  view: Member[];
}

export type FilterOperator = "eq" | "gt" | "gte" | "lt" | "lte" | "contains" | "null";

/** A member that a list can be filtered and sorted by. */
export interface Filter {
  member: Member & { source: Column };
  /** The query parameter for each operator that it takes. */
  parameters: Partial<Record<FilterOperator, string>>;
}

export type RouteName = "create" | "list" | "get" | "update" | "move" | "delete";

export interface Route {
  name: RouteName;
  method: Method;
  /** The segments below the resource's own. A text is not encoded. */
  path: (string | Member)[];
  summary: string;
  /** Who may call it at all: those who may take an action, or these. Its operation decides on which rows. */
  access: Action | Grants;
  /** `page` takes filters, `sort`, `limit`, `offset` and `include`. `row` takes only `include`. */
  query?: "page" | "row";
  body?: Exclude<keyof Payloads, "view">;
  /** Whether it honours `If-Match`. */
  conditional: boolean;
  /** On success. */
  status: number;
  /** `detail` is a view with what `include` asked for, and `page` is `{ items, total }` of those. */
  result?: "view" | "detail" | "page";
  /** The statuses that it refuses with, besides those that any route can. */
  errors: number[];
}

export interface Resource {
  entity: Entity;
  /** The first segment of its paths, not encoded. */
  segment: string;
  /** What names one row in a path. */
  key: Member[];
  payloads: Payloads;
  filters: Filter[];
  /** What `include` can name. */
  includes: Relation[];
  routes: Route[];
}

export interface Api {
  resources: Map<Entity, Resource>;
}

/** A request's method and path. */
export interface Endpoint {
  method: Method;
  path: string;
}

/** The routes that every service has, with their status on success. `signUp` is there only if the spec asks. */
export const SERVICE_ROUTES = {
  health: { method: "GET", path: "/health", status: 200 },
  openApi: { method: "GET", path: "/openapi.json", status: 200 },
  docs: { method: "GET", path: "/docs", status: 200 },
  signIn: { method: "POST", path: "/auth/login", status: 200 },
  signUp: { method: "POST", path: "/auth/sign-up", status: 201 },
  me: { method: "GET", path: "/auth/me", status: 200 },
  createUser: { method: "POST", path: "/users", status: 201 },
  listUsers: { method: "GET", path: "/users", status: 200 },
  getUser: { method: "GET", path: "/users/{id}", status: 200 },
  updateUser: { method: "PATCH", path: "/users/{id}", status: 200 },
  deleteUser: { method: "DELETE", path: "/users/{id}", status: 204 },
} as const satisfies Record<string, Endpoint & { status: number }>;

export function resourceOf({ resources }: Api, entity: Entity): Resource {
  const resource = resources.get(entity);
  if (!resource) throw new Error(`${entity.name} has no resource.`);
  return resource;
}

export function routeOf({ entity, routes }: Resource, name: RouteName): Route {
  const route = routes.find((candidate) => candidate.name === name);
  if (!route) throw new Error(`${entity.name} has no route to ${name} it.`);
  return route;
}

/** A route as it is sent. `parameter` gives each part of the key, ready for a path. */
export function endpointOf(
  resource: Resource,
  name: RouteName,
  parameter = ({ name }: Member): string => `{${name}}`,
): Endpoint & { status: number } {
  const { method, path, status } = routeOf(resource, name);
  const segments = [resource.segment, ...path].map((part) =>
    typeof part === "string" ? encodeURI(part) : parameter(part),
  );
  return { method, path: `/${segments.join("/")}`, status };
}
