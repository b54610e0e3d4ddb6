import { z } from "zod";

const ruleNames = z.array(z.string().min(1));

/** What a published grammar leaves open. Each is guessed from the text unless it is set here. */
export interface Conventions {
  notation?: "abnf" | "bnf" | "iso-ebnf" | "wirth" | "w3c";
  spacing?: "exact" | "skip";
  tokens?: string[];
  phrases?: string[];
  skip?: string[];
  keywordCase?: "exact" | "any";
  keywords?: "reserved" | "names";
  terminals?: "quoted" | "bare";
  braces?: "repeat" | "group" | "literal";
  brackets?: "optional" | "characters" | "literal";
  parentheses?: "group" | "literal";
  backslash?: "escape" | "literal";
  undefinedRules?: "error" | "nothing";
}

export const conventionsSchema = z
  .strictObject({
    notation: z.enum(["abnf", "bnf", "iso-ebnf", "wirth", "w3c"]).describe("The notation of the grammar."),
    spacing: z
      .enum(["exact", "skip"])
      .describe("exact: read character by character. skip: white space may stand between tokens."),
    tokens: ruleNames.describe("Rules that are single tokens, with no white space inside them."),
    phrases: ruleNames.describe("Rules that are not tokens, though they look like it."),
    skip: ruleNames.describe("Rules, such as comments, that may stand between any two tokens."),
    keywordCase: z
      .enum(["exact", "any"])
      .describe("Whether keywords must be in the case that the grammar writes them in."),
    keywords: z.enum(["reserved", "names"]).describe("Whether a keyword may also be used as a name."),
    terminals: z.enum(["quoted", "bare"]).describe("Whether literal text is always in quotes."),
    braces: z.enum(["repeat", "group", "literal"]).describe("What { } means."),
    brackets: z.enum(["optional", "characters", "literal"]).describe("What [ ] means."),
    parentheses: z.enum(["group", "literal"]).describe("What ( ) means."),
    backslash: z.enum(["escape", "literal"]).describe("What a backslash means in quotes and in classes."),
    undefinedRules: z
      .enum(["error", "nothing"])
      .describe("Whether a rule that is neither defined nor well known is an error, or matches nothing."),
  })
  .partial() satisfies z.ZodType<Conventions>;
