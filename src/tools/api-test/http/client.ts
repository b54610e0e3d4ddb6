import type { TestSuite } from "../suite/suite.ts";
import { OutsideError, StepError } from "../values/step-error.ts";
import { type CookieJar, splitPair } from "./cookies.ts";
import { Connections } from "./exchange.ts";
import type { HttpRequest, HttpResponse } from "./message.ts";
import { type RateLimiter, rateLimited } from "./rate-limit.ts";
import type { Secrets } from "./secrets.ts";

export interface SendOptions {
  timeout?: number;
  follow: boolean;
  cookies?: CookieJar;
  signal?: AbortSignal;
}

interface Settings extends Pick<TestSuite, "rateLimit" | "timeout" | "maxResponseBytes"> {
  /** The only origin that may be asked. */
  onlyOrigin?: string;
}

const DEFAULT_TIMEOUT = 30_000;
const DEFAULT_MAX_BYTES = 16 * 2 ** 20;
const MAX_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];

/** Any other header may be a credential, so only these follow a redirect to another origin. */
const HARMLESS = /^(accept(-\w+)?|content-type|user-agent)$/;

/** One run's way to the network: its rate limit, bounds, cookies and redirects. */
export class Client {
  requests = 0;
  readonly #connections = new Connections();
  readonly #limited: RateLimiter;
  readonly #settings: Settings;
  readonly #secrets: Secrets;

  constructor(settings: Settings, secrets: Secrets) {
    this.#limited = rateLimited(settings.rateLimit);
    this.#settings = settings;
    this.#secrets = secrets;
  }

  async send(first: HttpRequest, { follow, cookies, signal, ...own }: SendOptions): Promise<HttpResponse> {
    const { onlyOrigin, maxResponseBytes: maxBytes = DEFAULT_MAX_BYTES } = this.#settings;
    const bounds = { timeout: own.timeout ?? this.#settings.timeout ?? DEFAULT_TIMEOUT, maxBytes, signal };
    let [request, milliseconds] = [first, 0];
    for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
      if (onlyOrigin !== undefined && request.url.origin !== onlyOrigin) throw new OutsideError(request.url);
      const sent = withCookies(request, cookies);
      const response = await this.#limited(() => {
        this.requests++;
        return this.#connections.exchange(sent, bounds);
      }, signal);
      milliseconds += response.milliseconds;
      const { location, "set-cookie": set = [] } = response.headers;
      cookies?.store(request.url, [set].flat());
      if (!follow || !REDIRECTS.includes(response.status) || typeof location !== "string")
        return { ...response, milliseconds };
      request = this.#redirected(request, response.status, location);
    }
    throw new StepError(`It was redirected more than ${MAX_REDIRECTS} times.`);
  }

  close(): Promise<void> {
    return this.#connections.close();
  }

  #redirected(from: HttpRequest, status: number, location: string): HttpRequest {
    const url = URL.canParse(location, from.url.href) ? new URL(location, from.url) : undefined;
    if (!url || !/^https?:$/.test(url.protocol))
      throw new StepError(`It was redirected to ${JSON.stringify(location)}, which is no http or https URL.`);
    const asGet = status === 303 ? from.method !== "HEAD" : status < 303 && from.method === "POST";
    const body = asGet ? undefined : from.body;
    const leaves = url.origin !== from.url.origin;
    if (leaves) {
      this.#secrets.learnFrom(from);
      // A server that moves a request elsewhere often repeats its query, and with it an API key.
      for (const [name, value] of [...url.searchParams])
        if (this.#secrets.has(value)) url.searchParams.delete(name);
      if (body && this.#secrets.mask(body.text) !== body.text)
        throw new StepError(
          `It was redirected to ${url.origin}, and not sent there: its body holds a secret.`,
        );
    }
    const kept = [...from.headers].filter(
      ([name]) => (!leaves || HARMLESS.test(name)) && (body || name !== "content-type"),
    );
    return { method: asGet ? "GET" : from.method, url, headers: new Map(kept), body };
  }
}

/** A cookie that the step sets itself beats the jar's. */
export function withCookies(request: HttpRequest, jar: CookieJar | undefined): HttpRequest {
  const stored = jar?.pairsFor(request.url) ?? [];
  if (stored.length === 0) return request;
  const own = request.headers.get("cookie")?.split(/;\s*/) ?? [];
  const names = own.map((pair) => splitPair(pair)[0]);
  const cookie = [...own, ...stored.filter((pair) => !names.includes(splitPair(pair)[0]))].join("; ");
  return { ...request, headers: new Map(request.headers).set("cookie", cookie) };
}
