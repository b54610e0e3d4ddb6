import { asList, asRecord, asText, memberOf } from "../../../document/members.ts";
import type { Auth, Field, Step } from "../../suite/suite.ts";
import { toText } from "../../values/json.ts";
import { parseForSuite } from "../../values/numbers.ts";

export type ReportLoss = (what: string) => void;

export function fieldsOf(list: unknown): Field[] {
  const enabled = asList(list)
    .map(asRecord)
    .filter(({ key, disabled }) => key && !disabled);
  return enabled.map(({ key, value }) => ({ name: String(key), value: toText(value ?? "") }));
}

/** A URL as its origin, or the variable that stands for it, and the rest. */
export function targetOf(url: unknown): { origin: string; endpoint: string } {
  const { raw, protocol, host, port, path, query, variable } = asRecord(url);
  const search = fieldsOf(query)
    .map(({ name, value }) => `${name}=${value}`)
    .join("&");
  const built = `${protocol ? `${protocol}://` : ""}${[host ?? []].flat().join(".")}${port ? `:${port}` : ""}/${[path ?? []].flat().join("/")}`;
  const whole = asText(url) ?? asText(raw) ?? (search ? `${built}?${search}` : built);
  const [, start = "", rest = ""] = /^((?:\w+:\/\/)?[^/?]*)(.*)$/s.exec(whole.trim()) ?? [];
  const values = new Map(fieldsOf(variable).map(({ name, value }) => [name, String(value)]));
  return {
    origin: /^(\w+:\/\/|\{\{)/.test(start) ? start : `http://${start}`,
    endpoint: rest.replace(/\/:(\w+)/g, (_, name: string) => `/${values.get(name) || `{{${name}}}`}`) || "/",
  };
}

/** Nothing, if it is inherited. */
export function authOf(given: unknown, lose: ReportLoss): Auth | undefined {
  const { type } = asRecord(given);
  if (typeof type !== "string" || type === "inherit") return undefined;
  // Version 2.1 lists the settings, and 2.0 has them as members.
  const held = memberOf(given, type);
  const settings = Array.isArray(held)
    ? Object.fromEntries(fieldsOf(held).map(({ name, value }) => [name, value]))
    : held;
  const text = (name: string): string => toText(memberOf(settings, name) ?? "");
  if (type === "bearer") return { type, token: text("token") };
  if (type === "basic") return { type, username: text("username"), password: text("password") };
  if (type === "apikey")
    return {
      type: "apiKey",
      name: text("key") || "X-API-Key",
      value: text("value"),
      in: text("in") === "query" ? "query" : undefined,
    };
  if (type === "oauth2" && text("grant_type") === "client_credentials" && text("accessTokenUrl")) {
    const client = {
      clientId: text("clientId"),
      clientSecret: text("clientSecret"),
      scope: text("scope") || undefined,
    };
    return {
      type,
      tokenUrl: text("accessTokenUrl"),
      ...client,
      clientAuth: text("client_authentication") === "body" ? "body" : undefined,
    };
  }
  if (type === "oauth2") return { type: "bearer", token: text("accessToken") || "{{token}}" };
  if (type !== "noauth") lose(`its ${type} credentials`);
  return { type: "none" };
}

export function bodyOf(given: unknown, headers: Field[], lose: ReportLoss): Partial<Step> {
  const { mode, raw, urlencoded, formdata, graphql, options, disabled } = asRecord(given);
  if (disabled || !mode || (mode === "raw" && !raw)) return { headers };
  if (mode === "urlencoded") return { headers, form: fieldsOf(urlencoded) };
  if (mode === "formdata") {
    const files = asList(formdata).filter((part) => memberOf(part, "type") === "file");
    for (const { name } of fieldsOf(files)) lose(`the file for its field ${name}`);
    return { headers, multipart: fieldsOf(asList(formdata).filter((part) => !files.includes(part))) };
  }
  if (mode === "graphql") {
    const { query, variables } = asRecord(graphql);
    return { headers, body: { query, variables: jsonIn(toText(variables)) } };
  }
  if (typeof raw !== "string") {
    lose(`its ${mode} body`);
    return { headers };
  }
  const stated = headers.find(({ name }) => /^content-type$/i.test(name))?.value;
  const language = memberOf(memberOf(options, "raw"), "language");
  const isJson = stated === undefined ? language === "json" : /json/.test(String(stated));
  // A bare variable is put in as text, which gives a number or an object, and only a text body keeps that.
  const body = isJson ? jsonIn(raw) : undefined;
  if (typeof body === "object") return { headers, body };
  const implied = stated === undefined && (isJson || language === "xml");
  return {
    headers: implied ? [...headers, { name: "Content-Type", value: `application/${language}` }] : headers,
    text: raw,
  };
}

function jsonIn(text: string): unknown {
  try {
    return parseForSuite(text);
  } catch {
    return undefined;
  }
}
