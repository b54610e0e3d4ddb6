import type { Program } from "../../../tools/language/index.ts";
import type { LanguageCase, LanguageSpec } from "../schema.ts";

/** Whether the spec says what programs mean, and not only how they are written. */
export function isWhole({ semantics = [] }: LanguageSpec): boolean {
  return semantics.length > 0;
}

/** The other targets get the parser alone. */
export function isRunnable(target: string | undefined): boolean {
  return (target ?? "typescript") === "typescript";
}

export function isRun({ expect, output, fails }: LanguageCase): boolean {
  return expect === "accept" && (output !== undefined || fails !== undefined);
}

export function caseOf({ text, bindings, output, fails }: Program): LanguageCase {
  return {
    sentence: text,
    expect: "accept",
    ...(bindings && { bindings }),
    ...(output && { output }),
    ...(fails && { fails }),
  };
}
