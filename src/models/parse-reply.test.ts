import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { parseReply } from "./parse-reply.ts";

const seeded = { seed: 3, numRuns: 300 };
const note = z.object({ text: z.string() });
const parse = (text: string, schema: z.ZodType = note, stop = undefined) =>
  parseReply({ text, stop }, schema);
const GOOD = '{"text":"good"}';

const dressings = [
  (json) => json,
  (json) => `\uFEFF\n${json}\r\n`,
  (json) => `\`\`\`json\n${json}\n\`\`\``,
  (json) => `Here it is:\n\n${json}\n\nAn empty one would be {}.`,
  (json) => `A block opens with { and "{", so: ${json} and it closes with }.`,
  (json) => `<think>Perhaps {"text":"draft"}, or {"text": "unfinished</think>${json}`,
  (json) => `Perhaps {"text":"draft"}.</think>\n${json}`,
  (json) => `[THINK]{"text":"draft"}[/THINK]${json}`,
  (json) => `{"text":"first"}\nSorry, I meant:\n${json}`,
  (json) => `\`\`\`\n{"text": "broken\n\`\`\`\nAgain:\n\`\`\`json\n${json}\n\`\`\``,
  (json) => `${"rule: {x} ".repeat(200)}${json}`,
];

describe("parseReply", () => {
  it("finds any value in any dressing", () => {
    const awkward = fc.constantFrom(
      "{",
      "}",
      '"',
      "\\",
      "\n```\n",
      "</think>",
      "<think>",
      '{"text":"inner"}',
    );
    const text = fc.array(fc.oneof(awkward, fc.string({ unit: "binary" }))).map((parts) => parts.join(""));
    fc.assert(
      fc.property(text, fc.constantFrom(...dressings), fc.constantFrom(0, 2), (text, dress, indent) => {
        expect(parse(dress(JSON.stringify({ text }, null, indent)))).toEqual({ ok: true, value: { text } });
      }),
      seeded,
    );
  });

  it("never takes a part of a cut-off reply for the whole", () => {
    const tree = z.object({ text: z.string().optional(), children: z.array(z.unknown()).optional() });
    const json = JSON.stringify({ children: [{ text: "a" }, { children: [{}] }], text: "b" });
    for (let length = 0; length < json.length; length++) {
      expect(parse(json.slice(0, length), tree, "length")).toEqual({
        ok: false,
        problems: [expect.stringContaining("cut off")],
      });
    }
  });

  it("gives problems, and never throws, on any text", () => {
    fc.assert(
      fc.property(fc.oneof(fc.string(), fc.json()), (text) => {
        expect(parse(text, z.object({ unguessable: z.literal(7) })).problems.length).toBeGreaterThan(0);
      }),
      seeded,
    );
  });

  it.each([
    [" \n", "The reply is empty."],
    ["I cannot help with that.", "no JSON object"],
    [`<think>${GOOD}`, "no JSON object"],
    ["{text: 'good'}", "not valid JSON"],
    ['{"text": 1}', "text: Invalid input"],
    ["{".repeat(500_000), "no JSON object"],
    ['{"a":'.repeat(200_000), "not valid JSON"],
  ])("says what is wrong with reply %#", (text, problem) => {
    expect(parse(text).problems).toEqual([expect.stringContaining(problem)]);
  });

  it("refuses a reply that is nested past the stack", () => {
    const nest = z.object({ in: z.lazy(() => nest).optional() });
    expect(parse(`${'{"in":'.repeat(50_000)}{}${"}".repeat(50_000)}`, nest).problems).toEqual([
      "The reply is nested too deeply.",
    ]);
  });

  it("drops a null that stands for a missing member, and keeps one that is meant", () => {
    const schema = z.object({ a: z.string().optional(), b: z.int().default(3), c: z.string().nullable() });
    expect(parse('{"a":null,"b":null,"c":null}', schema).value).toEqual({ b: 3, c: null });
    expect(parse('{"text":null}').ok).toBe(false);
  });

  it.each([
    [z.string(), "a [1] {}"],
    [z.number(), -1.5],
    [z.boolean().nullable(), null],
    [z.array(z.string()), []],
    [z.array(note), [{ text: "a" }, { text: "b" }]],
    [z.union([note, z.object({ value: z.int() })]), { value: 1 }],
  ])("takes a root that is not an object, wrapped or bare (%#)", (schema, value) => {
    for (const json of [JSON.stringify({ value }), JSON.stringify(value)]) {
      for (const text of [json, `\`\`\`json\n${json}\n\`\`\``, `<think>"no"</think>\n${json}`]) {
        expect(parse(text, schema)).toEqual({ ok: true, value });
      }
    }
  });

  it("does not take prose for a string", () => {
    expect(parse("I cannot help with that.", z.string()).ok).toBe(false);
  });
});
