import { expect, it } from "vitest";
import { domainOf } from "../model/resolve/resolve.ts";
import { readMill } from "../syntax/mill/read-mill.ts";
import { backfillOf, canBeNumbered } from "./backfill.ts";
import { conversionOf } from "./conversion.ts";

function columnOf(declaration) {
  const { spec } = readMill([{ name: "test.mill", text: `Thing { x: ${declaration} }` }]);
  const [entity] = domainOf(spec).entities;
  return { entity, column: entity.columns.find(({ name }) => name === "x") };
}

it.each([
  ["string", "''::varchar(255)", true],
  ["string unique", "'unknown-' || n", true],
  ["string max 8 unique", "n::text", true],
  ["email", "'unknown@example.com'::varchar(255)", true],
  ["url unique", "'https://example.com/' || n", true],
  ["int min 3", "'3'::integer", true],
  ["int unique", 'coalesce((SELECT max("x") FROM "things"), 1 - 1) + n', true],
  ["date unique", "'1970-01-01'::date + n::integer", true],
  ["time unique", "'00:00:00'::time(0) + n * interval '1 second'", true],
  ["uuid", "gen_random_uuid()", true],
  ["boolean", "'false'::boolean", false],
  ["a | b", "'a'::text", false],
  ["json", "'{}'", false],
  ["bytes", "decode('', 'base64')", false],
])("fills a new %s with %s", (declaration, sql, isNumbered) => {
  const { entity, column } = columnOf(declaration);
  const { value } = backfillOf(entity, column);
  expect([typeof value === "string" ? value : value("n"), canBeNumbered(column)]).toEqual([sql, isNumbered]);
});

it.each([
  ["int", "a value that is not a valid int is dropped"],
  ["boolean", "a value that is not true or false is dropped"],
])("says what is lost when a string becomes %s", (type, loss) => {
  expect(conversionOf(columnOf("string").column, columnOf(type).column).loss).toBe(loss);
});
