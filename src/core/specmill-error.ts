import { type Diagnostic, formatDiagnostic } from "./diagnostic.ts";

/** `input`: the caller has to change something. `unavailable`: a model or a service is, so try again. */
export type ErrorKind = "input" | "unavailable";

/** A failure that is not a bug of ours. It carries diagnostics, and is shown without a stack trace. */
export class SpecmillError extends Error {
  override readonly name = "SpecmillError";
  readonly kind: ErrorKind;
  readonly diagnostics: Diagnostic[];

  constructor(kind: ErrorKind, diagnostics: Diagnostic | Diagnostic[], options?: ErrorOptions) {
    const all = [diagnostics].flat();
    super(all.map(formatDiagnostic).join("\n"), options);
    this.kind = kind;
    this.diagnostics = all;
  }

  // The command's bundle and a config file's `import "specmill"` each have a copy of this class.
  static override [Symbol.hasInstance](value: unknown): value is SpecmillError {
    return value instanceof Error && value.name === "SpecmillError";
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What to tell of an exception that nobody expected: its message, or with `SPECMILL_DEBUG` its stack. */
export function detailOf(error: unknown): string {
  return (process.env.SPECMILL_DEBUG && error instanceof Error && error.stack) || messageOf(error);
}

/** The `code` of a system or driver error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** Hands the diagnostics of a `SpecmillError` to `report`, and throws any other error again. */
export function reportRefusal(error: unknown, report: (diagnostic: Diagnostic) => void): undefined {
  if (!(error instanceof SpecmillError)) throw error;
  for (const diagnostic of error.diagnostics) report(diagnostic);
}
