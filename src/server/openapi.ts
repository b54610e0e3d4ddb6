import { type ZodType, z } from "zod";
import manifest from "../../package.json" with { type: "json" };
import type { Route } from "./routes/route.ts";
import { refused } from "./routes/shapes.ts";

const REFUSALS =
  "400 the request is not valid; 401 no valid token; 403 not allowed; 404 no such run in the scope; " +
  "409 the run is not in a state for it; 413 the body is too large; 429 a limit was reached; 503 try again.";

/** The OpenAPI document of these routes. */
export function describeApi(routes: Route[], basePath: string): object {
  const paths: Record<string, object> = {};
  for (const route of routes) {
    const path = route.path.replace(":id", "{id}");
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operationOf(route) };
  }
  return {
    openapi: "3.1.0",
    info: { title: "Specmill", version: manifest.version, description: manifest.description },
    servers: [{ url: basePath || "/" }],
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      responses: { refused: { description: REFUSALS, content: json(refused) } },
    },
  };
}

function operationOf({
  path,
  name,
  summary,
  open,
  query,
  headers = {},
  body,
  status = 200,
  gives,
}: Route): object {
  const text = { type: "string" };
  const parameters = [
    ...(path.includes(":id") ? [{ name: "id", in: "path", required: true, schema: text }] : []),
    ...Object.entries<ZodType>(query?.shape ?? {}).map(([key, schema]) => ({
      name: key,
      in: "query",
      required: !schema.safeParse(undefined).success,
      schema: schemaOf(schema),
    })),
    ...Object.entries(headers).map(([key, description]) => ({
      name: key,
      in: "header",
      description,
      schema: text,
    })),
  ];
  return {
    operationId: name,
    summary,
    ...(open && { security: [] }),
    parameters,
    ...(body && { requestBody: { required: true, content: json(body) } }),
    responses: {
      [status]: { description: summary, content: typeof gives === "string" ? { [gives]: {} } : json(gives) },
      default: { $ref: "#/components/responses/refused" },
    },
  };
}

function json(schema: ZodType): object {
  return { "application/json": { schema: schemaOf(schema) } };
}

function schemaOf(schema: ZodType): object {
  const { $schema: _, ...described } = z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
  return described;
}
