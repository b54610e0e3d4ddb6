import { looksBinary } from "../../../core/decode.ts";
import { compareNumbers, isNumber } from "../../../core/exact-number.ts";
import { isRecord, memberOf } from "../../document/members.ts";
import type { HttpRequest, HttpResponse } from "../http/message.ts";
import type { Secrets } from "../http/secrets.ts";
import type { ParsedResponse } from "../judge/parsed-response.ts";
import type { StepResult } from "../suite/result.ts";
import { toJson } from "../values/json.ts";
import { DEFAULT_HEADERS } from "./request.ts";

const MAX_BODY_LENGTH = 4000;
const MAX_FAULT_LENGTH = 400;
const MAX_FAULTS = 10;

/** Masking comes first: half of a secret would not be recognised. */
function shown(text: string, longest: number, secrets: Secrets): string {
  const masked = secrets.mask(text);
  if (masked.length <= longest) return masked;
  return `${masked.slice(0, longest)}… (${(masked.length - longest).toLocaleString("en-US")} more characters)`;
}

export function showFaults(faults: string[], secrets: Secrets): string[] {
  const rest = faults.length > MAX_FAULTS ? [`… and ${faults.length - MAX_FAULTS} more.`] : [];
  return [...faults.slice(0, MAX_FAULTS).map((fault) => shown(fault, MAX_FAULT_LENGTH, secrets)), ...rest];
}

function showHeaders(
  headers: [string, string | string[] | undefined][],
  secrets: Secrets,
): Record<string, string> {
  return Object.fromEntries(
    headers.map(([name, value]) => [
      name,
      shown(secrets.maskUnder(name, [value].flat().join(", ")), MAX_FAULT_LENGTH, secrets),
    ]),
  );
}

export function showRequest(
  { method, url, headers, body }: HttpRequest,
  secrets: Secrets,
): StepResult["request"] {
  const own = [...headers].filter(([name, value]) => DEFAULT_HEADERS.get(name) !== value);
  const words = [
    ...(method === "HEAD" ? ["--head"] : method === "GET" && !body ? [] : ["-X", method]),
    ...(/[[\]{}]/.test(url.href) ? ["--globoff"] : []),
    url.href,
    // curl chooses its own boundary for a multipart body.
    ...own.flatMap(([name, value]) =>
      body?.curl && name === "content-type" ? [] : ["-H", `${name}: ${value}`],
    ),
    ...(body ? (body.curl ?? ["--data-raw", body.text]) : []),
  ];
  const quoted = words
    .map((word) => shown(word, MAX_BODY_LENGTH, secrets))
    .map((word) => (/^[\w./:@=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`));
  return {
    method,
    url: shown(url.href, MAX_BODY_LENGTH, secrets),
    headers: showHeaders(own, secrets),
    ...(body && { body: shown(body.text, MAX_BODY_LENGTH, secrets) }),
    curl: `curl ${quoted.join(" ")}`,
  };
}

export function showResponse(response: HttpResponse, secrets: Secrets): StepResult["response"] {
  const { status, statusText, headers, text } = response;
  const body = looksBinary(text) ? "(binary)" : shown(text, MAX_BODY_LENGTH, secrets);
  return {
    status,
    statusText: secrets.mask(statusText),
    headers: showHeaders(Object.entries(headers), secrets),
    body,
  };
}

/** The lines of the expected body against the same members of the response; nothing if they agree. */
export async function showDiff(
  expected: unknown,
  reading: ParsedResponse,
  secrets: Secrets,
): Promise<string | undefined> {
  if (
    typeof expected !== "object" ||
    isNumber(expected) ||
    !reading.isJson ||
    reading.response.text.length > 2 ** 20
  )
    return undefined;
  const { structuredPatch } = await import("diff");
  try {
    const [before = "", after = ""] = [expected, comparedPart(expected, reading.exact)].map(
      (value) => `${toJson(value, 2)}\n`,
    );
    const patch = structuredPatch("", "", before, after, "", "", { maxEditLength: 500 });
    const text = patch?.hunks.map(({ lines }) => lines.join("\n")).join("\n …\n");
    return text ? shown(text, MAX_BODY_LENGTH, secrets) : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function comparedPart(expected: unknown, actual: unknown): unknown {
  if (Array.isArray(expected) && Array.isArray(actual))
    return actual.map((item, index) => comparedPart(expected[index] ?? expected[0], item));
  if (isNumber(expected) && isNumber(actual) && compareNumbers(expected, actual) === 0) return expected;
  if (!isRecord(expected) || !isRecord(actual)) return actual;
  return Object.fromEntries(
    Object.entries(expected).map(([key, one]) => [key, comparedPart(one, memberOf(actual, key))]),
  );
}

/** Masks again, for the secrets that came to light after a step had ended. */
export function maskAgain(step: StepResult, secrets: Secrets): void {
  const masking = (_: string, value: unknown) => (typeof value === "string" ? secrets.mask(value) : value);
  const { faults, request, response, diff } = step;
  if (request) Object.assign(step, JSON.parse(JSON.stringify({ faults, request, response, diff }, masking)));
}
