import { defineDiagnostics } from "../../core/diagnostic.ts";

export const problems = defineDiagnostics("openapi", {
  unknownVersion: {
    severity: "error",
    message: (version: string) => `This is OpenAPI ${version}, and only 2 and 3 can be read.`,
  },
  noOperations: { severity: "error", message: () => "It describes no operation under paths." },
  outsideReference: {
    severity: "warning",
    message: (reference: string) => `${reference} is in another document, which is never fetched.`,
    hint: "What it describes is left out. Bundle the description into one file.",
  },
  brokenReference: { severity: "warning", message: (reference: string) => `${reference} leads to nothing.` },
});
