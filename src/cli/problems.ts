import { defineDiagnostics } from "../core/diagnostic.ts";

export const problems = defineDiagnostics("cli", {
  usage: {
    severity: "error",
    message: (text: string, _hint?: string) => text,
    hint: (_text: string, hint?: string) => hint,
  },
  badConfig: { severity: "error", message: (cause: string) => `The configuration cannot be used: ${cause}` },
  nothingToWatch: { severity: "error", message: () => "--watch needs a file or a folder as its input." },
  noRuns: {
    severity: "error",
    message: () => "There has been no run yet.",
    hint: "Start one with `specmill build`.",
  },
  evalInterrupted: {
    severity: "error",
    message: () => "The evaluation was interrupted.",
    hint: "Run it again with --resume to keep the cases that had finished.",
  },
  cannotWrite: {
    severity: "error",
    message: (cause: string) => `Standard output could not be written: ${cause}`,
  },
  crashed: {
    severity: "error",
    message: (cause: string) => `Specmill failed unexpectedly: ${cause}`,
    hint: "This is a bug. Set SPECMILL_DEBUG=1 for the stack trace.",
  },
});
