import { anchors } from "../../syntax/anchors.ts";
import { kebabCase, plural, snakeCase, sqlName } from "../../syntax/names.ts";
import type { BackendSpec, EntitySpec, GroupSpec } from "../../syntax/spec.ts";
import { COMPOUNDS, isOneOf, SCALARS, USER } from "../../syntax/vocabulary.ts";
import type { Column, Entity } from "../domain.ts";
import type { Declared, Draft } from "./draft.ts";
import { Namespace, type Problems } from "./findings.ts";
import { problems } from "./problems.ts";

/** The tables that every service has. They begin with an underscore, so that a spec can have a table `users`. */
export const OWN_TABLES = {
  users: "_users",
  outbox: "_outbox",
  counters: "_counters",
  migrations: "_migrations",
};
const OWN_ROUTES = ["users", "auth", "health", "docs", "docs-json", "docs-yaml"];
const MAX_SQL_NAME_BYTES = 63;
const ROUTE = /^[\p{L}\p{Nd}][\p{L}\p{M}\p{Nd}_-]{0,199}$/u;

/** Each entity with its names and its fields, none of which is resolved yet. */
export function draftEntities(spec: BackendSpec, tables: Namespace, found: Problems): Draft[] {
  const groups = new Map<string, GroupSpec>();
  for (const group of spec.groups ?? []) {
    if (tables.claim(`The group ${group.name}`, anchors.group(group.name), [`group ${group.name}`]))
      groups.set(group.name, group);
  }
  tables.claim(
    "The service itself",
    "",
    Object.values(OWN_TABLES).map((table) => `the table "${table}"`),
  );
  if (spec.entities.length === 0) found.add("#service", problems.noEntities());

  return spec.entities.flatMap((given) => {
    const { name } = given;
    if (isOneOf([...SCALARS, ...COMPOUNDS], name) || kebabCase(name) === "") {
      found.add(
        name,
        problems.reservedName(name, kebabCase(name) ? "it is the name of a type" : "it has no letter"),
      );
      return [];
    }
    const entity = named(given, found);
    const claims = [`the table "${entity.table}"`, `the route /${entity.route.toLowerCase()}`];
    // A second entity of one name is left out; one that only clashes with another can still be checked.
    if (!tables.claim(name, name, [`entity ${name}`])) return [];
    tables.claim(name, name, claims);
    return [{ spec: given, entity, fields: fieldsOf(given, groups, found), names: new Namespace(found) }];
  });
}

function named(spec: EntitySpec, found: Problems): Entity {
  const { name, description, context, was } = spec;
  const wanted = spec.route?.replace(/^\//, "") ?? kebabCase(plural(name));
  const route = OWN_ROUTES.includes(wanted.toLowerCase()) ? `app-${wanted}` : wanted;
  if (route !== wanted) found.add(name, problems.movedRoute(name, wanted, route));
  if (name === USER) found.add(name, problems.ownUser());
  if (spec.route !== undefined && !ROUTE.test(wanted)) {
    found.add(
      anchors.part(name, "route"),
      problems.reservedName(spec.route, "a route is letters, digits and hyphens"),
    );
  }
  if (spec.table !== undefined) checkSqlName(spec.table, anchors.part(name, "table"), found);
  return {
    ...bare(name),
    description,
    context,
    was,
    table: spec.table ?? sqlName(snakeCase(plural(name))),
    route,
  };
}

/** Such a name is printed in SQL and in the source of every target, so it needs no escaping in any. */
export function checkSqlName(name: string, at: string, found: Problems): void {
  if (Buffer.byteLength(name) > MAX_SQL_NAME_BYTES || /["'\\\p{C}]/u.test(name)) {
    const why = `a name in the database has at most ${MAX_SQL_NAME_BYTES} bytes, and no quote or backslash`;
    found.add(at, problems.reservedName(name, why));
  }
}

function fieldsOf(
  { name, fields, groups: used = [] }: EntitySpec,
  groups: Map<string, GroupSpec>,
  found: Problems,
): Declared[] {
  const declared = (owner: string, of: EntitySpec["fields"]): Declared[] =>
    of.map((field) => ({ ...field, at: anchors.field(owner, field.name), label: `${name}.${field.name}` }));
  const shared = used.flatMap((groupName, index) => {
    const group = groups.get(groupName);
    if (!group)
      found.unknown(anchors.part(name, "group", index), problems.unknownGroup(groupName), groupName, [
        ...groups.keys(),
      ]);
    return declared(anchors.group(groupName), group?.fields ?? []);
  });
  return [...shared, ...declared(name, fields)];
}

function bare(name: string): Omit<Entity, "table" | "route"> {
  const nobody = () => ({ all: [], own: [] });
  return {
    name,
    builtIn: false,
    key: [],
    columns: [],
    computed: [],
    relations: [],
    uniques: [],
    indexes: [],
    rules: [],
    overlaps: [],
    access: { create: nobody(), read: nobody(), update: nobody(), delete: nobody() },
    events: [],
  };
}

/** A column that no field declares. */
export function supplied(name: string, type: Column["type"], origin: Column["origin"], at: string): Column {
  return {
    name,
    member: name,
    column: snakeCase(name),
    type,
    origin,
    optional: false,
    secret: false,
    at,
  };
}

/** The users who sign in, as far as references and expressions can see them. */
export function builtInUser(roles: string[]): Entity {
  const id = supplied("id", "uuid", "uuid", "");
  return {
    ...bare(USER),
    builtIn: true,
    table: OWN_TABLES.users,
    route: "users",
    key: [id],
    columns: [
      id,
      supplied("email", "email", "given", ""),
      { ...supplied("role", "enum", "given", ""), values: roles },
    ],
  };
}
