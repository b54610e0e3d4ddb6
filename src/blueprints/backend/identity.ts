import type { Source } from "../../core/source.ts";
import { filesNamedIn, importsOf, isMill, schemaFormatOf } from "../../tools/backend/recognise.ts";
import abilities from "./abilities.md?raw";

/** What is known of this blueprint before it is loaded. */
export const backendIdentity = {
  kind: "backend",
  summary:
    "A REST service on NestJS and PostgreSQL, made from entities, rules, workflows and roles, with sign-in, migrations and tests.",
  abilities,
  recognises: (source: Source): boolean => isMill(source) || schemaFormatOf(source) !== undefined,
  incidental: (source: Source): boolean => /^(sql|openapi)$/.test(schemaFormatOf(source) ?? ""),
  companions: (source: Source): string[] => [...importsOf(source), ...filesNamedIn(source)],
};
