import { z } from "zod";
import { conventionsSchema } from "../../tools/grammar/conventions.ts";

const sample = z.strictObject({
  name: z.string().describe('A few words on what it shows, such as "nested-calls".'),
  text: z.string().describe("One whole input, exactly as the parser will get it."),
});

export const languageSchema = z.strictObject({
  name: z.string().min(1).describe('A short name for the language, such as "trading-rules".'),
  description: z
    .string()
    .default("")
    .describe("What the language is for and how it reads, in a few sentences."),
  grammar: z
    .array(
      z.strictObject({
        file: z.string().describe('The file\'s name, such as "TradingRules.g4".'),
        text: z.string().describe("The whole file."),
      }),
    )
    .min(1)
    .describe("Write exactly one file: a combined ANTLR 4 grammar, with no actions or predicates."),
  start: z.string().optional().describe("The parser rule that a whole input must match."),
  conventions: conventionsSchema.optional().describe("Only for BNF, EBNF and ABNF. Leave it out for ANTLR."),
  accept: z
    .array(sample)
    .default([])
    .describe("Inputs that must parse. Together they should use every rule."),
  reject: z
    .array(sample)
    .default([])
    .describe("Near misses that must not parse, each with one fault of syntax."),
});

export type LanguageSpec = z.infer<typeof languageSchema>;
export type NamedSample = z.infer<typeof sample>;

export const caseSchema = z.strictObject({
  sentence: z.string().describe("One whole input, exactly as the parser will get it."),
  expect: z.enum(["accept", "reject"]),
});

export type LanguageCase = z.infer<typeof caseSchema>;
