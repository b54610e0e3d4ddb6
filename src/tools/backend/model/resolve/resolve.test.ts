import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { formatSpec } from "../../syntax/mill/format.ts";
import { readMill } from "../../syntax/mill/read-mill.ts";
import { evaluate } from "../expression/evaluate.ts";
import { locate } from "./findings.ts";
import { domainOf, resolve } from "./resolve.ts";

function check(text) {
  const { spec, places } = readMill([{ name: "test.mill", text }]);
  return resolve(spec).problems.map((problem) => locate(problem, places));
}
const entitiesIn = (text) => domainOf(readMill([{ name: "test.mill", text }]).spec).entities;

describe("checking a spec", () => {
  it("finds everything at once, each at its place", () => {
    const found = check(`roles clerk
Order {
  total: Money
  customer: Customer
  customerId: uuid
  state: workflow {
    open -> paid by cleark
    lost -> open
  }
  rule "Odd": state == "piad"
}
Customer { last: Order }`);
    expect(found.map(({ code, line, column }) => `${code} ${line}:${column}`).sort()).toEqual([
      "backend/bad-expression 10:24",
      "backend/name-clash 5:3",
      "backend/reference-cycle 4:3",
      "backend/unknown-role 7:5",
      "backend/unknown-type 3:10",
      "backend/unreachable-state 8:5",
    ]);
  });

  it.each([
    ["A { x: int }\nA { y: int }", "A is declared twice"],
    ["Person { x: int }\nPeople { y: int }", 'the table "people"'],
    ["A { fooBar: int, foo_bar: int }", 'the column "foo_bar"'],
    ["A { parent: A }", "needs a row of its own entity"],
    ["A { x: int min 5 max 2 }", "greater than its max"],
    ["A { x: a | b = c }", "is not one of a, b"],
    ['A { x: date = "2026-02-30" }', "is not a date"],
    ['A { x: string pattern "(?=a)" }', "cannot be used"],
    ["A { x: json unique }", 'cannot have "unique"'],
    ["A { x: int? primary }", "a key never changes"],
    ["A { b: B on delete null }\nB {}", "it is required"],
    ["A { b: B }\nB { x: int, y: int, primary (x, y) }", "a key of several fields"],
    ["A { bs: B[] }\nB { one: A, two: A }", "could be the other side of B.one or of B.two"],
    ["A { allow read: user own }", "needs an owner field"],
    ["A { by: User owner, allow create: public }", "has no owner"],
    ["sign up as admin\nA {}", "take over the service"],
    ["A { x: string secret, y: int computed length(x) }", "give it away"],
    ["A { x: int computed y, y: int computed x }", "depends on itself"],
    ["A { x: int, y: int computed x / 2 }", "where an int is needed"],
    ['A { x: string, rule "r": x > 3 }', "mixes text with an int"],
    ['A { x: a | b, rule "r": x == "c" }', '"c" is not one of a, b'],
    ['A { x: a | b, rule "r": x in ["a", "c"] }', '"c" is not one of a, b'],
    ['A { x: a | b, n: int, rule "r": x == (if n < 1 then "a" else "c") }', '"c" is not one of a, b'],
    ['A { x: a | b, n: int, rule "r": (if n < 1 then x else "c") == "d" }', '"d" is not one of a, b, c'],
    ['A { x: a | b, n: int, y: a | b computed if n < 1 then x else "c" }', '"c" is not one of a, b'],
    ['A { x: int, rule "r": x + 1 }', "where a condition is needed"],
    ["A { x: int, unique (x) unless x * 2 > 3 }", "The database cannot check this"],
    ["A { x: int, y: date, no overlap (x, y) }", "of one type"],
    ["function twice(x: int): int = x * 3\n example (2) = 4\nA {}", "twice(2) gives 6"],
    ["A { event Done on finished }", "neither create, update, delete nor a state"],
  ])("refuses %j", (text, message) => {
    expect(
      check(text)
        .filter(({ severity }) => severity === "error")
        .map((one) => one.message)
        .join(),
    ).toContain(message);
  });

  it.each([
    ["Person", "people"],
    ["Status", "statuses"],
    ["Sheep", "sheep"],
    ["OrderLine", "order-lines"],
    ["HTTPProxy", "http-proxies"],
    ["SalesPerson", "sales-people"],
    ["constructor", "constructors"],
    ["User", "app-users"],
    ["客户", "客户"],
  ])("serves %s at /%s", (name, route) => {
    expect(entitiesIn(`${name} {}`)[0].route).toBe(route);
  });
});

describe("an expression", () => {
  const fields =
    "n: int, maybe: int?, price: decimal, ratio: float, day: date, at: datetime, name: string, kind: a | b";
  const row = {
    n: 7,
    maybe: null,
    price: "0.10",
    ratio: 0.5,
    day: "2024-02-28",
    at: "2024-02-29T23:30:00.000Z",
    name: "Ada",
    kind: "a",
  };
  const run = ({ expression }) =>
    evaluate(expression, { row, now: row.at, today: "2024-02-29", caller: null });

  it.each([
    ["decimal", "price * 3 + 12345678901234567890", "12345678901234567890.30"],
    ["decimal(6, 2)", "n / 3", "2.33"],
    ["decimal", "price / (n - 7)", null],
    ["float", "ratio * 0.1", 0.05],
    ["int", "coalesce(maybe, n) + round(price * 15)", 9],
    ["int", "maybe + 1", null],
    ["string", 'if n < 5 then "m" else if n < 9 then "l" else "xl"', "l"],
    ["m | l | xl", 'if n < 5 then "m" else if n < 9 then "l" else "xl"', "l"],
    ["string", 'if n < 5 then kind else "none"', "none"],
    ["string", 'coalesce(if n < 5 then "m" else null, "none")', "none"],
    ["boolean", 'contains(if n < 5 then "small" else "large", "arg")', true],
    ["boolean", '(if n < 5 then "s" else "m") == (if n < 9 then "m" else "l")', true],
    ["date", "day + 2", "2024-03-01"],
    ["int", "today - day + hours(at, addMinutes(at, 125))", 3],
    ["string", 'if kind in ["b"] then "x" else upper(name) + text(n)', "ADA7"],
    [
      "boolean",
      'price == 0.1 and at > day and at < "2024-03-01T01:00:00+01:00" and not caller != null',
      true,
    ],
  ])("as %s: %s", (type, text, value) => {
    expect(run(entitiesIn(`A { ${fields}, x: ${type} computed ${text} }`)[0].computed[0].formula)).toBe(
      value,
    );
  });

  it.each([
    ["maybe > 3", true, false],
    ["not (maybe > 3)", true, false],
    ["maybe > 3 and n < 0", false, false],
    ["maybe > 3 or n > 0", true, true],
    ["maybe != null and maybe > 3", false, false],
    ["maybe != 3", true, true],
  ])("with a missing value, %s is %s as a rule and %s as a guard", (text, rule, guard) => {
    const [entity] = entitiesIn(`A { ${fields}, s: workflow { x -> y when ${text} }, rule "r": ${text} }`);
    expect([run(entity.rules[0].formula), run(entity.workflow.transitions[0].guard)]).toEqual([rule, guard]);
  });
});

it("has the manual's spec as its example, tidy and sound", () => {
  const text = readFileSync("examples/library.mill", "utf8");
  expect(readFileSync("docs/backend.md", "utf8")).toContain(text);
  expect([check(text), formatSpec({ name: "library.mill", text }).text]).toEqual([[], text]);
});
