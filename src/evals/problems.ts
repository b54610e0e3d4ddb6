import { didYouMean } from "../core/closest.ts";
import { defineDiagnostics } from "../core/diagnostic.ts";

export const problems = defineDiagnostics("eval", {
  invalid: { severity: "error", message: (issue: string) => `The suite is not valid: ${issue}` },
  unknownAssertion: {
    severity: "error",
    message: (type: string, _known: string[]) => `There is no assertion of the type "${type}".`,
    hint: (type: string, known: string[]) => didYouMean(type, known) ?? `The types are ${known.join(", ")}.`,
  },
  ranHere: {
    severity: "info",
    message: (reason: string) => `It ran here and not on a worker, because ${reason}.`,
  },
  noCases: {
    severity: "error",
    message: (total: number) =>
      total === 0 ? "The suite has no cases." : `The filters select none of the suite's ${total} cases.`,
  },
  badFile: { severity: "error", message: (what: string, cause: string) => `This is not ${what}: ${cause}` },
  unwritable: { severity: "error", message: (cause: string) => `It cannot be written: ${cause}` },
  notRecorded: {
    severity: "error",
    message: (prompt: string) => `The recordings have no reply to the ${prompt} prompt of this case.`,
    hint: "Run it with a model and --record.",
  },
  pending: {
    severity: "error",
    message: (prompt: string) => `The ${prompt} prompt waits for the host's reply.`,
  },
});
