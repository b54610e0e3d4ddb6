import type { Condition, Expectation, Extraction, RetryPolicy } from "../suite/suite.ts";
import { toText } from "../values/json.ts";
import { StepError } from "../values/step-error.ts";
import { fill, fillPattern, lookUp, type Variables } from "../values/template.ts";
import { compare, differences, single } from "./compare.ts";
import type { ParsedResponse } from "./parsed-response.ts";
import type { Schemas } from "./schemas.ts";

/** The statuses that a step names, as `201` or `4xx`. */
export function statusesOf(expect: Expectation | undefined, variables: Variables): string[] {
  return expect?.status === undefined ? [] : [fill(expect.status, variables)].flat(2).map(toText);
}

/** Each expectation that a response does not meet. */
export async function unmet(
  expect: Expectation,
  reading: ParsedResponse,
  variables: Variables,
  schemas: Schemas | undefined,
): Promise<string[]> {
  const { status, text, milliseconds } = reading.response;
  const wanted = statusesOf(expect, variables);
  const fits = (one: string): boolean => one === String(status) || one === `${String(status)[0]}xx`;
  // With the wrong status, further differences would only hide the cause.
  if (wanted.length > 0 ? !wanted.some(fits) : status >= 400)
    return [`The status should be ${wanted.join(" or ") || "below 400"}, but is ${status}.`];

  const faults = (expect.headers ?? []).flatMap(({ name, value, ...comparisons }) =>
    compare(
      single(`The header ${name}`, reading.header(name), true),
      { equals: value, ...comparisons },
      variables,
    ),
  );
  if (expect.text) faults.push(...compare(single("The body", text, true), expect.text, variables));
  if (expect.responseTime !== undefined && milliseconds > expect.responseTime)
    faults.push(
      `The response time should be ${expect.responseTime} ms at most, but is ${Math.ceil(milliseconds)} ms.`,
    );
  const inBody = await orItsCause(async () => {
    const body = fill(expect.body, variables);
    const actual = () =>
      typeof body === "string" && (text === body || !reading.isJson) ? text : reading.exact;
    const found = [body === undefined ? [] : differences(body, actual())];
    for (const { path, ...comparisons } of expect.paths ?? [])
      found.push(compare(await reading.find(path, variables), comparisons, variables));
    if (expect.schema !== undefined && schemas) found.push(schemas.faults(expect.schema, reading));
    return found.flat();
  });
  return [...faults, ...inBody];
}

/** What a poll still waits for. */
export function awaited(
  { until = {} }: RetryPolicy,
  reading: ParsedResponse,
  variables: Variables,
): Promise<string[]> {
  return orItsCause(async () => {
    const found: string[] = [];
    for (const [path, equals] of Object.entries(until))
      found.push(...compare(await reading.find(path, variables), { equals }, variables));
    return found;
  });
}

/** Sets each variable that can be found, and tells of the others. */
export async function extract(
  extractions: Extraction[],
  reading: ParsedResponse,
  variables: Variables,
  set: (extraction: Extraction, value: unknown) => void,
): Promise<string[]> {
  const faults: string[] = [];
  for (const extraction of extractions) {
    const { name, path, header, matches } = extraction;
    const missed = await orItsCause(async () => {
      let value: unknown = header === undefined ? reading.response.text : reading.header(header);
      if (path !== undefined) [value] = (await reading.find(path, variables)).values;
      if (matches !== undefined && value !== undefined) {
        const match = fillPattern(matches, variables).exec(toText(value));
        value = match?.[1] ?? match?.[0];
      }
      if (value !== undefined) set(extraction, value);
      const source = path ?? (header === undefined ? "the body" : `the header ${header}`);
      const like = matches === undefined ? "" : ` that matches /${matches}/`;
      return value === undefined ? [`Cannot extract "${name}": there is nothing at ${source}${like}.`] : [];
    });
    faults.push(...missed);
  }
  return faults;
}

export function holds({ variable, operator, value = true }: Condition, variables: Variables): boolean {
  const found = single(variable, lookUp(variable, variables));
  return compare(found, { [operator]: value }, variables).length === 0;
}

async function orItsCause(judge: () => Promise<string[]>): Promise<string[]> {
  try {
    return await judge();
  } catch (error) {
    if (error instanceof RangeError) return ["The body, or its schema, nests too deeply to be compared."];
    // Its subclasses are faults of the suite, not of the response.
    if (error instanceof StepError && error.constructor === StepError) return [error.message];
    throw error;
  }
}
