import { defineDiagnostics } from "../core/diagnostic.ts";

export const problems = defineDiagnostics("store", {
  unavailable: {
    severity: "error",
    message: (location: string, cause: string, _hint: string) =>
      `The store at ${location} cannot be used: ${cause}.`,
    hint: (_location: string, _cause: string, hint: string) => hint,
  },
  badUrl: {
    severity: "error",
    message: () => "The database URL is not a PostgreSQL URL.",
    hint: "Write it as postgres://user:password@host:5432/database, with special characters percent-encoded.",
  },
  newerVersion: {
    severity: "error",
    message: (location: string, found: number, known: number) =>
      `The store at ${location} was written by a newer Specmill: its format is ${found}, and this one reads up to ${known}.`,
    hint: "Upgrade Specmill, or use another store.",
  },
  takenOver: {
    severity: "error",
    message: (run: string) =>
      `This process stalled for longer than its lease, and another took over the run ${run}.`,
    hint: (run: string) => `\`specmill status ${run}\` shows where it stands.`,
  },
  badLease: {
    severity: "error",
    message: (given: string) =>
      `SPECMILL_LEASE_SECONDS is "${given}", and must be a whole number from 1 to 3600.`,
  },
  closed: {
    severity: "error",
    message: (location: string) => `The store at ${location} has been closed.`,
  },
  missingContent: {
    severity: "error",
    message: (hash: string) => `The store holds no content with the hash ${hash}.`,
    hint: "Start the run again.",
  },
});
