import type { Api, ApiOperation, SecurityScheme } from "../../../openapi/api.ts";
import type { Auth, Step, Variable } from "../../suite/suite.ts";
import { envNameOf } from "../../values/env-names.ts";

/** An API's security schemes as a suite's credentials, and the variables that the user is to set. */
export class Credentials {
  readonly variables = new Map<string, Variable>();
  /** That of the scheme which most operations ask for. */
  readonly usual: Auth | undefined;
  readonly #api: Api;
  readonly #usualName: string | undefined;

  constructor(api: Api) {
    this.#api = api;
    const names = api.operations.flatMap(({ security }) => security[0]?.[0] ?? []);
    const uses = (name: string): number => names.filter((one) => one === name).length;
    [this.#usualName] = [...new Set(names)].sort((a, b) => uses(b) - uses(a));
    this.usual = this.#usualName === undefined ? undefined : this.#auth(this.#usualName);
  }

  /** Declares a variable that comes from the environment, and gives its reference. */
  ask(name: string, description: string, more: Partial<Variable> = {}): string {
    if (!this.variables.has(name))
      this.variables.set(name, { name, description, env: envNameOf(name), ...more });
    return `{{${name}}}`;
  }

  /** What a step needs besides the suite's. An open operation is called with none, which shows that it is open. */
  of({ security }: ApiOperation): Pick<Step, "auth" | "headers"> {
    const [first, ...more] = security.find((names) => names[0] === this.#usualName) ?? security[0] ?? [];
    if (first === undefined) return this.usual ? { auth: { type: "none" } } : {};
    const keys = more
      .map((name) => this.#auth(name))
      .flatMap((auth) => (auth.type === "apiKey" && !auth.in ? [auth] : []));
    return {
      auth: first === this.#usualName ? undefined : this.#auth(first),
      headers: keys.map(({ name, value }) => ({ name, value })),
    };
  }

  wrong({ security }: ApiOperation): Auth {
    const scheme = this.#scheme(security[0]?.[0]);
    if (scheme.type === "apiKey") return { ...scheme, value: "not-a-valid-key" };
    if (scheme.type === "basic")
      return { type: "basic", username: "nobody", password: "not-a-valid-password" };
    return { type: "bearer", token: "not-a-valid-token" };
  }

  #scheme(name = ""): SecurityScheme {
    return this.#api.schemes.get(name) ?? { type: "bearer" };
  }

  #auth(name: string): Auth {
    const scheme = this.#scheme(name);
    const prefix = name === this.#usualName ? "" : `${name.replace(/\W+/g, "_")}_`;
    const ask = (word: string, secret?: false) =>
      this.ask(prefix + word, `For the security scheme ${name}.`, { secret });
    if (scheme.type === "basic")
      return { type: "basic", username: ask("username", false), password: ask("password") };
    if (scheme.type === "apiKey")
      return { ...scheme, in: scheme.in === "header" ? undefined : scheme.in, value: ask("key") };
    const tokenUrl = scheme.type === "clientCredentials" ? this.#belowServer(scheme.tokenUrl) : undefined;
    if (tokenUrl === undefined) return { type: "bearer", token: ask("token") };
    return { type: "oauth2", tokenUrl, clientId: ask("clientId", false), clientSecret: ask("clientSecret") };
  }

  /** A secret is sent to no address that the document supplied. */
  #belowServer(url: string): string | undefined {
    const server = this.#api.servers
      .map((one) => one.replace(/\/$/, ""))
      .find((one) => url.startsWith(`${one}/`));
    return server === undefined ? (/^\w+:|^\/\//.test(url) ? undefined : url) : url.slice(server.length);
  }
}
