import { describe, expect, it } from "vitest";
import { toTypeScript } from "./expression.ts";
import { runtimeModule } from "./runtime.ts";

const variables = {
  r: "row",
  "r.startsAt": { code: "appointment.startsAt", type: "string" },
  "r.endsAt": { code: "appointment.endsAt", type: "string" },
  "r.seats": { code: "appointment.seats", type: "number" },
  "r.note": { code: "appointment.note ?? null", type: "string?" },
};
const v = (path) => ({ $var: `r.${path}` });

describe("an expression as TypeScript", () => {
  it.each([
    [{ $gt: [v("endsAt"), v("startsAt")] }, "appointment.endsAt > appointment.startsAt"],
    [
      { $or: [{ $eq: [v("note"), null] }, { $lte: [{ $length: v("note") }, { $mul: [10, 20] }] }] },
      "(appointment.note ?? null) === null || lengthOf(appointment.note ?? null) <= 200",
    ],
    [{ $ne: [v("seats"), 0] }, "appointment.seats !== 0"],
    [{ $lt: [v("other.size"), 3] }, 'lessThan(get(row, "other", "size"), 3)'],
    [{ $not: { $in: [v("seats"), [1, 2]] } }, "!isIn(appointment.seats, [1, 2])"],
    [
      { $map: { over: v("tags"), as: "row", to: { tag: { $upper: { $var: "row" } } } } },
      'asList(get(row, "tags")).map((row2) => ({ tag: upper(row2) }))',
    ],
  ])("%j", (expression, code) => {
    expect(toTypeScript(expression, { variables }).code).toBe(code);
  });

  it("names what it calls, and the runtime holds no more than that needs", () => {
    const { uses, type } = toTypeScript({ $lower: v("endsAt") }, { variables });
    expect({ uses, type }).toEqual({ uses: ["lower"], type: "string" });
    const runtime = runtimeModule(uses);
    expect(runtime).toContain("export const lower");
    expect(runtime).not.toMatch(/import |spend|upper|Decimal/);
  });

  it("refuses a variable that was not given", () => {
    expect(() => toTypeScript({ $var: "q" }, { variables })).toThrow('The variable "q" is not declared');
  });
});
