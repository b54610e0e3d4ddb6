import { asRecord } from "../../document/members.ts";
import type { HttpRequest } from "../http/message.ts";
import { encodeComponent } from "../http/secrets.ts";
import { ParsedResponse } from "../judge/parsed-response.ts";
import type { Auth } from "../suite/suite.ts";
import { StepError } from "../values/step-error.ts";
import { fillText } from "../values/template.ts";
import { encodePairs, formBody } from "./body.ts";
import type { Run, Scope } from "./context.ts";
import { addQuery, urlOf } from "./url.ts";

/** The members of an `Auth` that reports must not show. */
export const SECRET_MEMBERS = ["token", "password", "value", "clientSecret"];

/** Adds credentials to a request. A header that the step sets itself stays. */
export async function authorise(request: HttpRequest, auth: Auth, run: Run, scope: Scope): Promise<void> {
  const secret = (template: string): string => {
    const value = fillText(template, scope.variables);
    run.secrets.add(value);
    return value;
  };
  const offer = (name: string, value: string): void => {
    if (!request.headers.has(name)) request.headers.set(name, value);
  };
  if (auth.type === "bearer") offer("authorization", `Bearer ${secret(auth.token)}`);
  if (auth.type === "basic")
    offer("authorization", basic(fillText(auth.username, scope.variables), secret(auth.password), run));
  if (auth.type === "oauth2") offer("authorization", `Bearer ${await accessToken(auth, run, scope)}`);
  if (auth.type !== "apiKey") return;
  const [name, value] = [fillText(auth.name, scope.variables), secret(auth.value)];
  if (auth.in === "query") addQuery(request.url, encodePairs([[name, value]]));
  else if (auth.in !== "cookie") offer(name.toLowerCase(), value);
  else
    request.headers.set(
      "cookie",
      [request.headers.get("cookie") ?? [], `${name}=${value}`].flat().join("; "),
    );
}

export function basic(username: string, password: string, { secrets }: Run): string {
  const encoded = Buffer.from(`${username}:${password}`).toString("base64");
  secrets.add([password, encoded]);
  return `Basic ${encoded}`;
}

/** Tests share a token, and ask for a new one shortly before it expires. */
async function accessToken(auth: Extract<Auth, { type: "oauth2" }>, run: Run, scope: Scope): Promise<string> {
  const filled = (template = ""): string => fillText(template, scope.variables);
  const [id, secret, wanted] = [filled(auth.clientId), filled(auth.clientSecret), filled(auth.scope)];
  run.secrets.add(secret);
  if (run.dryRun) return "(token)";
  const inBody = auth.clientAuth === "body";
  const fields = { grant_type: "client_credentials", ...(wanted && { scope: wanted }) };
  const body = formBody(
    Object.entries(inBody ? { ...fields, client_id: id, client_secret: secret } : fields),
  );
  const headers = new Map(Object.entries({ accept: "application/json", "content-type": body.type }));
  if (!inBody) headers.set("authorization", basic(encodeComponent(id), encodeComponent(secret), run));
  const request = { method: "POST", url: urlOf(auth.tokenUrl, run.base, scope.variables), headers, body };

  const key = JSON.stringify([request.url, id, secret, wanted]);
  const cached = run.tokens.get(key);
  const known = cached && (await cached.catch(() => undefined));
  if (known && known.expires > Date.now()) return known.token;
  const newer = run.tokens.get(key);
  const asked = newer && newer !== cached ? newer : askForToken(request, run, scope);
  run.tokens.set(key, asked);
  return (await asked).token;
}

async function askForToken(request: HttpRequest, run: Run, { signal }: Scope) {
  const reading = new ParsedResponse(await run.client.send(request, { follow: false, signal }));
  const { access_token: token, expires_in: seconds, error } = asRecord(reading.isJson && reading.exact);
  if (typeof token !== "string") {
    const said = `${reading.response.status}${typeof error === "string" ? ` ${error}` : ""}`;
    throw new StepError(`OAuth2: ${request.url.href} gave no access_token, but ${said}.`);
  }
  run.secrets.add(token);
  return { token, expires: Date.now() + 900 * (Number(seconds) || Number.POSITIVE_INFINITY) };
}
