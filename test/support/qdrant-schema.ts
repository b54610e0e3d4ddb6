import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Ajv } from "ajv";
import { createGenerator } from "ts-json-schema-generator";

const COLLECTION = "/collections/{collection_name}";
const ROUTES = [
  "get /exists",
  "put ",
  "put /index",
  "put /points",
  "post /points/query",
  "post /points/count",
  "post /points/delete",
].map((route) => ({ route, method: route.split(" ")[0], path: COLLECTION + route.split(" ")[1] }));

const TYPES = "node_modules/@qdrant/js-client-rest/dist/types/openapi/generated_schema.d.ts";

/** From the types that Qdrant's client generates from its OpenAPI. */
function fromClient() {
  const types = readFileSync(TYPES, "utf8")
    .replace(/\/\*\*.*?\*\//gs, "")
    // They say "or null" as "or any object", which would let everything pass.
    .replaceAll("| (Record<string, unknown> | null)", "| null")
    // A recursive type can be followed only by its name.
    .replace(/components\["schemas"\]\["(\w+)"\]/g, "$1_");
  const schemas = /^ {4}schemas: \{$(.*?)^ {4}\};/ms.exec(types)[1];
  const named = schemas.replace(/^ {8}(\w+): /gm, "export type $1_ = ");
  const operationOf = ({ method, path }) => {
    const [, name] = new RegExp(`"${path}": \\{[^}]*?${method}: operations\\["(\\w+)"`).exec(types);
    return new RegExp(`^ {4}${name}: (\\{$.*?^ {4}\\});`, "ms").exec(types)[1];
  };
  const members = ROUTES.map((one) => `"${one.route}": ${operationOf(one)}`);
  const wire = `export interface Wire { ${members.join("; ")}; error: ErrorResponse_ }`;
  const { definitions } = schemaOf([types.replace(schemas, ""), named, wire].join("\n"));

  const inside = (schema, ...keys) => keys.reduce((outer, key) => outer?.properties[key], schema);
  const properties = { error: inside(definitions.Wire, "error") };
  for (const { route } of ROUTES) {
    const operation = inside(definitions.Wire, route);
    properties[`${route} query`] = inside(operation, "parameters", "query") ?? { maxProperties: 0 };
    properties[`${route} body`] = inside(operation, "requestBody", "content", "application/json") ?? false;
    properties[`${route} 200`] = inside(operation, "responses", "200", "content", "application/json");
  }
  return { definitions: { ...definitions, Wire: { properties, additionalProperties: false } } };
}

function schemaOf(source: string) {
  const dir = mkdtempSync(join(tmpdir(), "specmill-test-"));
  try {
    const [path, tsconfig] = [join(dir, "qdrant.ts"), join(dir, "tsconfig.json")];
    writeFileSync(path, source);
    writeFileSync(tsconfig, JSON.stringify({ compilerOptions: { strict: true, lib: ["es5"], types: [] } }));
    return createGenerator({ path, tsconfig, skipTypeCheck: true, jsDoc: "none" }).createSchema("Wire");
  } finally {
    rmSync(dir, { recursive: true });
  }
}

function fromOpenApi(file: string) {
  const { paths, components } = JSON.parse(readFileSync(file, "utf8"), (_, value) => {
    if (value?.nullable !== true) return value;
    const { nullable: __, ...rest } = value;
    return Object.keys(rest).length === 0 ? { type: "null" } : { anyOf: [rest, { type: "null" }] };
  });
  const jsonOf = (part) => part?.content["application/json"].schema ?? {};
  const properties = { error: { $ref: "#/components/schemas/ErrorResponse" } };
  for (const { route, method, path } of ROUTES) {
    const { parameters, requestBody, responses } = paths[path][method];
    const query = parameters.filter((one) => one.in === "query").map(({ name, schema }) => [name, schema]);
    properties[`${route} query`] = { properties: Object.fromEntries(query), additionalProperties: false };
    properties[`${route} body`] = jsonOf(requestBody);
    properties[`${route} 200`] = jsonOf(responses[200]);
  }
  return { components, definitions: { Wire: { properties, additionalProperties: false } } };
}

let check: (part: string, value: unknown) => string | undefined;

/**
 * What is wrong with a part of an exchange, such as `put /points body`, by Qdrant's published API.
 * SPECMILL_TEST_QDRANT_OPENAPI names an openapi.json to use in place of the client's types.
 */
export function qdrantComplaint(part: string, value: unknown) {
  if (!check) {
    const file = process.env.SPECMILL_TEST_QDRANT_OPENAPI;
    const schema = file ? fromOpenApi(file) : fromClient();
    const validate = new Ajv({ strict: false, validateFormats: false, logger: false }).compile({
      ...schema,
      $ref: "#/definitions/Wire",
    });
    check = (name, given) =>
      validate({ [name]: given }) ? undefined : `${name}: ${JSON.stringify(validate.errors)}`;
  }
  return check(part, value);
}
