import type { Expectation } from "../../api-test/index.ts";
import { asMoment } from "../examples/candidates.ts";
import { type Row, referred, valueIn } from "../examples/row.ts";
import { type Entity, givenColumns, isRequired, linksOf } from "../model/domain.ts";
import { ADMIN } from "../syntax/vocabulary.ts";
import { memberPath, type Script } from "./script.ts";
import type { TestCase } from "./test-case.ts";
import { withQuery } from "./test-case.ts";

const MAX_FILTER_LENGTH = 200;

export function lifecycle(entity: Entity): TestCase {
  return {
    name: `${entity.name}: is created, read, listed, changed and deleted`,
    arrange(world) {
      const row = world.create(entity, { full: true });
      const changed = world.revise(row, { anew: true });
      return (script) => {
        script.play(row).extract = [{ name: "version", header: "etag" }];
        script.send("read it", ADMIN, script.endpoint("get", row), script.shows(row));
        listing(row, script);
        including(row, script);
        script.play(changed).headers = [{ name: "If-Match", value: "{{version}}" }];
        script.send("read the change", ADMIN, script.endpoint("get", row), script.shows(changed));
        if (entity.columns.some(({ origin }) => origin === "updated")) {
          script.send("change an old version", ADMIN, script.endpoint("update", row), 412, {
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
            script.endpoint("delete", parent),
            409,
          );
        }
        const deletion = script.endpoint("delete", row);
        script.send("delete it", ADMIN, deletion, deletion.status);
        script.send("read what was deleted", ADMIN, script.endpoint("get", row), 404);
      };
    },
  };
}

function listing(row: Row, script: Script): void {
  const { entity } = row;
  const key = Object.fromEntries(entity.key.map((column) => [column.member, script.variable(row, column)]));
  const holdsIt: Expectation = { status: 200, paths: [{ path: "$.items", contains: key }] };
  const { filters } = script.resourceOf(entity);
  const query = filters.flatMap(({ member: { source }, parameters }) => {
    const value = valueIn(row, source);
    if (JSON.stringify(value).length > MAX_FILTER_LENGTH) return [];
    const name = (value === null ? parameters.null : parameters.eq) ?? "";
    return [{ name, value: value === null ? "true" : script.variable(row, source) }];
  });
  const sort = [
    {
      name: "sort",
      value: filters
        .slice(0, 8)
        .map(({ member: { name } }, index) => (index % 2 ? name : `-${name}`))
        .join(","),
    },
  ];
  script.send(
    "list, sorted",
    ADMIN,
    script.endpoint("list", row),
    { ...holdsIt, body: { total: script.totalAt(row) } },
    { query: sort },
  );
  script.send(
    "filter by every field",
    ADMIN,
    script.endpoint("list", row),
    { ...holdsIt, body: { total: 1 } },
    { query: query.slice(0, 40) },
  );
  script.send("page past the end", ADMIN, withQuery(script.endpoint("list", row), "limit=1&offset=1000"), {
    status: 200,
    body: { items: [], total: script.totalAt(row) },
  });
}

function including(row: Row, script: Script): void {
  const relations = script.resourceOf(row.entity).includes;
  const keyOf = (other: Row): object =>
    Object.fromEntries(other.entity.key.map((column) => [column.member, script.variable(other, column)]));
  const included = (of: Row, names: string[], paths: Expectation["paths"]): void => {
    script.send(
      `include ${names.join(", ")}`,
      ADMIN,
      script.endpoint("get", of),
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

export function defaults(entity: Entity): TestCase[] {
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
          const present = asMoment(column.type, Date.parse(now));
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
          // Not predicted: the time of the request, the padding of a default decimal, and what is computed from those.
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
export function deletions(entity: Entity): TestCase[] {
  return entity.columns.flatMap((column): TestCase[] => {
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
            const deletion = script.endpoint("delete", parent);
            script.send(`delete the ${name}`, ADMIN, deletion, deletion.status);
            script.send(
              "read it",
              ADMIN,
              script.endpoint("get", row),
              follows ? 404 : { status: 200, body: { [column.member]: null } },
            );
          };
        },
      },
    ];
  });
}
