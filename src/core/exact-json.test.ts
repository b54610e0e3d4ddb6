import fc from "fast-check";
import { expect, it } from "vitest";
import { z } from "zod";
import { parseReply } from "../models/parse-reply.ts";
import { readJson } from "../server/body.ts";
import { parseDocument } from "../tools/document/parse-document.ts";
import { parseExactJson, stringifyExactJson } from "./exact-json.ts";
import { compareNumbers } from "./exact-number.ts";

it("gives back any integer, and reads any ordinary value as JSON.parse does", () => {
  const integer = fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n });
  fc.assert(
    fc.property(integer, integer, fc.json(), (a, b, json) => {
      expect(parseExactJson(json)).toEqual(JSON.parse(json));
      const text = `[${JSON.stringify(json)},${a},{"__proto__":${b}}]`;
      expect(stringifyExactJson(parseExactJson(text))).toBe(text);
      expect(compareNumbers(a, `${b}.0`)).toBe(Number(a > b) - Number(a < b));
    }),
  );
});

it.each([
  ["a.json", '{ /* 9007199254740995 */\n  "a": 9007199254740993 }', 8],
  ["a.yaml", "b: 1.50\na: 0.12345678901234567891", 4],
  ["a.yaml", "b: 1e3\na: 1e-400", 4],
])("a reader of %s that cannot keep a number refuses it at its place", async (name, text, column) => {
  await expect(parseDocument({ name, text })).rejects.toMatchObject({
    diagnostics: [{ code: "document/long-number", file: name, line: 2, column }],
  });
});

it("and so do the readers of a model's reply and of an HTTP body", async () => {
  const text = '{"a":9007199254740993}';
  expect(parseReply({ text, stop: "end" }, z.object({ a: z.number() })).ok).toBe(false);
  await expect(
    readJson(new Request("http://localhost", { method: "POST", body: text }), 100),
  ).rejects.toThrow("9007199254740993");
});
