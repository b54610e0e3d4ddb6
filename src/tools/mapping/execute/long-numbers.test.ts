import { expect, it } from "vitest";
import { compileConfig, evaluate, execute, parseExactJson, stringifyExactJson } from "../../../mapping.ts";
import { readMapping } from "../files/read-mapping.ts";
import { functionModules } from "../typescript/function.ts";
import { runtimeModule, runtimeNames } from "../typescript/runtime.ts";

const INPUT =
  '{"a":9007199254740993,"b":9007199254740992,"d":12345678901234.123456,"t":"1 \\" 9007199254740993"}';
const [A, B, D] = ["a", "b", "d"].map((name) => `{ $ref: $.${name} }`);

it.each([
  ["{ $ref: $ }", INPUT],
  [
    `[{ $string: ${A} }, { $decimal: ${D} }, { $concat: [x, ${A}] }]`,
    '["9007199254740993","12345678901234.123456","x9007199254740993"]',
  ],
  [`[{ $type: ${A} }, { $number: ${D} }, { $ref: $.a.x }]`, '["number",12345678901234.123456,null]'],
  [
    "[123456789012345678901234567890, 1e400, 00501, 2.50]",
    '[123456789012345678901234567890,1e400,"00501",2.5]',
  ],
  [
    `[{ $eq: [${A}, ${B}] }, { $eq: [${A}, 9007199254740993] }, { $gt: [${A}, ${B}] }, { $in: [${B}, [${A}]] }]`,
    "[false,true,true,false]",
  ],
  [
    `[{ $add: [${A}, 2] }, { $sub: [${A}, ${B}] }, { $mul: [${D}, 10] }, { $div: [${A}, 3] }, { $mod: [${A}, 10] }]`,
    "[9007199254740995,1,123456789012341.23456,3002399751580331,3]",
  ],
  [
    `[{ $sum: { over: [${A}, null, 0.5] } }, { $max: { over: [${B}, ${A}] } }, { $round: { value: ${D}, places: 2 } }]`,
    "[9007199254740993.5,9007199254740993,12345678901234.12]",
  ],
  [`{ $enum: { value: ${A}, cases: { 9007199254740992: no, 9007199254740993: yes } } }`, '"yes"'],
  ['{ $ref: "$[?@ == 9007199254740993]" }', "[9007199254740993]"],
])("%s keeps every digit, evaluated or compiled and stored", async (text, wanted) => {
  const { config, diagnostics } = await readMapping({ name: "m.yaml", text });
  expect(diagnostics).toEqual([]);
  const stored = JSON.parse(JSON.stringify(compileConfig(config)));
  expect(stringifyExactJson(execute(stored, parseExactJson(INPUT)))).toBe(wanted);
  expect(stringifyExactJson(evaluate(config, parseExactJson(INPUT)))).toBe(wanted);
});

it("holds a long number to a schema", () => {
  const inputSchema = {
    properties: { a: { type: "integer", maximum: 9007199254740992 }, d: { type: "number" } },
  };
  expect(() => evaluate(1, parseExactJson(INPUT), { inputSchema })).toThrow(
    "9007199254740993 is greater than 9007199254740992",
  );
});

it("refuses to print one as TypeScript, whose runtime knows nothing of them", async () => {
  const { program } = await readMapping({ name: "m.json", text: '{"a":9007199254740993}' });
  expect(() => functionModules(program, "map", "unknown")).toThrow("which TypeScript would round");
  expect(runtimeModule(runtimeNames)).not.toMatch(/ExactNumber|needsDigits|compareDigits|digitsKey/);
});
