import { defineDiagnostics } from "../core/diagnostic.ts";

export const problems = defineDiagnostics("run", {
  cancelled: { severity: "error", message: () => "The run was cancelled." },
  ended: { severity: "error", message: (run: string) => `The run ${run} has ended, and cannot go on.` },
  queueFull: {
    severity: "error",
    message: (maxOrders: number) =>
      `There are ${maxOrders} runs queued or under way in this scope, which is the limit.`,
    hint: "Try again when some have finished.",
  },
  keyReused: {
    severity: "error",
    message: (run: string) => `That idempotency key started the run ${run}, with another request.`,
    hint: "Give each different request a key of its own.",
  },
  hasFolder: {
    severity: "error",
    message: (run: string) => `The run ${run} delivers into a folder, which is not on the workers' disks.`,
    hint: (run: string) => `Use \`specmill resume ${run}\` on the machine that started it.`,
  },
  keptStopping: {
    severity: "error",
    message: (times: number) =>
      `The run was cut short on ${times} workers in a row, so it is not handed out again.`,
    hint: "It may be what kills them, as by using up their memory. Their logs will tell. It can be resumed.",
  },
  needsPostgres: {
    severity: "error",
    message: () => "Workers share a PostgreSQL store, and none is configured.",
    hint: "Set SPECMILL_DATABASE_URL. With the embedded store, `specmill serve` does the work itself.",
  },
  smallPool: {
    severity: "error",
    message: () =>
      "A worker keeps one connection to hear of work, so a pool of one leaves it none to work with.",
    hint: "Raise the pool's `max`, or give `databaseUrl` in its place.",
  },
  noQueue: {
    severity: "error",
    message: (location: string, cause: string) => `The queue in ${location} cannot be used: ${cause}.`,
    hint: "Its user must be allowed to create a schema there.",
  },
});
