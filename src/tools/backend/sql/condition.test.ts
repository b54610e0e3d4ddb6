import { expect, it } from "vitest";
import { administer } from "../../../../test/support/databases.ts";
import { describeNeeding, postgres } from "../../../../test/support/needs.ts";
import { Random } from "../../../core/random.ts";
import { evaluate } from "../model/expression/evaluate.ts";
import { domainOf } from "../model/resolve/resolve.ts";
import { FIELD_TYPES, isNumeric, isOrdered } from "../syntax/field-types.ts";
import { plainDecimal } from "../syntax/static/decimal.ts";
import { conditionSql } from "./condition.ts";
import { sqlConstant, sqlType } from "./types.ts";

const UUID = "0a1b2c3d-0000-4000-8000-00000000000f";
const VALUES = {
  int: [0, 3, -2],
  bigint: ["3", "9007199254740992", "9007199254740993"],
  decimal: ["3.00", "0.1", "-2", "0.10000000000000000001", "0.30000000000000004", "0.0000001"],
  float: [0.1, 3, 0.30000000000000004, 9007199254740992, 1e-7, 1e21],
  string: ["a", "it's", "a\\b", UUID, UUID.toUpperCase()],
  text: ["a", "a ", "a@example.com", "https://example.com/", UUID],
  email: ["a@example.com", "A@example.com"],
  url: ["https://example.com/", "https://example.com/a"],
  uuid: [UUID, "00000000-0000-4000-8000-000000000001"],
  enum: ["a", "b"],
  boolean: [true, false],
  date: ["2030-01-01", "2029-12-31"],
  datetime: ["2030-01-01T00:00:00.000Z", "2029-12-31T23:59:59.999Z"],
  time: ["09:00:00", "17:30:00"],
  json: [{ a: 1 }],
  bytes: ["YQ=="],
};
const TYPES = Object.keys(FIELD_TYPES);
const PLAIN_TYPES = TYPES.filter((type) => FIELD_TYPES[type].kind !== "opaque");

const areComparable = (a, b) => FIELD_TYPES[a].kind === FIELD_TYPES[b].kind || (isNumeric(a) && isNumeric(b));
const operatorsOf = (type) => ["==", "!=", ...(isOrdered(type) ? ["<", ">="] : [])];
const written = (type, value) => (isNumeric(type) ? plainDecimal(String(value)) : JSON.stringify(value));

function conditionOf(random, depth) {
  if (depth > 0 && random.below(4) > 0) {
    const [a, b] = [conditionOf(random, depth - 1), conditionOf(random, depth - 1)];
    return random.pick([`(${a}) and (${b})`, `(${a}) or (${b})`, `not (${a})`]);
  }
  const type = random.pick(PLAIN_TYPES);
  const field = (of = type) => of + random.pick(["A", "B"]);
  const constant = () => written(type, random.pick(VALUES[type]));
  const other = random.pick([
    constant(),
    field(),
    field(random.pick(PLAIN_TYPES.filter((one) => areComparable(type, one)))),
  ]);
  return random.pick([
    `${field()} ${random.pick(operatorsOf(type))} ${other}`,
    `${field()} ${random.pick(["==", "!="])} null`,
    `${field()} ${random.pick(["in", "not in"])} [${constant()}, ${random.pick([constant(), "null"])}]`,
    field("boolean"),
  ]);
}

/** Each condition must be fit for an index, and hold for the same rows as in the reference evaluator. */
async function expectAgreement(conditions) {
  const random = new Random(1);
  const fields = TYPES.flatMap((type) => {
    const field = { type, ...(type === "enum" && { values: VALUES.enum }) };
    return [
      { name: `${type}A`, ...field },
      { name: `${type}B`, ...field, optional: true },
    ];
  });
  const uniques = conditions.map((unless) => ({ fields: ["intA"], unless }));
  const [entity] = domainOf({ name: "Test", entities: [{ name: "Thing", fields, uniques }] }).entities;
  const columns = entity.columns.filter(({ origin }) => origin === "given");
  const rows = Array.from({ length: 200 }, () =>
    Object.fromEntries(
      columns.map(({ member, type, optional }) => [
        member,
        random.pick([...VALUES[type], ...(optional ? [null] : [])]),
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
  const tests = expressions.map((expression) => `(${conditionSql(expression)}) IS TRUE`);
  await administer(
    `CREATE TEMPORARY TABLE things (${columns.map((column) => `${column.column} ${sqlType(column)}`)});
    ${tests.map((test) => `CREATE INDEX ON things (int_a) WHERE ${test};`).join("")}`,
  );
  const answers = await administer(
    `SELECT ARRAY[${tests}] AS holds
    FROM (VALUES ${tuples.map((tuple) => `(${tuple})`)}) things (${columns.map(({ column }) => column)})`,
  );
  const disagreements = entity.uniques.filter(({ unless }, index) =>
    rows.some((row, place) => evaluate(unless.expression, { row }) !== answers[place].holds[index]),
  );
  expect(expressions.length).toBeGreaterThan(conditions.length / 2);
  expect(disagreements.map(({ unless }) => unless.text)).toEqual([]);
}

describeNeeding(postgres, "a condition in SQL", () => {
  it("holds for the same rows as in the reference evaluator", async () => {
    const random = new Random(1);
    await expectAgreement(Array.from({ length: 300 }, () => conditionOf(random, 3)));
  });

  it("compares columns of any two types that the checker lets meet", async () => {
    const pairs = PLAIN_TYPES.flatMap((a) =>
      PLAIN_TYPES.filter((b) => areComparable(a, b)).flatMap((b) => [
        ...operatorsOf(a).map((operator) => `${a}A ${operator} ${b}B`),
        `${a}A in [${b}A]`,
      ]),
    );
    const nulls = TYPES.flatMap((type) => [`${type}B == null`, `null != ${type}B`]);
    await expectAgreement([...pairs, ...nulls, `uuidA == "${UUID.toUpperCase()}"`]);
  });
});
