import { defineDiagnostics } from "../../core/diagnostic.ts";

export const problems = defineDiagnostics("language", {
  badSettings: {
    severity: "error",
    message: (why: string) => `The settings cannot be read. ${why}`,
  },
  newerSettings: {
    severity: "error",
    message: (version: number) => `The settings have version ${version}, which is from a newer Specmill.`,
    hint: "Upgrade Specmill.",
  },
  missingGrammar: {
    severity: "error",
    message: (file: string) => `The settings list "${file}", but it was not given or is not a grammar.`,
    hint: "Build the whole folder, or give that file too.",
  },
  noGrammar: { severity: "error", message: () => "There is no grammar among the files." },
});
