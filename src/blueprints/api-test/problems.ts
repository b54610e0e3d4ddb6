import { defineDiagnostics } from "../../core/diagnostic.ts";

export const problems = defineDiagnostics("api-test", {
  severalSources: {
    severity: "error",
    message: (names: string[]) => `A suite is made of one file, and these were given: ${names.join(", ")}.`,
  },
  strayEnvironment: {
    severity: "error",
    message: () => "This is a Postman environment, which has no requests.",
    hint: "Name its Postman collection beside it.",
  },
  noSamples: { severity: "error", message: () => "A test suite has no use for --accept and --reject." },
  notCarried: { severity: "warning", message: (what: string) => `Not carried over: ${what}.` },
  nothingSafe: {
    severity: "error",
    message: (_reasons: string[]) => "None of its operations can be tested from the description alone.",
    hint: (reasons: string[]) => reasons.slice(0, 5).join(" "),
  },
  needsFiles: {
    severity: "warning",
    message: (test: string) => `"${test}" reads a file, which is neither read nor delivered here.`,
    hint: "Put it beside the delivered suite, and run that with specmill test.",
  },
});
