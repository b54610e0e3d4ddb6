import { z } from "zod";
import { METHODS } from "./suite.ts";

export const name = z.string().min(1);
export const variableName = z.string().regex(/^[^\s{}$]([^{}]*[^\s{}])?$/, "it is no name for a variable");
export const milliseconds = z.number().min(0).max(86_400_000);
export const statusCode = z.int().min(100).max(599);
export const jsonObject = z.record(z.string(), z.unknown());

const scalar = z.union([z.string(), z.number(), z.boolean()], "give text, a number or a boolean");
const headerName = z.string().regex(/^[\w!#$%&'*+.^`|~-]+$/, "it is no name for a header");
const field = z.strictObject({ name, value: scalar });
export const headers = z.array(z.strictObject({ name: headerName, value: scalar }));

export const auth = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("none") }),
  z.strictObject({ type: z.literal("bearer"), token: z.string() }),
  z.strictObject({ type: z.literal("basic"), username: z.string(), password: z.string() }),
  z.strictObject({
    type: z.literal("apiKey"),
    name,
    value: z.string(),
    in: z.enum(["header", "query", "cookie"]).optional().describe("A header by default."),
  }),
  z.strictObject({
    type: z.literal("oauth2").describe("The client credentials grant."),
    tokenUrl: name.describe("Like an endpoint."),
    clientId: z.string(),
    clientSecret: z.string(),
    scope: z.string().optional(),
    clientAuth: z.enum(["basic", "body"]).optional().describe("Where the secret goes. basic by default."),
  }),
]);

const amount = z.union([z.int().min(0), z.string().regex(/^\{\{.*\}\}$/)], "give a count or a {{variable}}");
const bound = z.union([z.number(), z.string()], "give a number or text");

const comparisons = z
  .strictObject({
    equals: z.unknown(),
    notEquals: z.unknown(),
    oneOf: z.array(z.unknown()),
    contains: z.unknown().describe("A part of a text, or a subset of an object or of one element of a list."),
    notContains: z.unknown(),
    matches: z.string().describe("A regular expression."),
    exists: z.boolean().describe("A member whose value is null exists."),
    notExists: z.boolean(),
    type: z.enum(["string", "number", "integer", "boolean", "array", "object", "null"]),
    length: amount,
    minLength: amount,
    maxLength: amount,
    greaterThan: bound,
    lessThan: bound,
  })
  .partial();

const STATUS_FORMS = 'give a status such as 201, a class such as "4xx", or a list of them';
const status = z.union([statusCode, z.string().regex(/^([1-5](\d\d|xx)|\{\{.*\}\})$/, STATUS_FORMS)]);

const expectation = z
  .strictObject({
    status: z
      .union([status, z.array(status).min(1)], STATUS_FORMS)
      .describe('201, a class such as "4xx", or a list. Without it, 400 and above fail.'),
    headers: z.array(comparisons.extend({ name: headerName, value: z.string().optional() })),
    body: z.unknown().describe("A subset of the JSON response. Lists must have the same length and order."),
    paths: z.array(comparisons.extend({ path: name.describe("JSONPath, such as $.items[0].id") })),
    text: comparisons.describe("For a response that is not JSON."),
    schema: z.union([name, jsonObject]).describe("The name of one of the suite's schemas, or a JSON Schema."),
    responseTime: milliseconds.describe("At most, in milliseconds."),
  })
  .partial();

const extraction = z.strictObject({
  name: variableName,
  path: name.optional().describe("JSONPath. The first match is taken."),
  header: headerName.optional().describe("In place of a path."),
  matches: name.optional().describe("A regular expression, whose first group is taken."),
  secret: z.boolean().optional(),
});

const retryPolicy = z
  .strictObject({
    maxAttempts: z.int().min(1).describe("3 by default."),
    interval: milliseconds.describe("In milliseconds; 1000 by default."),
    backoff: z.number().min(1).describe("Each interval is this many times the last."),
    until: jsonObject.describe('Polls until each JSONPath has its value, as in {"$.status": "done"}.'),
    onStatus: z.array(statusCode).describe("Tries again on these."),
  })
  .partial()
  .describe("With neither until nor onStatus, the step is tried until it passes.");

const condition = z.strictObject({
  variable: variableName,
  operator: z.enum(["equals", "notEquals", "exists", "notExists", "greaterThan", "lessThan", "contains"]),
  value: z.unknown().optional(),
});

const part = z.strictObject({
  name,
  value: scalar.optional(),
  file: name.optional().describe("In place of a value: a path from the suite's folder."),
  filename: name.optional().describe("Makes the part a file upload."),
  contentType: name.optional(),
});

export const step = z
  .strictObject({
    name: name.optional(),
    description: z.string().optional(),
    method: z.enum(METHODS),
    endpoint: z.string().describe("The path below the base URL, such as /orders/{{id}}"),
    query: z.array(field).optional(),
    headers: headers.optional(),
    auth: auth.optional().describe("In place of the test's or the suite's."),
    cookies: z.boolean().optional().describe("false sends none of the cookies that were set."),
    body: z.unknown().optional().describe('JSON. A string that is exactly "{{name}}" keeps its type.'),
    form: z.array(field).optional().describe("In place of body: a URL-encoded form."),
    multipart: z.array(part).optional(),
    text: z.string().optional().describe("In place of body: sent as it is."),
    followRedirects: z.boolean().optional().describe("true, unless a 3xx status is expected."),
    timeout: milliseconds.min(1).optional(),
    expect: expectation.optional(),
    extract: z.array(extraction).optional().describe("Variables for the later steps."),
    delay: milliseconds.optional().describe("Milliseconds to wait before the request."),
    retryPolicy: retryPolicy.optional(),
    condition: condition.optional().describe("The step is skipped unless this holds."),
    expectFailure: z.boolean().optional().describe("Passes only if it would fail. Prefer expect.status."),
    continueOnFailure: z.boolean().optional().describe("The test still fails, but its later steps run."),
  })
  .meta({ id: "step" });
