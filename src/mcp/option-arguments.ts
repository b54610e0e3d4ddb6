import { type ZodOptional, type ZodType, z } from "zod";
import type { NamesWith, OptionTable } from "../graph/option-declaration.ts";
import { valueSchemas } from "../graph/option-values.ts";
import { RUN_OPTIONS, START_OPTIONS, type StartOptions } from "../graph/options.ts";

const OPTIONS = { ...RUN_OPTIONS, ...START_OPTIONS };

type Arguments = {
  [Name in NamesWith<typeof OPTIONS, "mcp">]: ZodOptional<ZodType<NonNullable<StartOptions[Name]>>>;
};

/** The options that are declared as arguments of the `build` tool. With `allowed`, only those that it names. */
export function optionArguments(allowed?: readonly string[]): Arguments {
  const members = Object.entries<OptionTable[string]>(OPTIONS).flatMap(([name, { schema, mcp }]) =>
    mcp === undefined || (allowed && !allowed.includes(name))
      ? []
      : [[name, simplified(schema(valueSchemas)).optional().describe(mcp)]],
  );
  return Object.fromEntries(members);
}

/** A client is shown any text as a plain string. The mill checks its limits, and says more clearly what is wrong. */
function simplified(schema: ZodType): ZodType {
  const value = schema instanceof z.ZodNullable ? schema.unwrap() : schema;
  return value instanceof z.ZodString ? z.string() : schema;
}
