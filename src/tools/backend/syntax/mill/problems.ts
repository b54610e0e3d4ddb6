import { didYouMean } from "../../../../core/closest.ts";
import { defineDiagnostics } from "../../../../core/diagnostic.ts";

export const problems = defineDiagnostics("mill", {
  syntax: {
    severity: "error",
    message: (message: string, _form?: string) => message,
    hint: (_message: string, form?: string) => form && `The form is: ${form}`,
  },
  unknownWord: {
    severity: "error",
    message: (word: string, what: string, _known: readonly string[]) => `"${word}" is not ${what}.`,
    hint: (word: string, _what: string, known: readonly string[]) =>
      didYouMean(word, known) ?? `Use one of: ${known.join(", ")}.`,
  },
  needsValue: { severity: "error", message: (word: string) => `"${word}" needs a value after it.` },
  saidTwice: { severity: "error", message: (what: string) => `${what} is given twice.` },
  noCondition: {
    severity: "error",
    message: (word: string) => `Only "unique" takes "unless", not "${word}".`,
  },
  missingImport: {
    severity: "error",
    message: (file: string) => `The imported file "${file}" was not found.`,
    hint: "It must be a .mill file in the same folder.",
  },
  tooLong: {
    severity: "error",
    message: (limit: number) => `A spec can have at most ${limit.toLocaleString("en-US")} characters.`,
  },
});
