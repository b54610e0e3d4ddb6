import { SpecmillError } from "../../core/specmill-error.ts";
import { problems } from "../problems.ts";
import type { Secrets } from "../secrets.ts";

const SECRET_NAME = /auth|key|token|secret|sig|pass/i;
/** A part of an address that is this long is taken for a key. */
const KEY_LENGTH = 20;

/** Where a model is served. Credentials in the address stay in here, out of sight of clients and their tracing. */
export class Server {
  /** With no credentials, query or final slash. */
  readonly url: string;
  /** For people. */
  readonly origin: string;
  readonly onThisMachine: boolean;
  readonly secrets: Secrets;
  readonly #query: URLSearchParams;
  readonly #login: string | undefined;

  constructor(address: string, setting: string, secrets: Secrets) {
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (!url || !/^https?:$/.test(url.protocol))
      throw new SpecmillError("input", problems.badAddress(setting));
    this.origin = url.origin;
    this.url = url.origin + url.pathname.replace(/\/+$/, "");
    this.onThisMachine = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
    this.secrets = secrets;
    this.#query = url.searchParams;

    const [user = "", password = ""] = [url.username, url.password].map((part) => decode(part));
    this.#login = user || password ? Buffer.from(`${user}:${password}`).toString("base64") : undefined;
    secrets.add(password || user);
    for (const [name, value] of url.searchParams) if (SECRET_NAME.test(name)) secrets.add(value);
    for (const part of [user, ...url.pathname.split("/"), ...url.searchParams.values()]) {
      if (part.length >= KEY_LENGTH) secrets.add(part);
    }
  }

  /** `fetch`, with the address's credentials. It follows no redirect, which would send the text elsewhere. */
  send(target: string | URL, init: RequestInit, own: typeof fetch = fetch): Promise<Response> {
    const url = Object.assign(new URL(target), { username: "", password: "" });
    for (const [name, value] of this.#query) url.searchParams.set(name, value);
    const headers = new Headers(init.headers);
    if (this.#login) headers.set("authorization", `Basic ${this.#login}`);
    for (const [name, value] of headers) {
      if (SECRET_NAME.test(name)) this.secrets.add(value.replace(/^(Bearer|Basic) /i, ""));
    }
    return own(url.href, { ...init, headers, redirect: "manual" });
  }
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
