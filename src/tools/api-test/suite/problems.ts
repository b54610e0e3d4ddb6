import { didYouMean } from "../../../core/closest.ts";
import { defineDiagnostics } from "../../../core/diagnostic.ts";

export const problems = defineDiagnostics("api-test", {
  invalid: { severity: "error", message: (issue: string) => `The suite is not valid: ${issue}` },
  unknownKey: {
    severity: "error",
    message: (key: string, where: string, _known: string[]) => `There is no key "${key}" in ${where}.`,
    hint: (key: string, _where: string, known: string[]) =>
      didYouMean(key, known) ?? `The keys are ${known.join(", ")}.`,
  },
  undefinedVariable: {
    severity: "error",
    message: (name: string, _known: string[]) => `Nothing defines {{${name}}} before it is used.`,
    hint: (name: string, known: string[]) =>
      didYouMean(name, known) ??
      "Declare it in variables, or extract it in setup or earlier in the same test.",
  },
  neverDefined: {
    severity: "warning",
    message: (name: string) => `Nothing defines "${name}", so this condition always has the same outcome.`,
  },
  unsetVariable: {
    severity: "error",
    message: (name: string, _env?: string) => `The variable "${name}" has no value.`,
    hint: (name: string, env?: string) =>
      `${env ? `Set ${env} in the environment or in .env, or give` : "Give"} --var ${name}=VALUE.`,
  },
  badPath: {
    severity: "error",
    message: (path: string, cause: string) => `${JSON.stringify(path)} is not a JSONPath: ${cause}`,
    hint: "A path looks like $.items[0].id.",
  },
  badPattern: { severity: "error", message: (cause: string) => `${cause}.` },
  unknownSchema: {
    severity: "error",
    message: (name: string, _known: string[]) => `There is no schema "${name}".`,
    hint: (name: string, known: string[]) => didYouMean(name, known),
  },
  badSchema: { severity: "error", message: (cause: string) => `The JSON Schema is not valid: ${cause}` },
  unknownEnvironment: {
    severity: "error",
    message: (name: string, _known: string[]) => `There is no environment "${name}".`,
    hint: (_name: string, known: string[]) => `The suite has ${known.join(", ") || "none"}.`,
  },
  noBaseUrl: {
    severity: "error",
    message: () => "There is no base URL to send the requests to.",
    hint: "Give --base-url, or set baseUrl in the suite.",
  },
  badBaseUrl: {
    severity: "error",
    message: () => "The base URL is not an absolute http or https URL.",
    hint: "It looks like http://127.0.0.1:3000.",
  },
  badOption: { severity: "error", message: (issue: string) => `An option is not valid: ${issue}.` },
  unreadableFile: {
    severity: "error",
    message: (file: string, cause: string) => `${file} cannot be used: ${cause}.`,
  },
  legacyEncoding: {
    severity: "warning",
    message: () => "It is not UTF-8, so it was read as Windows-1252.",
    hint: "If letters look wrong, save it as UTF-8.",
  },
  notASuite: {
    severity: "error",
    message: (what: string, _file: string) => `This is ${what}, not a suite.`,
    hint: (_what: string, file: string) => `Make one of it with: specmill build ${file} --kind api-test`,
  },
  noTests: {
    severity: "error",
    message: (total: number) =>
      total === 0 ? "The suite has no tests." : `The filter selects none of the suite's ${total} tests.`,
  },
  badReport: { severity: "error", message: (cause: string) => `The report cannot be written: ${cause}` },
});
