import pluralize from "pluralize";
import type { Api, ApiOperation } from "../../../openapi/api.ts";
import { membersOf, shapeOf } from "../../../openapi/shape.ts";
import type { Extraction } from "../../suite/suite.ts";
import { holdersOf, pathTo, successSchema } from "./responses.ts";

/** A kind of thing that a POST makes, and that other operations name by its id. */
export interface Resource {
  noun: string;
  create: ApiOperation;
  /** The name of the path's parameter. */
  parameter: string;
  /** Where the response has the id, or else the member of the request that chooses it. */
  id: Omit<Extraction, "name"> | { member: string };
  /** The operations on a single instance, by method. */
  item: Map<string, ApiOperation>;
  list?: ApiOperation;
}

/** Two paths are the same route if they differ only in their parameters' names and a last slash. */
export function routeOf(path: string): string {
  return path.replace(/\{[^{}]*\}/g, "{}").replace(/\/$/, "");
}

export function plain(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** The resources, by the route of a single instance, such as `/orders/{}`. */
export function resourcesOf(api: Api): Map<string, Resource> {
  const routes = api.operations.map((operation) => ({ operation, route: routeOf(operation.path) }));
  const at = (wanted: string) =>
    new Map(
      routes.flatMap(({ operation, route }) => (route === wanted ? [[operation.method, operation]] : [])),
    );
  const resources = new Map<string, Resource>();
  for (const { operation: create, route } of routes) {
    const below = create.method === "POST" && routes.find((other) => other.route.startsWith(`${route}/{}`));
    if (!below || route.endsWith("}")) continue;
    const parameter =
      below.operation.path.split("/")[route.split("/").length]?.match(/\{(.*?)\}/)?.[1] ?? "id";
    const noun = pluralize.singular(plain(route.split("/").at(-1) ?? "")) || "item";
    const id = idOf(
      create,
      [parameter, plain(parameter).replace(noun, ""), "id", `${noun}id`, "uuid"].map(plain),
      api,
    );
    if (id)
      resources.set(`${route}/{}`, {
        noun,
        create,
        parameter,
        id,
        item: at(`${route}/{}`),
        list: at(route).get("GET"),
      });
  }
  return resources;
}

function idOf(create: ApiOperation, names: string[], api: Api): Resource["id"] | undefined {
  const path = pathIn(create, names, api);
  if (path) return { path };
  if (
    [...create.responses].some(([status, { headers }]) => status[0] === "2" && headers.includes("location"))
  )
    return { header: "location", matches: "([^/]+)/?$" };
  const member = Object.keys(shapeOf(create.body?.schema, api).properties).find(
    (name) => plain(name) === names[0],
  );
  if (member && !/^_?id$/.test(member)) return { member };
  const response = shapeOf(successSchema(create), api);
  const undescribed =
    Object.keys(response.properties).length === 0 && (response.type ?? "object") === "object";
  return undescribed && /id$/.test(names[0] ?? "") ? { path: "$.id" } : undefined;
}

function pathIn(operation: ApiOperation, names: string[], api: Api): string | undefined {
  const members = holdersOf(operation, api).flatMap(({ keys, shape }) =>
    Object.keys(shape.properties).map((name) => ({ name: plain(name), keys: [...keys, name] })),
  );
  const found = names.flatMap((wanted) => members.find(({ name }) => name === wanted) ?? [])[0];
  return found && pathTo(found.keys);
}

/** The path of the ids in a resource's list, and whether that list is surely whole. */
export function listedIds({ list, id }: Resource, api: Api): { path: string; whole: boolean } | undefined {
  const key = "member" in id ? id.member : /\w+$/.exec(id.path ?? "")?.[0];
  if (!list || key === undefined) return undefined;
  const shape = shapeOf(successSchema(list), api);
  const lists = [
    { keys: [], shape },
    ...membersOf(shape, api).map(([name, one]) => ({ keys: [name], shape: one })),
  ];
  const found = lists.find(
    (one) => one.shape.type === "array" && key in shapeOf(one.shape.items, api).properties,
  );
  const whole =
    !list.parameters.some((one) => one.in === "query") && Object.keys(shape.properties).length <= 1;
  return found && { path: `${pathTo(found.keys)}[*]${pathTo([key]).slice(1)}`, whole };
}
