import { z } from "zod";
import { longNumbersIn } from "../../core/exact-json.ts";
import { isJson } from "../../tools/document/is-json.ts";
import { conventionsSchema } from "../../tools/language/index.ts";

const sample = z.strictObject({
  name: z.string().describe('A few words on what it shows, such as "nested-calls".'),
  text: z.string().describe("One whole input, exactly as the parser will get it."),
});

/** What a program is given, and what it must do. */
const behaviour = {
  bindings: z
    .string()
    .refine((text) => text === "" || (/^\s*\{/.test(text) && isJson(text)), "Write a JSON object, as text.")
    .refine(
      (text) => longNumbersIn(text).length === 0,
      "A number of so many digits would be rounded. Write it in quotes.",
    )
    .optional()
    .describe('The names that the host supplies, as a JSON object in a string: {"price": 9.5}'),
  output: z.array(z.string()).optional().describe("Every line that running it prints, in order."),
  fails: z
    .enum(["check", "run", "limit", "any"])
    .optional()
    .describe(
      "If it must end in an error: check (before it runs), run, limit (it never ends), or any of them.",
    ),
};

export const programSchema = z.strictObject({
  name: z.string().describe('A few words, such as "recursive-function".'),
  about: z.string().default("").describe("What it shows, in a sentence or two for the tutorial."),
  text: z.string().regex(/\S/).describe("The whole program."),
  ...behaviour,
  json: z
    .string()
    .refine((text) => text === "" || isJson(text), "Write JSON, as text.")
    .optional()
    .describe("Only if few tokens are wanted: the same content as one would write it in JSON."),
});

export const migrationSchema = z.strictObject({
  programs: z.array(z.string()).describe("The names of the earlier programs and samples that it breaks."),
  change: z.string().describe("What changed, why it had to, and what to do to an old program."),
  before: z.string().describe("A short program, as it was written."),
  after: z.string().describe("The same program, as it must be written now."),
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
    .describe(
      "Write exactly one file: a combined ANTLR 4 grammar, with no actions or predicates. Keep any that it imports.",
    ),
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
  semantics: z
    .array(
      z.strictObject({
        file: z
          .string()
          .regex(/^(?:[\w-]+\.)?semantics\.ts$/)
          .describe('"semantics.ts". A shared part that it imports is "NAME.semantics.ts".'),
        text: z.string().regex(/\S/).describe("The whole TypeScript module."),
      }),
    )
    .optional()
    .describe("Only if programs are to be run or checked beyond their syntax: one file, semantics.ts."),
  programs: z
    .array(programSchema)
    .optional()
    .describe(
      "With semantics: examples with what they do, simplest first. Together they should use every node.",
    ),
  migrations: z
    .array(migrationSchema)
    .optional()
    .describe("Only when a change that was asked for must break earlier programs."),
});

export type LanguageSpec = z.infer<typeof languageSchema>;
export type NamedSample = z.infer<typeof sample>;

export const caseSchema = z.strictObject({
  sentence: z.string().describe("One whole input, exactly as the parser will get it."),
  expect: z
    .enum(["accept", "reject"])
    .describe("What the parser does with it. A program that is run is accepted."),
  ...behaviour,
});

export type LanguageCase = z.infer<typeof caseSchema>;
