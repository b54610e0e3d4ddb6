import { readFileSync } from "node:fs";
import fc from "fast-check";
import { functionOperations } from "../../src/tools/mapping/program/functions.ts";
import { MappingError } from "../../src/tools/mapping/program/problems.ts";

const key = fc.constantFrom("a", "b", "n", "xs", "0", "1", "length", "__proto__", "constructor");
const scalar = fc.constantFrom(
  null,
  true,
  false,
  0,
  1,
  2,
  -1,
  0.1,
  0.2,
  2.5,
  "",
  "a",
  "b",
  "1",
  "1.50",
  "2024-02-29",
);
const objectOf = (value) => fc.array(fc.tuple(key, value), { maxLength: 9 }).map(Object.fromEntries);
const { json } = fc.letrec((tie) => ({
  json: fc.oneof({ maxDepth: 2 }, scalar, fc.array(tie("json"), { maxLength: 3 }), objectOf(tie("json"))),
}));
const plain = (members) => fc.record(members, { noNullPrototype: true });
const row = fc
  .tuple(objectOf(json), plain({ a: scalar, n: fc.constantFrom(1, 2, 0.1, 0.2, null) }))
  .map(([any, known]) => ({ ...any, ...known }));

/** Inputs with awkward keys, shaped so that most random mappings get somewhere. */
export const anyInput = plain({
  xs: fc.array(row, { maxLength: 4 }),
  a: json,
  b: row,
  n: fc.integer({ min: -3, max: 3 }),
});

const OPTIONS = {
  places: fc.nat(3),
  width: fc.nat(5),
  start: fc.integer({ min: -2, max: 2 }),
  end: fc.integer({ min: -2, max: 2 }),
  amount: fc.integer({ min: -40, max: 40 }),
  mode: fc.constantFrom("half-up", "half-even", "floor"),
  unit: fc.constantFrom("days", "months", "hours"),
  zone: fc.constantFrom("UTC", "America/New_York"),
  format: fc.constantFrom("YYYY-MM-DD", "D MMM YY HH:mm Z", "unix"),
  pattern: fc.constantFrom("a|b", "(\\d)\\.?", "^$"),
  sep: fc.constantFrom("", ", "),
  fill: fc.constant("0"),
};

const name = fc.constantFrom("x", "y");
const path = fc.array(key, { minLength: 1, maxLength: 2 }).map((keys) => keys.join("."));
const op = (operation, argument) => argument.map((value) => ({ [operation]: value }));
const named = (operation, members) => op(operation, plain(members));

const { value } = fc.letrec((tie) => {
  const any = tie("value");
  const list = tie("list");
  const some = (least) => fc.array(any, { minLength: least, maxLength: 3 });
  const each = { over: list, as: name };
  const functions = [...functionOperations].map(([operation, { takes }]) => {
    if (takes === "x") return op(operation, any);
    if (typeof takes === "string") return op(operation, takes === "[a, b]" ? fc.tuple(any, any) : some(1));
    const names = takes.map((argument) => argument.replace("?", ""));
    const members = names.map((one) => [
      one,
      OPTIONS[one] ?? (one === "over" || one === "parts" ? list : any),
    ]);
    const requiredKeys = names.filter((one) => takes.includes(one));
    return op(operation, fc.record(Object.fromEntries(members), { requiredKeys, noNullPrototype: true }));
  });
  const depth = { maxDepth: 4, depthIdentifier: "mapping", depthSize: "large" };
  const leaf = fc.oneof(
    scalar,
    op("$var", name),
    op(
      "$var",
      fc.tuple(name, fc.oneof(fc.constantFrom("a", "n"), path)).map((parts) => parts.join(".")),
    ),
    op(
      "$ref",
      fc.constantFrom("$", "$.a", "$.n", "$.b.a", "$.xs[-1].n", "$.a['0']", "$.b.__proto__", "$.no"),
    ),
    op("$literal", json),
  );
  const table = named("$index", { over: list, by: fc.constantFrom("a", "n") });
  const lookUp = named("$get", { from: fc.constant({ $var: "t" }), key: any });
  return {
    list: fc.oneof(
      depth,
      {
        weight: 6,
        arbitrary: op("$ref", fc.constantFrom("$.xs", "$.xs", "$.no", "$.xs[*].n", "$..n", "$.xs[?@.n>1]")),
      },
      some(0),
      named("$map", { ...each, to: any }),
      named("$map", { over: list, as: fc.constant("x"), index: fc.constant("y"), to: objectOf(leaf) }),
      named("$filter", { ...each, where: any }),
      named("$pluck", { over: list, path: fc.oneof(fc.constant("n"), path) }),
      named("$sort", { over: list, by: fc.constant("n"), order: fc.constantFrom("asc", "desc") }),
      named("$unique", { ...each, by: op("$coalesce", some(1)) }),
      named("$group", { over: list, by: path }),
    ),
    value: fc.oneof(
      depth,
      { weight: 4, arbitrary: leaf },
      { weight: 5, arbitrary: fc.oneof(...functions) },
      { weight: 3, arbitrary: list },
      fc.array(fc.tuple(key, any), { maxLength: 3 }).map(Object.fromEntries),
      named("$let", {
        vars: fc.array(fc.tuple(name, any), { maxLength: 2 }).map(Object.fromEntries),
        in: any,
      }),
      named("$let", {
        vars: plain({ t: table }),
        in: fc.oneof(lookUp, fc.tuple(lookUp, fc.constant({ $var: "t" }))),
      }),
      named("$if", Object.fromEntries(["cond", "then", "else"].map((part) => [part, any]))),
      named("$enum", { value: any, cases: objectOf(fc.oneof(scalar, leaf)), default: any }),
      named("$sum", { over: named("$pluck", { over: list, path: fc.constant("n") }) }),
      named("$reduce", { over: list, as: fc.constant("x"), into: fc.constant("y"), start: any, to: any }),
      fc.oneof(...["$coalesce", "$and", "$or"].map((operation) => op(operation, some(1)))),
      fc.oneof(...["$eq", "$ne", "$lt", "$gte"].map((operation) => op(operation, fc.tuple(leaf, leaf)))),
      fc.oneof(...["$find", "$some", "$every"].map((operation) => named(operation, { ...each, where: any }))),
    ),
  };
});

/** Valid mappings over `anyInput` that use every operation. */
export const anyMapping = value.map((body) => ({
  $let: { vars: { x: { $ref: "$.b" }, y: { $ref: "$.n" } }, in: body },
}));

/** A run's output as JSON text, so that the order of members counts, or the message that it fails with. */
export function outcomeOf(run: () => unknown): { output: string } | { error: string } {
  try {
    return { output: JSON.stringify(run()) };
  } catch (error) {
    if (error instanceof MappingError || error.name === "ValueError") return { error: error.message };
    throw error;
  }
}

export function readExample(file: string) {
  return JSON.parse(readFileSync(new URL(`../../examples/mapping/${file}`, import.meta.url), "utf8"));
}
