import type { z } from "zod";
import { matches } from "./logic/expressions.js";

/** Holds a text to a pattern. Unlike a `RegExp`, it takes linear time, so no request can stall the service. */
export function matching<Schema extends z.ZodType<string>>(schema: Schema, pattern: string): Schema {
  return schema.refine((text) => matches(text, pattern), `Must match ${pattern}`).meta({ pattern });
}
