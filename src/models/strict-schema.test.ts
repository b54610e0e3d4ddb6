import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { anthropicRules, openaiRules } from "../../test/support/strict-rules.ts";
import { parseReply } from "./parse-reply.ts";
import { replySchema } from "./reply-schema.ts";
import { ANTHROPIC_RULES, OPENAI_RULES, strictSchema } from "./strict-schema.ts";

const strict = (schema: z.ZodType, rules = OPENAI_RULES) => strictSchema(replySchema(schema).json, rules);
const many = (size: number, member: z.ZodType) =>
  z.object(Object.fromEntries(Array.from({ length: size }, (_, index) => [`m${index}`, member])));

/** A schema, a value of it, and that value as a model writes it when no member may be left out. */
const { example } = fc.letrec((tie) => {
  const same = (schema, value) => ({ schema, value, written: value });
  const object = fc
    .dictionary(
      fc.constantFrom("a", "b", "type", "required"),
      fc.tuple(tie("example"), fc.constantFrom("required", "given", "absent")),
    )
    .map((members) => {
      const [shape, value, written] = [{}, {}, {}];
      for (const [name, [member, presence]] of Object.entries(members)) {
        shape[name] = presence === "required" ? member.schema : member.schema.optional();
        written[name] = presence === "absent" ? null : member.written;
        if (presence !== "absent") value[name] = member.value;
      }
      return { schema: z.strictObject(shape), value, written };
    });
  const tagged = (unite) =>
    fc.tuple(object, object).map(([one, other]) => ({
      schema: unite([
        other.schema.extend({ tag: z.literal("other") }),
        one.schema.extend({ tag: z.literal("one") }),
      ]),
      value: { ...one.value, tag: "one" },
      written: { ...one.written, tag: "one" },
    }));
  return {
    example: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        same(z.string().min(1).describe("Text."), "x"),
        same(z.int().max(9), 4),
        same(z.enum(["p", "q"]), "q"),
        same(z.literal([1, "one"]), 1),
        same(z.union([z.boolean(), z.email()]), true),
      ),
      tie("example").map(({ schema, value, written }) => ({
        schema: z.array(schema),
        value: [value],
        written: [written],
      })),
      object,
      tagged(z.union),
      tagged((members) => z.discriminatedUnion("tag", members)),
    ),
  };
});

describe("strictSchema", () => {
  it("keeps to each provider's rules, and what it admits parses back to the value", () => {
    const ajv = new Ajv2020();
    fc.assert(
      fc.property(example, ({ schema, value, written }) => {
        const wrap = (inner) => (replySchema(schema).wrapped ? { value: inner } : inner);
        expect(openaiRules(strict(schema))).toEqual([]);
        expect(ajv.validate(strict(schema), wrap(written))).toBe(true);
        expect(parseReply({ text: JSON.stringify(wrap(written)) }, schema)).toEqual({ ok: true, value });
        const forAnthropic = strict(schema, ANTHROPIC_RULES);
        if (!forAnthropic) return;
        expect(anthropicRules(forAnthropic)).toEqual([]);
        expect(ajv.validate(forAnthropic, wrap(value))).toBe(true);
      }),
      { seed: 3, numRuns: 120 },
    );
  });

  it("says in the description what it cannot enforce", () => {
    const { properties } = strict(z.object({ size: z.int().min(1).default(2).describe("How many.") }));
    expect(properties.size).toEqual({
      anyOf: [{ type: "integer" }, { type: "null" }],
      description: "How many. (default: 2, minimum: 1)",
    });
  });

  it.each([
    ["a record", z.record(z.string(), z.int())],
    ["any JSON", z.json()],
    ["an unknown", z.unknown()],
    ["a tuple", z.tuple([z.int(), z.string()])],
    ["an open object", z.looseObject({ a: z.int() })],
    ["eleven levels", Array.from({ length: 10 }).reduce((inner) => z.object({ inner }), z.int())],
  ])("gives nothing for %s", (_, member) => {
    expect(strict(z.object({ member }))).toBeUndefined();
  });

  it("keeps recursion for OpenAI, and gives Anthropic nothing", () => {
    const tree = z.object({ next: z.lazy(() => tree).optional() });
    for (const schema of [tree, z.array(tree)]) {
      expect(openaiRules(strict(schema))).toEqual([]);
      expect(strict(schema, ANTHROPIC_RULES)).toBeUndefined();
    }
  });

  it("keeps within Anthropic's counts", () => {
    const fits = (size, member) => strict(many(size, member), ANTHROPIC_RULES) !== undefined;
    expect([40, 41].map((size) => fits(size, z.int().optional()))).toEqual([true, false]);
    expect(anthropicRules(strict(many(40, z.int().optional()), ANTHROPIC_RULES))).toEqual([]);
    expect([16, 17].map((size) => fits(size, z.int().nullable()))).toEqual([true, false]);
  });
});
