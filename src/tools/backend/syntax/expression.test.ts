import { expect, it } from "vitest";
import { parseExpression } from "./expression.ts";

const row = (length, term, operator) => Array(length).fill(term).join(` ${operator} `);

it("takes a long row of conditions, and refuses what later stages could not recurse through", () => {
  expect(parseExpression(row(500, "n == 1", "or"))).toMatchObject({ name: "or" });
  expect(() => parseExpression(row(5000, "n == 1", "or"))).toThrow("more than 1000 conditions in a row");
  expect(() => parseExpression(row(2000, "n", "+"))).toThrow("more than 128 operations deep");
});
