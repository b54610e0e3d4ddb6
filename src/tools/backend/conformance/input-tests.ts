import { endpointOf } from "../api/api.ts";
import { shifted } from "../examples/candidates.ts";
import { type Column, type Entity, isTimestamp, type Json } from "../model/domain.ts";
import { maxLength, violation } from "../model/values.ts";
import { FIELD_TYPES, isTextual } from "../syntax/field-types.ts";
import { ADMIN } from "../syntax/vocabulary.ts";
import type { TestCase } from "./test-case.ts";
import { withQuery } from "./test-case.ts";
import { ABSENT_UUID, TEST_VALUES } from "./values.ts";

const MAX_TEXT_LENGTH = 20_000;

/** Each body differs from a valid one in one member, and the valid one is sent last. */
export function badInput(entity: Entity): TestCase {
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
            script.endpoint("create", row),
            { status: 400, headers, body: { status: 400 } },
            { body },
          );
        };
        refuse("an unknown member", { ...valid, "no such member": 1 });
        refuse("a list for a body", [valid]);
        for (const { name: member, required, source: column } of script.resourceOf(entity).payloads.create) {
          if (!("origin" in column)) continue;
          if (required)
            refuse(
              `no ${member}`,
              Object.fromEntries(Object.entries(valid).filter(([name]) => name !== member)),
            );
          for (const [what, value] of wrongValues(column))
            refuse(`${member}: ${what}`, { ...valid, [member]: column.list ? [value] : value });
        }
        const kept = entity.columns.filter((column) => column.origin !== "given" && !isTimestamp(column));
        const claimed = (column: Column): Json =>
          column.values?.at(-1) ??
          (column.origin === "identity" ? 7 : column.reference ? script.sent(row, column) : ABSENT_UUID);
        for (const column of kept)
          refuse(`setting ${column.member}`, { ...valid, [column.member]: claimed(column) });

        script.play(row);
        for (const column of kept)
          script.send(`changing ${column.member}`, ADMIN, script.endpoint("update", row), 400, {
            body: { [column.member]: claimed(column) },
          });
        for (const query of ["sort=noSuchField0", "include=noSuchRelation0", "noSuchFilter0=1", "limit=-1"]) {
          script.send(query, ADMIN, withQuery(script.endpoint("list", row), query), 400);
        }
        for (const { member } of entity.columns.filter(({ secret }) => secret)) {
          script.send(`sorting by ${member}`, ADMIN, script.endpoint("list", row), 400, {
            query: [{ name: "sort", value: member }],
          });
        }
        script.send(
          "a malformed key",
          ADMIN,
          endpointOf(script.resourceOf(entity), "get", () => "%00"),
          400,
        );
      };
    },
  };
}

function wrongValues(column: Column): [string, Json][] {
  const { type, min, max, reference, pattern } = column;
  const length = maxLength(column);
  const { malformed, absentKey } = TEST_VALUES[type];
  const { json, range } = FIELD_TYPES[type];
  const outside = (bound: Json | undefined, by: number): Json | undefined => {
    const value = isTextual(type) ? undefined : shifted(type, bound, by);
    const isNumber = value !== undefined && json === "number";
    const sent = isNumber ? Number(value) : value;
    // A time wraps around at midnight, and a large float is too coarse to be moved by one.
    return sent !== undefined && (range || violation(column, sent)) ? sent : undefined;
  };
  const cases: [string, Json | undefined | false][] = [
    ["the wrong form", malformed],
    ["a NUL", isTextual(type) && "a\0b"],
    ["too long", length !== undefined && length < MAX_TEXT_LENGTH && "x".repeat(length + 1)],
    ["too short", isTextual(type) && Number(min) > 0 && ""],
    ["off its pattern", pattern !== undefined && violation(column, "?! ~") !== undefined && "?! ~"],
    ["too small", outside(min, -1)],
    ["too large", outside(max ?? range?.[1], 1)],
    ["a row that does not exist", reference !== undefined && absentKey],
  ];
  return cases.filter((entry): entry is [string, Json] => entry[1] !== undefined && entry[1] !== false);
}
