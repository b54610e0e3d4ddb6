import { unescape as percentDecode } from "node:querystring";
import type { HttpRequest } from "../http/message.ts";
import type { Field, Step } from "../suite/suite.ts";
import { StepError, UnsetError } from "../values/step-error.ts";
import { fillText, type Variables } from "../values/template.ts";
import { authorise, basic } from "./auth.ts";
import { bodyOf, encodePairs, fillFields } from "./body.ts";
import type { Run, Scope } from "./context.ts";
import { addQuery, urlOf } from "./url.ts";

export const DEFAULT_HEADERS = new Map([
  ["accept", "application/json, */*"],
  ["user-agent", "specmill"],
]);

/** A step with its variables put in. The suite's headers and credentials go to the base URL's origin only. */
export async function requestOf(step: Step, run: Run, scope: Scope): Promise<HttpRequest> {
  const { variables } = scope;
  const url = urlOf(step.endpoint, run.base, variables);
  addQuery(url, encodePairs(fillFields(step.query ?? [], variables)));
  const atHome = url.origin === run.base.origin;
  const shared = filledHeaders(atHome ? run.suite.headers : [], variables, true);
  // A step that goes without credentials also goes without those among the suite's headers.
  if ((step.auth ?? scope.auth) !== undefined) shared.delete("authorization");
  const headers = new Map([...DEFAULT_HEADERS, ...shared, ...filledHeaders(step.headers, variables)]);
  const body = bodyOf(step, variables, headers.get("content-type"), run.files);
  if (body && (step.multipart || !headers.has("content-type"))) headers.set("content-type", body.type);
  const request: HttpRequest = { method: step.method, url, headers, body };

  const auth = step.auth ?? (atHome ? (scope.auth ?? run.suite.auth) : undefined);
  try {
    if (auth) await authorise(request, auth, run, scope);
  } catch (error) {
    // Inherited credentials apply once their variables exist, so that a step can log in.
    if (step.auth || !(error instanceof UnsetError)) throw error;
    request.lacks = error.variable;
  }
  const { username, password } = url.username || !atHome ? url : run.base;
  if (username && !auth && !headers.has("authorization"))
    headers.set("authorization", basic(percentDecode(username), percentDecode(password), run));
  if (url.username || url.password) Object.assign(url, { username: "", password: "" });

  for (const [name, value] of headers) {
    if (/[^\t -~\u0080-\uffff]/.test(value) || !/^[\w!#$%&'*+.^`|~-]+$/.test(name))
      throw new StepError(
        `The header ${name} was not sent: it holds a line break or another invalid character.`,
      );
  }
  return request;
}

function filledHeaders(fields: Field[] = [], variables: Variables, onceSet = false): Map<string, string> {
  const headers = new Map<string, string>();
  for (const { name, value } of fields) {
    try {
      const [key, text] = [name.toLowerCase(), fillText(String(value), variables)];
      headers.set(
        key,
        headers.has(key) ? `${headers.get(key)}${key === "cookie" ? ";" : ","} ${text}` : text,
      );
    } catch (error) {
      if (!onceSet || !(error instanceof UnsetError)) throw error;
    }
  }
  return headers;
}
