import { expect, it } from "vitest";
import { resolve } from "../../model/resolve/resolve.ts";
import { checkSpec } from "../targets.ts";

const entity = (name, more = {}) => ({ name, fields: [], ...more });
const field = (name, more = {}) => ({ name, type: "int", ...more });

it.each([
  ["backend/name-clash", [entity("App"), entity("AppRecord")]],
  [
    "backend/name-clash",
    [entity("Thing", { fields: [field("constructor"), field("constructor_", { column: "other" })] })],
  ],
  ["backend/reserved-name", [entity("Thing", { table: "shop.things" })]],
  ["backend/reserved-name", [entity("Thing", { fields: [field("size", { column: "a:b" })] })]],
])("refuses with %s what only this target cannot print", (code, entities) => {
  const spec = { name: "Test", entities };
  expect(resolve(spec).problems).toEqual([]);
  expect(checkSpec(spec)).toEqual({ problems: [expect.objectContaining({ code })], guesses: [] });
});
