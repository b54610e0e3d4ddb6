import { type Row, referred } from "../examples/row.ts";
import { reachOf } from "../model/access.ts";
import type { Entity } from "../model/domain.ts";
import { ACTIONS, PUBLIC } from "../syntax/vocabulary.ts";
import { listPath, memberPath, type Script } from "./script.ts";
import { refusalOf, type Trial } from "./trial.ts";

const METHODS = { create: "POST", read: "GET", update: "PATCH", delete: "DELETE" } as const;
const ON_ROWS = ["read", "update", "delete"] as const;

/** What each role may and may not do with an entity. The rows of others are an admin's. */
export function accessTrials(entity: Entity, roles: string[]): Trial[] {
  return [PUBLIC, ...roles].flatMap((role) => {
    const may = (action: (typeof ACTIONS)[number]): boolean => reachOf(entity, action, role) !== "none";
    const hidden = entity.relations.filter(
      ({ target }) => !target.builtIn && reachOf(target, "read", role) !== "all",
    );
    const named = (what: string): string => `${entity.name}: ${role} ${what}`;
    const trials: (Trial | false)[] = [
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
              script.send(`include a hidden ${name}`, role, "GET", script.pathOf(row), expect, {
                query: [{ name: "include", value: name }],
              });
            }
            attempts(row, role, script);
          };
        },
      },
      ...hidden.map(
        (relation): Trial | false =>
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
    return trials.filter((trial) => trial !== false);
  });
}

/** A role is turned away before any row is looked at, so none is needed. */
function refusals(entity: Entity, role: string, script: Script): void {
  const path = listPath(entity) + "/1".repeat(entity.key.length);
  for (const action of ACTIONS.filter((one) => reachOf(entity, one, role) === "none")) {
    script.send(
      action,
      role,
      METHODS[action],
      action === "create" ? listPath(entity) : path,
      refusalOf(role),
    );
    if (action === "read") script.send("list", role, "GET", listPath(entity), refusalOf(role));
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
    const status = !reached ? 404 : action === "delete" ? 204 : 200;
    script.send(
      `${action} it`,
      role,
      METHODS[action],
      script.pathOf(row),
      status,
      action === "update" ? { body: {} } : {},
    );
    if (action !== "read") continue;
    script.send(
      "list",
      role,
      "GET",
      listPath(entity),
      reached
        ? { status: 200, paths: [{ path: "$.items", contains: key }] }
        : { status: 200, body: { items: [], total: 0 } },
    );
  }
}
