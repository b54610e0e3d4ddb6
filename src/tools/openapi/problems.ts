import { defineDiagnostics } from "../../core/diagnostic.ts";

export const problems = defineDiagnostics("openapi", {
  unknownVersion: {
    severity: "error",
    message: (version: string) => `This is OpenAPI ${version}, and only 2 and 3 can be read.`,
  },
  noVersion: { severity: "error", message: () => 'It needs its version, as in "openapi: 3.0.3".' },
  misspeltKeyword: {
    severity: "warning",
    message: (keyword: string, _meant: string) => `"${keyword}" is no keyword of a schema, and is left out.`,
    hint: (_keyword: string, meant: string) => `Did you mean "${meant}"?`,
  },
  badKeyword: {
    severity: "warning",
    message: (keyword: string) => `"${keyword}" cannot have this value in a schema, and is left out.`,
  },
  unknownRequired: {
    severity: "warning",
    message: (name: string) => `"${name}" is required, but is not among the properties.`,
  },
  noOperations: { severity: "error", message: () => "It describes no operation under paths." },
  outsideReference: {
    severity: "warning",
    message: (reference: string) => `${reference} is in another document, which is never fetched.`,
    hint: "What it describes is left out. Bundle the description into one file.",
  },
  brokenReference: { severity: "warning", message: (reference: string) => `${reference} leads to nothing.` },
});
