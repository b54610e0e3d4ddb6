import type { Expectation } from "../../api-test/index.ts";
import { type Row, referred, valueIn } from "../examples/row.ts";
import { type Entity, givenColumns, isRequired, linksOf } from "../model/domain.ts";
import { ADMIN } from "../syntax/vocabulary.ts";
import { filterCode } from "../targets/nestjs/entity/value-code.ts";
import { listPath, memberPath, type Script } from "./script.ts";
import type { Trial } from "./trial.ts";

const LONGEST_FILTER = 200;

export function lifecycle(entity: Entity): Trial {
  return {
    name: `${entity.name}: is created, read, listed, changed and deleted`,
    arrange(world) {
      const row = world.create(entity, { full: true });
      const changed = world.revise(row, { anew: true });
      return (script) => {
        script.play(row).extract = [{ name: "version", header: "etag" }];
        const path = script.pathOf(row);
        script.send("read it", ADMIN, "GET", path, script.shows(row));
        listing(row, script);
        including(row, script);
        script.play(changed).headers = [{ name: "If-Match", value: "{{version}}" }];
        script.send("read the change", ADMIN, "GET", path, script.shows(changed));
        if (entity.columns.some(({ origin }) => origin === "updated")) {
          script.send("change an old version", ADMIN, "PATCH", path, 412, {
            body: {},
            headers: [{ name: "If-Match", value: "{{version}}" }],
          });
        }
        const references = entity.columns.filter((column) => referred(row, column)?.made !== "built-in");
        const held = references.find(({ reference }) => reference?.onDelete === "restrict");
        const parent = held && referred(row, held);
        // With a cascade anywhere, deleting the parent might take this row along by another way.
        if (parent && references.every(({ reference }) => reference?.onDelete !== "cascade")) {
          script.send(
            `delete the ${parent.entity.name} that it refers to`,
            ADMIN,
            "DELETE",
            script.pathOf(parent),
            409,
          );
        }
        script.send("delete it", ADMIN, "DELETE", path, 204);
        script.send("read what was deleted", ADMIN, "GET", path, 404);
      };
    },
  };
}

function listing(row: Row, script: Script): void {
  const { entity } = row;
  const key = Object.fromEntries(entity.key.map((column) => [column.member, script.variable(row, column)]));
  const holdsIt: Expectation = { status: 200, paths: [{ path: "$.items", contains: key }] };
  const filterable = entity.columns.filter((column) => !column.secret && filterCode(column, ""));
  const query = filterable.flatMap((column) => {
    if (JSON.stringify(valueIn(row, column)).length > LONGEST_FILTER) return [];
    if (valueIn(row, column) === null) return [{ name: `${column.member}.null`, value: "true" }];
    return [
      {
        name: column.member.replace(/^(limit|offset|sort|include)$/, "$&.eq"),
        value: script.variable(row, column),
      },
    ];
  });
  const sort = [
    {
      name: "sort",
      value: filterable
        .slice(0, 8)
        .map(({ member }, index) => (index % 2 ? member : `-${member}`))
        .join(","),
    },
  ];
  script.send(
    "list, sorted",
    ADMIN,
    "GET",
    listPath(entity),
    { ...holdsIt, body: { total: script.totalAt(row) } },
    { query: sort },
  );
  script.send(
    "filter by every field",
    ADMIN,
    "GET",
    listPath(entity),
    { ...holdsIt, body: { total: 1 } },
    { query: query.slice(0, 40) },
  );
  script.send("page past the end", ADMIN, "GET", `${listPath(entity)}?limit=1&offset=1000`, {
    status: 200,
    body: { items: [], total: script.totalAt(row) },
  });
}

