import type { Diagnostic } from "../../core/diagnostic.ts";
import type { Located } from "../document/located.ts";
import { asList, asRecord, asText, memberOf } from "../document/members.ts";
import type { Api, ApiOperation, SecurityScheme } from "./api.ts";
import { checkKeywords } from "./check-keywords.ts";
import type { Schema } from "./json-schema.ts";
import { problems } from "./problems.ts";
import { References } from "./references.ts";

type Members = Record<string, unknown>;

const MAX_SLIPS = 50;
const METHOD = /^(get|post|put|patch|delete|head|options)$/;
export const JSON_TYPE = /^(application\/([\w.-]+\+)?json|\*\/\*)/;

/** Reads a description of any version. It fetches nothing, and gives nothing if it has reported an error. */
export function readOpenApi(
  { value, placeOf }: Located,
  report: (problem: Diagnostic) => void,
  { schemasSuffice = false } = {},
): Api | undefined {
  const root = asRecord(value);
  const version = String(root.openapi ?? root.swagger);
  if (!/^[23](\.|$)/.test(version))
    return void report({
      ...((root.openapi ?? root.swagger) ? problems.unknownVersion(version) : problems.noVersion()),
      ...placeOf([root.openapi ? "openapi" : "swagger"]),
    });
  let here: PropertyKey[] = [];
  const references = new References(root, (problem) => report({ ...problem, ...placeOf(here, "key") }));
  const operations = Object.entries(asRecord(root.paths)).flatMap(([path, given]) => {
    here = ["paths", path];
    const item = path.startsWith("/") ? references.follow(given) : {};
    return Object.keys(item).flatMap((method) => {
      here = ["paths", path, method];
      return METHOD.test(method)
        ? [
            {
              method: method.toUpperCase(),
              path,
              ...readOperation(asRecord(item[method]), item, root, references),
            },
          ]
        : [];
    });
  });
  if (operations.length === 0 && !schemasSuffice)
    return void report({ ...problems.noOperations(), ...placeOf(["paths"], "key") });

  const components = asRecord(root.components);
  here = [root.definitions ? "definitions" : "components"];
  const holder = root.definitions ? "#/definitions" : "#/components/schemas";
  for (const name of Object.keys(asRecord(root.definitions ?? components.schemas)))
    references.name(`${holder}/${name.replaceAll("~", "~0").replaceAll("/", "~1")}`);
  const schemasAt = root.definitions ? ["definitions"] : ["components", "schemas"];
  let told = 0;
  for (const [name, schema] of Object.entries(asRecord(root.definitions ?? components.schemas)))
    checkKeywords(schema, (problem, path) => {
      if (told++ < MAX_SLIPS) report({ ...problem, ...placeOf([...schemasAt, name, ...path], "key") });
    });
  const schemes = Object.entries(asRecord(root.securityDefinitions ?? components.securitySchemes));
  return {
    title: asText(memberOf(root.info, "title"))?.trim() || "API",
    servers: serversOf(root),
    schemas: references.named(),
    schemes: new Map(schemes.map(([name, scheme]) => [name, readScheme(references.follow(scheme))])),
    operations,
  };
}

function serversOf({ servers, host, basePath, schemes }: Members): string[] {
  const origin = typeof host === "string" ? `${asText(asList(schemes)[0]) ?? "https"}://${host}` : "";
  const urls = asList(servers).map((server) =>
    asText(memberOf(server, "url"))?.replace(/\{([^{}]+)\}/g, (whole, name: string) =>
      String(["variables", name, "default"].reduce(memberOf, server) ?? whole),
    ),
  );
  return [...urls, origin + (asText(basePath) ?? "")].flatMap((url) => url || []);
}

