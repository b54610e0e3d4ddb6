import { expect, it } from "vitest";
import { isMapping } from "./identity.ts";

it.each([
  ['{ "id": { "$ref": "$.Id" } }', true],
  ["id: { $ref: $.Id }\n", true],
  ['---\n# Ours\n"the id":\n  $ref: $.Id\nsource: shop\n', true],
  ["- $ref: $.a\n- $ref: $.b\n", true],
  ["Make it like this one:\nid: { $ref: $.Id }\n", false],
  ["Task: write a mapping that uses { $ref: $.Id } for the id", false],
  ["id: 1\nname: Ada\n", false],
])("pasted text %j is a mapping: %s", (text, expected) => {
  expect(isMapping({ name: "input", text })).toBe(expected);
});
