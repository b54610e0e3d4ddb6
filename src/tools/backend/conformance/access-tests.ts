import { endpointOf } from "../api/api.ts";
import { type Row, referred } from "../examples/row.ts";
import { reachOf } from "../model/access.ts";
import type { Entity } from "../model/domain.ts";
import { ACTIONS, PUBLIC } from "../syntax/vocabulary.ts";
import { memberPath, type Script } from "./script.ts";
import { refusalOf, type TestCase } from "./test-case.ts";

const ROUTES = { create: ["create"], read: ["get", "list"], update: ["update"], delete: ["delete"] } as const;
const ON_ROWS = ["read", "update", "delete"] as const;

/** What each role may and may not do with an entity. The rows of others are an admin's. */
export function accessTests(entity: Entity, roles: string[]): TestCase[] {
  return [PUBLIC, ...roles].flatMap((role) => {
    const may = (action: (typeof ACTIONS)[number]): boolean => reachOf(entity, action, role) !== "none";
    const hidden = entity.relations.filter(
      ({ target }) => !target.builtIn && reachOf(target, "read", role) !== "all",
    );
    const named = (what: string): string => `${entity.name}: ${role} ${what}`;
    const cases: (TestCase | false)[] = [
      !ACTIONS.every(may) && {
        name: named(`may not ${ACTIONS.filter((action) => !may(action)).join(", ")}`),
        arrange: () => (script) => refusals(entity, role, script),
      },
      may("create") && {
        name: named("creates one"),
        arrange(world) {
          const row = world.create(entity, { by: role });
          return (script) => {
            script.play(row);
            attempts(row, role, script);
          };
        },
      },
      ON_ROWS.some(may) && {
        name: named(
          `reaches ${ON_ROWS.some((action) => reachOf(entity, action, role) === "own") ? "only what it may of the" : "the"} rows of others`,
        ),
        arrange(world) {
          const row = world.create(entity, { full: hidden.length > 0 });
          return (script) => {
            script.play(row);
            for (const { name, many } of reachOf(entity, "read", role) === "all" ? hidden : []) {
              const expect = { status: 200, paths: [{ path: memberPath(name), equals: many ? [] : null }] };
              script.send(`include a hidden ${name}`, role, script.endpoint("get", row), expect, {
                query: [{ name: "include", value: name }],
              });
            }
            attempts(row, role, script);
          };
        },
      },
      ...hidden.map(
        (relation): TestCase | false =>
          may("create") &&
          relation.kind === "reference" && {
            name: named(`cannot refer to a hidden ${relation.name}`),
            arrange(world) {
              const row = world.create(entity, {
                by: role,
                refused: true,
                parents: new Map([[relation.column, world.parentFor(relation.target)]]),
              });
              return (script) =>
                void script.play(row, {
                  status: 400,
                  paths: [{ path: "$.errors", contains: { pointer: `#/${relation.column.member}` } }],
                });
            },
          },
      ),
    ];
    return cases.filter((one) => one !== false);
  });
}

/** A role is turned away before any row is looked at, so none is needed. */
function refusals(entity: Entity, role: string, script: Script): void {
  for (const action of ACTIONS.filter((one) => reachOf(entity, one, role) === "none")) {
    for (const route of ROUTES[action]) {
      const endpoint = endpointOf(script.resourceOf(entity), route, () => "1");
      script.send(route === "list" ? route : action, role, endpoint, refusalOf(role));
    }
  }
}

function attempts(row: Row, role: string, script: Script): void {
  const { entity } = row;
  const isOwn = entity.owner !== undefined && referred(row, entity.owner)?.by === role;
  const key = Object.fromEntries(entity.key.map((column) => [column.member, script.variable(row, column)]));
  for (const action of ON_ROWS) {
    const reach = reachOf(entity, action, role);
    if (reach === "none") continue;
    const reached = reach === "all" || isOwn;
    const endpoint = script.endpoint(ROUTES[action][0], row);
    const body = action === "update" ? { body: {} } : {};
    script.send(`${action} it`, role, endpoint, reached ? endpoint.status : 404, body);
    if (action !== "read") continue;
    script.send(
      "list",
      role,
      script.endpoint("list", row),
      reached
        ? { status: 200, paths: [{ path: "$.items", contains: key }] }
        : { status: 200, body: { items: [], total: 0 } },
    );
  }
}