function readScheme(scheme: Members): SecurityScheme {
  const { type, name, flow, flows } = scheme;
  if (type === "basic" || /^basic$/i.test(String(scheme.scheme))) return { type: "basic" };
  const place = scheme.in === "query" || scheme.in === "cookie" ? scheme.in : "header";
  if (type === "apiKey" && typeof name === "string") return { type, name, in: place };
  const tokenUrl = asText(
    memberOf(flow === "application" ? scheme : memberOf(flows, "clientCredentials"), "tokenUrl"),
  );
  return tokenUrl ? { type: "clientCredentials", tokenUrl } : { type: "bearer" };
}

function readOperation(
  own: Members,
  item: Members,
  root: Members,
  references: References,
): Omit<ApiOperation, "method" | "path"> {
  const listed = [...asList(item.parameters), ...asList(own.parameters)].map((one) => references.follow(one));
  const parameters = [...new Map(listed.map((one) => [`${one.in} ${one.name}`, one])).values()].flatMap(
    (one) => {
      // Swagger 2 writes a parameter's schema in the parameter itself.
      const { name, in: place, required, schema, content, examples, ...inline } = one;
      const example =
        one.example ?? one["x-example"] ?? references.follow(Object.values(asRecord(examples))[0]).value;
      const shape = references.schema(schema ?? (content ? {} : inline));
      if (typeof name !== "string") return [];
      return [
        {
          name,
          in: String(place),
          required: required === true,
          schema: { ...shape, ...(example !== undefined && { example }) },
        },
      ];
    },
  );
  const produces = asList(own.produces ?? root.produces);
  const responses = Object.entries(asRecord(own.responses)).flatMap(([status, given]) => {
    const { schema, content, headers } = references.follow(given);
    const inJson = produces.length === 0 || produces.some((type) => JSON_TYPE.test(String(type)));
    const json = Object.entries(asRecord(content)).find(([type]) => JSON_TYPE.test(type))?.[1];
    const found = memberOf(json, "schema") ?? (inJson ? schema : undefined);
    const names = Object.keys(asRecord(headers)).map((name) => name.toLowerCase());
    const response = { schema: found === undefined ? undefined : references.schema(found), headers: names };
    return /^([1-5](\d\d|xx)|default)$/i.test(status)
      ? [[status.replace(/xx$/, "XX"), response] as const]
      : [];
  });
  const security = asList(own.security ?? root.security).map((one) => Object.keys(asRecord(one)));
  return {
    tags: asList(own.tags).flatMap((tag) => asText(tag) || []),
    parameters: parameters.filter((one) => one.in !== "body" && one.in !== "formData"),
    body:
      bodyOf(own, references) ??
      bodyInParameters(parameters, asList(own.consumes ?? root.consumes).map(String)),
    responses: new Map(responses),
    security: security.some(({ length }) => length === 0) ? [] : security,
  };
}

function bodyOf({ requestBody }: Members, references: References): ApiOperation["body"] {
  const types = Object.entries(asRecord(references.follow(requestBody).content));
  const chosen =
    types.find(([type]) => JSON_TYPE.test(type)) ?? types.find(([type]) => /form/.test(type)) ?? types[0];
  return chosen && { mediaType: chosen[0], schema: references.schema(memberOf(chosen[1], "schema")) };
}

function bodyInParameters(parameters: ApiOperation["parameters"], consumes: string[]): ApiOperation["body"] {
  const whole = parameters.find((one) => one.in === "body");
  const mediaType = consumes.find((type) => JSON_TYPE.test(type)) ?? consumes[0] ?? "application/json";
  if (whole) return { mediaType, schema: whole.schema };
  const fields = parameters.filter((one) => one.in === "formData");
  if (fields.length === 0) return undefined;
  const schema: Schema = {
    type: "object",
    properties: Object.fromEntries(fields.map(({ name, schema }) => [name, schema])),
    required: fields.filter(({ required }) => required).map(({ name }) => name),
  };
  const uploads =
    consumes.includes("multipart/form-data") || fields.some(({ schema }) => schema.format === "binary");
  return { mediaType: uploads ? "multipart/form-data" : "application/x-www-form-urlencoded", schema };
}
