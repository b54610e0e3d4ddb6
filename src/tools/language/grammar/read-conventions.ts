import { didYouMean } from "../../../core/closest.ts";
import { type Diagnostic, defineDiagnostics } from "../../../core/diagnostic.ts";
import { type Conventions, conventionsSchema } from "./conventions.ts";

const KEYS = Object.keys(conventionsSchema.shape);

const problems = defineDiagnostics("grammar", {
  unknownConvention: {
    severity: "error",
    message: (key: string) => `There is no convention "${key}".`,
    hint: (key: string) => didYouMean(key, KEYS) ?? `There are ${KEYS.join(", ")}.`,
  },
  badConvention: {
    severity: "error",
    message: (key: string, why: string) => `The convention "${key}" cannot be used. ${why}.`,
  },
});

/** Checks conventions from a flag or a caller. A list may be given as text, with commas. */
export function readConventions(given: object): { conventions: Conventions; diagnostics: Diagnostic[] } {
  const conventions: Conventions = {};
  const diagnostics: Diagnostic[] = [];
  for (const [key, value] of Object.entries(given)) {
    if (!KEYS.includes(key)) {
      diagnostics.push(problems.unknownConvention(key));
      continue;
    }
    const list = typeof value === "string" ? value.split(",").flatMap((item) => item.trim() || []) : value;
    const asGiven = conventionsSchema.safeParse({ [key]: value });
    const read = asGiven.data ?? conventionsSchema.safeParse({ [key]: list }).data;
    if (read) Object.assign(conventions, read);
    else diagnostics.push(problems.badConvention(key, asGiven.error?.issues[0]?.message ?? ""));
  }
  return { conventions, diagnostics };
}
