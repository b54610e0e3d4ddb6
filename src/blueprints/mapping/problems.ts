import { defineDiagnostics } from "../../core/diagnostic.ts";

export const problems = defineDiagnostics("mapping", {
  notOne: {
    severity: "error",
    message: (names: string[]) =>
      names.length === 0
        ? "There is no mapping among these files."
        : `These are ${names.length} mappings: ${names.join(", ")}.`,
    hint: "Build one at a time.",
  },
  badExample: { severity: "error", message: (cause: string) => `This example is not JSON: ${cause}` },
  straySchema: {
    severity: "warning",
    message: (wanted: string) => `This schema is not used, as it is not named ${wanted}.`,
  },
});
