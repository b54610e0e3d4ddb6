import { nudged } from "../examples/candidates.ts";
import { type Column, type Entity, givenColumns, isRequired, type Json } from "../model/domain.ts";
import { greatestLength, INTEGER_RANGE, violation } from "../model/values.ts";
import { ADMIN, isTextual } from "../syntax/vocabulary.ts";
import { listPath } from "./script.ts";
import type { Trial } from "./trial.ts";

const LONGEST_SENT = 20_000;
const NOBODY = "00000000-0000-4000-8000-ffffffffffff";

/** Each body differs from a valid one in one member, and the valid one is sent last. */
export function badInput(entity: Entity): Trial {
  return {
    name: `${entity.name}: refuses bad input`,
    arrange(world) {
      const row = world.create(entity);
      return (script) => {
        script.prepare(row);
        const valid = script.bodyOf(row);
        const refuse = (name: string, body: unknown): void => {
          const headers = [{ name: "content-type", matches: "problem\\+json" }];
          script.send(
            name,
            ADMIN,
            "POST",
            listPath(entity),
            { status: 400, headers, body: { status: 400 } },
            { body },
          );
        };
        refuse("an unknown member", { ...valid, "no such member": 1 });
        refuse("a list for a body", [valid]);
        for (const column of givenColumns(entity)) {
          const { member } = column;
          if (isRequired(column))
            refuse(
              `no ${member}`,
              Object.fromEntries(Object.entries(valid).filter(([name]) => name !== member)),
            );
          for (const [what, value] of wrongValues(column))
            refuse(`${member}: ${what}`, { ...valid, [member]: column.list ? [value] : value });
        }
        const kept = entity.columns.filter(
          ({ origin }) => origin !== "given" && origin !== "created" && origin !== "updated",
        );
        const claimed = (column: Column): Json =>
          column.values?.at(-1) ??
          (column.origin === "identity" ? 7 : column.reference ? script.sent(row, column) : NOBODY);
        for (const column of kept)
          refuse(`setting ${column.member}`, { ...valid, [column.member]: claimed(column) });

        script.play(row);
        for (const column of kept)
          script.send(`changing ${column.member}`, ADMIN, "PATCH", script.pathOf(row), 400, {
            body: { [column.member]: claimed(column) },
          });
        for (const query of ["sort=noSuchField0", "include=noSuchRelation0", "noSuchFilter0=1", "limit=-1"]) {
          script.send(query, ADMIN, "GET", `${listPath(entity)}?${query}`, 400);
        }
        for (const { member } of entity.columns.filter(({ secret }) => secret)) {
          script.send(`sorting by ${member}`, ADMIN, "GET", listPath(entity), 400, {
            query: [{ name: "sort", value: member }],
          });
        }
        script.send(
          "a malformed key",
          ADMIN,
          "GET",
          listPath(entity) + "/%00".repeat(entity.key.length),
          400,
        );
      };
    },
  };
}

function wrongValues(column: Column): [string, Json][] {
  const { type, min, max, reference, pattern } = column;
  const length = greatestLength(column);
  const malformed: Partial<Record<Column["type"], Json>> = {
    enum: "no such value",
    uuid: "1234",
    email: "nobody",
    url: "javascript:void(0)",
    date: "2026-02-30",
    datetime: "2026-01-31T09:30:00",
    time: "24:61",
    bytes: "not Base64",
    boolean: "true",
    int: 1.5,
    bigint: "1.5",
    decimal: "1,5",
    float: "1",
    json: { text: "\0" },
  };
  const outside = (bound: Json | undefined, by: number): Json | undefined => {
    const value = isTextual(type) ? undefined : nudged(type, bound, by);
    const isNumber = value !== undefined && (type === "int" || type === "float");
    const sent = isNumber ? Number(value) : value;
    // A time wraps around at midnight, and a large float is too coarse to be moved by one.
    return sent !== undefined && (INTEGER_RANGE[type] || violation(column, sent)) ? sent : undefined;
  };
  const missing = type === "uuid" ? NOBODY : type === "int" || type === "bigint" ? -2_000_000_000 : undefined;
  const cases: [string, Json | undefined | false][] = [
    ["the wrong form", isTextual(type) && !malformed[type] ? 5 : malformed[type]],
    ["a NUL", isTextual(type) && "a\0b"],
    ["too long", length !== undefined && length < LONGEST_SENT && "x".repeat(length + 1)],
    ["too short", isTextual(type) && Number(min) > 0 && ""],
    ["off its pattern", pattern !== undefined && violation(column, "?! ~") !== undefined && "?! ~"],
    ["too small", outside(min, -1)],
    ["too large", outside(max ?? INTEGER_RANGE[type]?.[1], 1)],
    ["a row that does not exist", reference !== undefined && missing],
  ];
  return cases.filter((entry): entry is [string, Json] => entry[1] !== undefined && entry[1] !== false);
}
