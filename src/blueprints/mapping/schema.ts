import { z } from "zod";
import { isJson } from "../../tools/document/is-json.ts";

// Free-form JSON is held as text. Strict modes cannot ask for it otherwise, and text keeps its lines and its comments.
const json = (what: string) => z.string().describe(`${what}, as JSON text.`);

export const mappingSchema = z.strictObject({
  name: z.string().min(1).describe('A short name, such as "reservations".'),
  description: z.string().default("").describe("What goes in and what comes out, in a few sentences."),
  mapping: z.string().min(1).describe("The mapping, as JSON or YAML text."),
  inputSchema: json("Only if inputs must be validated: a JSON Schema").optional(),
  outputSchema: json("Only if outputs must be validated: a JSON Schema").optional(),
  examples: z
    .array(
      z.strictObject({
        name: z.string().describe('A few words on what it shows, such as "no-payments".'),
        input: json("A whole input"),
        output: json("The output that it must give"),
      }),
    )
    .default([]),
  reject: z
    .array(z.strictObject({ name: z.string(), input: json("A whole input") }))
    .default([])
    .describe("Inputs on which the mapping must fail, if the requirements name any."),
});

export type MappingSpec = z.infer<typeof mappingSchema>;

export const caseSchema = z.strictObject({
  input: json("A whole input").refine(isJson, "This is not JSON."),
  output: json("The whole output that it must give")
    .refine(isJson, "This is not JSON.")
    .nullable()
    .describe("The whole output, as JSON text. Null if the mapping must fail."),
  fails: z.boolean().describe("Whether the mapping must refuse this input."),
});

export type MappingCase = z.infer<typeof caseSchema>;
