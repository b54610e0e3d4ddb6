import { type ZodType, z } from "zod";
import type { JsonSchema } from "./model.ts";

/** The one member of the object around a reply that is not an object. */
export const WRAPPER = "value";

/** What a model is asked for. Providers take only an object at the root, so anything else is wrapped in one. */
export function replySchema(schema: ZodType): { json: JsonSchema; wrapped: boolean } {
  const json = toJson(schema);
  if (json.type === "object") return { json, wrapped: false };
  return { json: toJson(z.object({ [WRAPPER]: schema })), wrapped: true };
}

function toJson(schema: ZodType): JsonSchema {
  const { $schema: _, ...json } = z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
  return json;
}