function including(row: Row, script: Script): void {
  const { relations } = row.entity;
  const keyOf = (other: Row): object =>
    Object.fromEntries(other.entity.key.map((column) => [column.member, script.variable(other, column)]));
  const included = (of: Row, names: string[], paths: Expectation["paths"]): void => {
    script.send(
      `include ${names.join(", ")}`,
      ADMIN,
      "GET",
      script.pathOf(of),
      { status: 200, paths },
      { query: [{ name: "include", value: names.join(",") }] },
    );
  };
  const paths = relations.flatMap((relation) => {
    const [other] =
      relation.kind === "inverse"
        ? []
        : (row.choices.get(relation.kind === "link" ? relation : relation.column)?.value ?? []);
    const path = memberPath(relation.name);
    const secrets = [
      ...relation.target.columns.filter(({ secret }) => secret).map(({ member }) => member),
      ...(relation.target.builtIn ? ["passwordHash"] : []),
    ];
    return other
      ? [
          { path, contains: keyOf(other) },
          ...secrets.map((member) => ({ path: `${path}..[${JSON.stringify(member)}]`, exists: false })),
        ]
      : [];
  });
  if (relations.length > 0)
    included(
      row,
      relations.map(({ name }) => name),
      paths,
    );

  // The other side of each relation shows this row.
  for (const relation of relations.filter(({ kind }) => kind !== "inverse")) {
    const [other] = row.choices.get(relation.kind === "link" ? relation : relation.column)?.value ?? [];
    const back = relation.target.relations.find((candidate) =>
      relation.kind === "link"
        ? candidate.kind === "link" && candidate !== relation && candidate.link.table === relation.link.table
        : candidate.kind === "inverse" && candidate.column === relation.column,
    );
    if (other && back) included(other, [back.name], [{ path: memberPath(back.name), contains: keyOf(row) }]);
  }
}

export function defaults(entity: Entity): Trial[] {
  const left = givenColumns(entity).filter((column) => !isRequired(column));
  if (left.length + linksOf(entity).length === 0) return [];
  return [
    {
      name: `${entity.name}: needs only its required fields`,
      // A rule may well ask for more.
      optional: true,
      arrange(world) {
        const row = world.create(entity);
        const [now = ""] = world.clocks;
        for (const column of left) {
          const present =
            column.type === "date" ? now.slice(0, 10) : column.type === "time" ? now.slice(11, 19) : now;
          if (column.reference) row.choices.set(column, { options: [[]], value: [] });
          else
            row.cells.set(column, {
              column,
              value: column.defaultsToNow ? present : (column.default ?? (column.list ? [] : null)),
              fixed: true,
            });
        }
        for (const relation of linksOf(entity)) row.choices.set(relation, { options: [[]], value: [] });
        return (script) => {
          const step = script.play(row);
          const without = (body: unknown, names: string[]): object =>
            Object.fromEntries(Object.entries(Object(body)).filter(([name]) => !names.includes(name)));
          step.body = without(step.body, [
            ...left.map(({ member }) => member),
            ...linksOf(entity).map(({ link }) => link.member),
          ]);
          // Neither the moment, nor the places that PostgreSQL pads a decimal to, nor what follows from them, is foreseen here.
          const open = [
            ...left.filter(({ defaultsToNow, scale }) => defaultsToNow || scale !== undefined),
            ...entity.computed,
          ].map(({ member }) => member);
          step.expect = { ...step.expect, body: without(step.expect?.body, open) };
        };
      },
    },
  ];
}

/** What happens to a row when the one that it refers to is deleted. */
export function deletions(entity: Entity): Trial[] {
  return entity.columns.flatMap((column): Trial[] => {
    const { reference, name } = column;
    if (!reference || reference.target.builtIn || reference.onDelete === "restrict") return [];
    const follows = reference.onDelete === "cascade";
    return [
      {
        name: `${entity.name}: ${follows ? "is deleted with" : "outlives"} its ${name}`,
        arrange(world) {
          const parent = world.parentFor(reference.target);
          const row = world.create(entity, { parents: new Map([[column, parent]]) });
          return (script) => {
            script.play(row);
            script.send(`delete the ${name}`, ADMIN, "DELETE", script.pathOf(parent), 204);
            script.send(
              "read it",
              ADMIN,
              "GET",
              script.pathOf(row),
              follows ? 404 : { status: 200, body: { [column.member]: null } },
            );
          };
        },
      },
    ];
  });
}
