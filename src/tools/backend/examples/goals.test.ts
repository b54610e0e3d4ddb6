import { expect, it } from "vitest";
import { domainOf } from "../model/resolve/resolve.ts";
import { readMill } from "../syntax/mill/read-mill.ts";
import { formulaGoal } from "./goals.ts";
import { ANY_TIME } from "./seed.ts";
import { World } from "./world.ts";

it.each([
  ['not startsWith(notes, "a")', 'startsWith(notes, "a")'],
  ["!(n < 9 or n > 20)", "(n < 9 or n > 20)"],
  ["n < 9 and n > 2", "not (n < 9 and n > 2)"],
  ["not n < 9 and n < 20", "not (not n < 9 and n < 20)"],
  ['notes not in ["a"]', 'not (notes not in ["a"])'],
])("describes the breaking of %s as %s", (rule, opposite) => {
  const text = `Host { n: int, notes: string, rule "r": ${rule} }`;
  const [entity] = domainOf(readMill([{ name: "test.mill", text }]).spec).entities;
  const world = new World({ clocks: ANY_TIME, roles: ["admin"] });
  const goal = formulaGoal(entity.rules[0].formula, world.create(entity), false, world);
  expect(goal.about).toBe(`Host: ${opposite}`);
});
