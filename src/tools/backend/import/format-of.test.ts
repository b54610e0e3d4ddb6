import { expect, it } from "vitest";
import { schemaFormatOf } from "./format-of.ts";

it.each([
  ["input", "-- dump\nSET x = 1;\nCREATE TABLE a (id int);", "sql"],
  ["input", "create table a (\n id int\n)", "sql"],
  ["input", "model A {\n  id Int @id\n}", "prisma"],
  ["input", "/** A. */\nentity A {\n  name String\n}", "jdl"],
  ["input", "model A:\n  name: text", "compose"],
  ["api.json", '{"openapi":"3.0.0","info":{}}', "openapi"],
  ["input", "Create a parser for statements like CREATE TABLE a (id int);", undefined],
  ["input", "create table bookings for a restaurant (with waiters)", undefined],
  ["notes.md", "CREATE TABLE a (id int);", undefined],
  ["sql.bnf", "create ::= CREATE TABLE name ( columns )", undefined],
  ["a.mapping.json", '{"entities": {"$ref": "$.a"}}', undefined],
  ["suite.yaml", "tests:\n  - steps:\n      - expect:\n          openapi: 3\n          info: x", undefined],
  [
    "suite.json",
    '{"tests":[{"steps":[{"endpoint":"/","expect":{"body":{"openapi":"3.1.0","info":{}}}}]}]}',
    undefined,
  ],
  ["compose.yaml", "services:\n  db: {}", undefined],
])("%s: %j is %s", (name, text, format) => {
  expect(schemaFormatOf({ name, text })).toBe(format);
});
