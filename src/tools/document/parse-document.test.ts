import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDocument } from "./parse-document.ts";

const faultOf = (name, text) =>
  parseDocument({ name, text }).then(
    () => "no fault",
    ({ diagnostics: [{ code, line, column }] }) => `${code} ${line}:${column}`,
  );

test("reads what JSON.parse reads, and refuses what it refuses", async () => {
  const damage = fc.tuple(fc.nat(), fc.constantFrom("", ",", '"', "\\", "}", "]", "0", "\n", "-", "."));
  const agrees = fc.asyncProperty(fc.json(), damage, async (json, [at, put]) => {
    expect((await parseDocument({ name: "a.json", text: json })).value).toEqual(JSON.parse(json));
    const text = json.slice(0, at % json.length) + put + json.slice((at % json.length) + 1);
    const fault = await faultOf("a.json", text);
    if (fault.includes("syntax")) expect(() => JSON.parse(text)).toThrow();
    else expect(() => JSON.parse(text)).not.toThrow();
  });
  await fc.assert(agrees, { seed: 1, numRuns: 300 });
});

test.each([
  ["a.json", '\uFEFF{ // "x": 1\r\n "a": [1, /* 2 */\r\n  {"b": "//"}] }', [3, 9], [3, 4]],
  ["a.yaml", 'a:\n  - 1\n  - b: "//"', [3, 8], [3, 5]],
  ["input", "{a: [1,\n\n {b: //}]}", [3, 6], [3, 3]],
])("finds a path in %s", async (name, text, [line, column], key) => {
  const { value, placeOf } = await parseDocument({ name, text });
  expect(value).toEqual({ a: [1, { b: "//" }] });
  expect(placeOf(["a", 1, "b"])).toMatchObject({ file: name, line, column });
  expect(placeOf(["a", 1, "b", "absent"])).toMatchObject({ line, column });
  expect(placeOf(["a", 1, "b"], "key")).toMatchObject({ line: key[0], column: key[1] });
});

const bomb = (use) =>
  ["a0: &a0 {x: 1}", ...Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} ${use(`*a${n}`)}`)].join(
    "\n",
  );

test.each([
  ["a.json", '{"a": 1,\n "b": }', "document/syntax 2:7"],
  ["a.json", "[1,]", "document/syntax 1:4"],
  ["a.json", '{"a": 1,\n "\\u0061": 2}', "document/duplicate-key 2:2"],
  ["input", '{"a": [1}', "document/syntax 1:9"],
  ["a.json", "[".repeat(100_000), "document/too-deep 1:401"],
  ["a.yaml", `${"[".repeat(450)}${"]".repeat(450)}`, "document/too-deep 1:402"],
  ["a.yaml", "a: 1\nb: 2\na: 3", "document/duplicate-key 3:1"],
  ["a.yaml", "a: 1\n b: 2", "document/syntax 1:4"],
  ["a.yaml", "a: &a [*a]", "document/endless-alias 1:8"],
  ["a.yaml", "a: *b", "document/syntax 1:4"],
  ["a.yaml", bomb((alias) => `[${alias}, ${alias}]`), "document/alias-bomb"],
  ["a.yaml", bomb((alias) => `{<<: [${alias}, ${alias}]}`), "document/alias-bomb"],
])("names the fault in %s, case %#", async (name, text, fault) => {
  expect(await faultOf(name, text)).toContain(fault);
});

test("takes an anchor that is used often", async () => {
  const { value } = await parseDocument({
    name: "a.yaml",
    text: `- &a {x: 1}\n${"- {<<: *a}\n".repeat(300)}`,
  });
  expect(value).toEqual(Array(301).fill({ x: 1 }));
});
