import { defineDiagnostics } from "../../core/diagnostic.ts";

export const problems = defineDiagnostics("document", {
  syntax: {
    severity: "error",
    message: (notation: string, cause: string) => `This is not valid ${notation}: ${cause}`,
  },
  duplicateKey: { severity: "error", message: (key: string) => `The key "${key}" is given twice.` },
  tooDeep: { severity: "error", message: (limit: number) => `It nests deeper than ${limit} levels.` },
  endlessAlias: {
    severity: "error",
    message: (name: string) => `The alias *${name} stands for a value that holds it.`,
  },
  aliasBomb: {
    severity: "error",
    message: (limit: number) => `Its aliases stand for more than ${limit.toLocaleString("en-US")} values.`,
  },
});
