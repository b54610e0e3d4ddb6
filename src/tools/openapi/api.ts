import type { Schema } from "./json-schema.ts";

/** Swagger 2, OpenAPI 3.0 and 3.1 in one form. Schemas are JSON Schema 2020-12, and each `$ref` is a key of `schemas`. */
export interface Api {
  title: string;
  servers: string[];
  schemas: Map<string, Schema>;
  schemes: Map<string, SecurityScheme>;
  operations: ApiOperation[];
}

export type SecurityScheme =
  | { type: "bearer" | "basic" }
  | { type: "apiKey"; name: string; in: "header" | "query" | "cookie" }
  | { type: "clientCredentials"; tokenUrl: string };

export interface ApiOperation {
  /** In capitals. */
  method: string;
  path: string;
  tags: string[];
  parameters: { name: string; in: string; required: boolean; schema: Schema }[];
  body?: { mediaType: string; schema: Schema };
  /** By `200`, `4XX` or `default`. Only a JSON response has its schema. Header names are in lower case. */
  responses: Map<string, { schema?: Schema; headers: string[] }>;
  /** Alternatives, each the names of schemes that are needed together. Empty if anyone may call it. */
  security: string[][];
}
