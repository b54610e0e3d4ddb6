import { codeOf, messageOf } from "../../core/specmill-error.ts";

export type FaultKind =
  | "unreachable"
  | "stalled"
  | "serverError"
  | "rateLimited"
  | "outOfQuota"
  | "unauthorised"
  | "notFound"
  | "tooLong"
  | "rejected"
  | "failed";

/** Why one request gave no reply. */
export class Fault extends Error {
  readonly kind: FaultKind;
  /** How long the server asked us to wait, in milliseconds. */
  readonly wait: number | undefined;

  constructor(kind: FaultKind, message: string, wait?: number) {
    super(message);
    this.kind = kind;
    this.wait = wait;
  }
}

const OUT_OF_QUOTA =
  /insufficient[_ ](quota|credit|balance|funds)|exceeded your current quota|credit balance/i;
const TOO_LONG =
  /context[_ ](length|window|size)|(prompt|input) is too long|maximum context|input tokens exceed|request too large/i;
const NO_SUCH_MODEL =
  /model[_ ]not[_ ]found|(unknown|invalid|no such) model|model \S+ (does not exist|not found)/i;
const LOST_CONNECTION = /^(ECONN|ENOTFOUND|EAI_AGAIN|EPIPE|ETIMEDOUT|E(HOST|NET)UNREACH|UND_ERR_)/;

/** What an error response means. An error in the middle of a stream has no status. */
export function faultOfResponse(status: number | undefined, body: string, headers?: Headers): Fault {
  const said = [status && `HTTP ${status}`, wordsIn(body)].filter(Boolean).join(", ");
  return new Fault(kindOf(status, body), said, headers && retryAfter(headers));
}

function kindOf(status: number | undefined, body: string): FaultKind {
  if (status === 402 || OUT_OF_QUOTA.test(body)) return "outOfQuota";
  if (status === 401 || status === 403) return "unauthorised";
  if (status === 413 || TOO_LONG.test(body)) return "tooLong";
  if (status === 429 || (status === undefined && /rate_limit/.test(body))) return "rateLimited";
  if (status === 404 || NO_SUCH_MODEL.test(body)) return "notFound";
  if (status === undefined || status >= 500 || status === 408 || status === 409) return "serverError";
  return status >= 400 ? "rejected" : "failed";
}

/** What an exception means, whether it is `fetch`'s or comes from a client that we know nothing of. */
export function faultOfError(error: unknown): Fault {
  const causes: unknown[] = [];
  for (let cause = error; cause && causes.length < 5; cause = Object(cause).cause) causes.push(cause);
  for (const cause of causes) {
    if (cause instanceof Fault) return cause;
    const { status, statusCode, status_code, headers, response } = Object(cause);
    const code: unknown = status ?? statusCode ?? status_code ?? response?.status;
    if (typeof code === "number") return faultOfResponse(code, messageOf(cause), asHeaders(headers));
    if (LOST_CONNECTION.test(codeOf(cause) ?? "")) {
      const kind = /(HEADERS|BODY)_TIMEOUT/.test(codeOf(cause) ?? "") ? "stalled" : "unreachable";
      return new Fault(kind, messageOf(cause) || String(codeOf(cause)));
    }
  }
  const said = [...new Set(causes.map(messageOf))].join(": ");
  return new Fault(TOO_LONG.test(said) ? "tooLong" : "failed", said);
}

function asHeaders(given: unknown): Headers | undefined {
  if (given instanceof Headers) return given;
  const wait: unknown = Object(given)["retry-after"];
  return wait === undefined ? undefined : new Headers({ "retry-after": String(wait) });
}

function retryAfter(headers: Headers): number | undefined {
  const text = headers.get("retry-after")?.trim();
  if (!text) return undefined;
  // A date is on the server's clock, which may not agree with ours.
  const now = Date.parse(headers.get("date") ?? "") || Date.now();
  const wait = /^-?[\d.]+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - now;
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

/** The message in an error's body, in whichever of the usual shapes. */
function wordsIn(body: string): string {
  try {
    const { error, message, detail } = JSON.parse(body);
    const words: unknown = error?.message ?? message ?? error ?? detail;
    const param: unknown = error?.param;
    if (typeof words !== "string") return body;
    return typeof param === "string" && !words.includes(param) ? `${words} (${param})` : words;
  } catch {
    return /<title>([^<]*)/i.exec(body)?.[1] ?? body;
  }
}
