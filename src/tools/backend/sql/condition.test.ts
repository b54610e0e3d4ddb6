import { expect, it } from "vitest";
import { administer } from "../../../../test/support/databases.ts";
import { describeNeeding, postgres } from "../../../../test/support/needs.ts";
import { Random } from "../../../core/random.ts";
import { evaluate } from "../model/expression/evaluate.ts";
import { domainOf } from "../model/resolve/resolve.ts";
import { conditionSql } from "./condition.ts";
import { sqlConstant, sqlType } from "./types.ts";

const VALUES = {
  int: [0, 3, -2],
  decimal: ["3.00", "0.1", "-2"],
  float: [0.1, 3],
  string: ["a", "it's", "a\\b"],
  boolean: [true, false],
  date: ["2030-01-01", "2029-12-31"],
  time: ["09:00:00", "17:30:00"],
};
const TYPES = Object.keys(VALUES);
const NUMBERS = ["int", "decimal"];

function conditionOf(random, depth) {
  if (depth > 0 && random.below(4) > 0) {
    const [a, b] = [conditionOf(random, depth - 1), conditionOf(random, depth - 1)];
    return random.pick([`(${a}) and (${b})`, `(${a}) or (${b})`, `not (${a})`]);
  }
  const type = random.pick(TYPES);
  const field = (of = type) => of + random.pick(["A", "B"]);
  const constant = () => (type === "decimal" ? String : JSON.stringify)(random.pick(VALUES[type]));
  const other = random.pick([
    constant(),
    field(),
    field(NUMBERS.includes(type) ? random.pick(NUMBERS) : type),
  ]);
  const orders = type === "string" || type === "boolean" ? [] : ["<", ">="];
  return random.pick([
    `${field()} ${random.pick(["==", "!=", ...orders])} ${other}`,
    `${field()} ${random.pick(["==", "!="])} null`,
    `${field()} ${random.pick(["in", "not in"])} [${constant()}, ${random.pick([constant(), "null"])}]`,
    field("boolean"),
  ]);
}

describeNeeding(postgres, "a condition in SQL", () => {
  it("holds for the same rows as in the reference evaluator", async () => {
    const random = new Random(1);
    const fields = TYPES.flatMap((type) => [
      { name: `${type}A`, type },
      { name: `${type}B`, type, optional: true },
    ]);
    const uniques = Array.from({ length: 300 }, () => ({ fields: ["intA"], unless: conditionOf(random, 3) }));
    const [entity] = domainOf({ name: "Test", entities: [{ name: "Thing", fields, uniques }] }).entities;
    const columns = entity.columns.filter(({ origin }) => origin === "given");
    const rows = Array.from({ length: 40 }, () =>
      Object.fromEntries(
        columns.map(({ member, type, optional }) => [
          member,
          random.pick([...VALUES[type], ...(optional ? [null, null] : [])]),
        ]),
      ),
    );
    const tuples = rows.map((row) =>
      columns.map(
        (column) =>
          `${row[column.member] === null ? "NULL" : sqlConstant(column, row[column.member])}::${sqlType(column)}`,
      ),
    );
    const expressions = entity.uniques.map(({ unless }) => unless.expression);
    const answers = await administer(
      `SELECT ARRAY[${expressions.map((expression) => `(${conditionSql(expression)}) IS TRUE`)}] AS holds
      FROM (VALUES ${tuples.map((tuple) => `(${tuple})`)}) things (${columns.map(({ column }) => column)})`,
    );
    const described = (holds) =>
      entity.uniques.flatMap(({ unless }, index) => (holds[index] ? unless.text : []));
    expect(expressions.length).toBeGreaterThan(200);
    expect(answers.map(({ holds }) => described(holds))).toEqual(
      rows.map((row) => described(expressions.map((expression) => evaluate(expression, { row })))),
    );
  });
});
