import { type ZodType, z } from "zod";
import { parseExactJson } from "../../../core/exact-json.ts";
import { plainCopy } from "../values/numbers.ts";
import { METHODS, type Method, type Step, type Test } from "./suite.ts";

const OPERATORS = [
  "equals",
  "notEquals",
  "contains",
  "notContains",
  "matches",
  "exists",
  "length",
  "greaterThan",
  "lessThan",
] as const;

/** A test in a form that every provider's strict mode takes: nothing optional, and JSON only within text. */
export interface Scenario {
  steps: {
    name: string;
    as: string | null;
    method: Method;
    endpoint: string;
    headers: { name: string; value: string }[];
    body: string | null;
    status: number[];
    expect: { path: string; operator: (typeof OPERATORS)[number]; value: string }[];
    extract: { name: string; path: string }[];
  }[];
}

const jsonText = z.string().refine((text) => {
  try {
    return JSON.parse(text) !== undefined;
  } catch {
    return false;
  }
}, 'This is not JSON. Text is in quotes, and so is a variable: "{{id}}".');

/** `callers` describes `as`: who a step may be sent by. */
export function scenarioSchema(
  callers = "The variable that holds the caller's bearer token.",
): ZodType<Scenario> {
  const step = z.object({
    name: z.string().min(1),
    as: z.string().nullable().describe(`${callers} null sends no credentials.`),
    method: z.enum(METHODS),
    endpoint: z.string().describe("The path and query, such as /orders/{{id}}?include=items"),
    headers: z.array(z.object({ name: z.string().regex(/^[\w-]+$/), value: z.string() })),
    body: jsonText
      .nullable()
      .describe(
        'JSON, as text. "{{id}}" is an extracted value; {{$unique}}, {{$email}} and {{$uuid}} are new ones.',
      ),
    status: z.array(z.int().min(100).max(599)).min(1).describe("Any of these passes."),
    expect: z.array(
      z.object({
        path: z.string().describe("JSONPath into the response, such as $.items[0].state or $.items[*].id"),
        operator: z
          .enum(OPERATORS)
          .describe("contains: a part of a text, or a subset of an object or an element."),
        value: jsonText.describe('JSON, as text: "open" with its quotes, 3, or for exists true or false.'),
      }),
    ),
    extract: z
      .array(z.object({ name: z.string().regex(/^\w+$/), path: z.string() }))
      .describe("For later steps."),
  });
  return z.object({ steps: z.array(step).min(1) });
}

/** A scenario as a test. `tokenOf` gives a caller's bearer token, by default the variable of that name. */
export function testOf(
  name: string,
  { steps }: Scenario,
  tokenOf = (caller: string) => `{{${caller}}}`,
): Test {
  return {
    name,
    steps: steps.map(
      ({ as, body, status, expect, ...rest }): Step => ({
        ...rest,
        auth: as === null ? { type: "none" } : { type: "bearer", token: tokenOf(as) },
        ...(body !== null && { body: plainCopy(parseExactJson(body)) }),
        expect: {
          status,
          paths: expect.map(({ path, operator, value }) => ({
            path,
            [operator]: plainCopy(parseExactJson(value)),
          })),
        },
      }),
    ),
  };
}
