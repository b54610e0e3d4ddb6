import { defineDiagnostics } from "../core/diagnostic.ts";

export const problems = defineDiagnostics("http", {
  noToken: {
    severity: "error",
    message: () => "This needs a valid token.",
    hint: "Send it as `Authorization: Bearer <token>`. The server prints its address and token when it starts.",
  },
  wrongHost: {
    severity: "error",
    message: (host: string) => `This server does not answer to the name "${host}".`,
    hint: "Its operator can add the name with --allow-host.",
  },
  wrongOrigin: {
    severity: "error",
    message: (origin: string) => `This server does not answer pages from ${origin}.`,
    hint: "Its operator can add the origin with --allow-origin.",
  },
  forbidden: { severity: "error", message: (what: string) => `This token may not ${what}.` },
  notFound: {
    severity: "error",
    message: (method: string, path: string) => `There is no route ${method} ${path}.`,
    hint: "GET /openapi.json lists the routes.",
  },
  badRequest: { severity: "error", message: (issue: string) => `The request is not valid: ${issue}` },
  tooLarge: {
    severity: "error",
    message: (bytes: number) => `The body is larger than the limit of ${bytes} bytes.`,
  },
  tooMany: {
    severity: "error",
    message: (what: string) => `This scope has reached its limit of ${what}.`,
    hint: "Try again shortly.",
  },
  notDelivered: {
    severity: "error",
    message: (run: string) => `The run ${run} has not been delivered, so it has no archive.`,
  },
  noDesign: { severity: "error", message: (run: string) => `The run ${run} has no design yet.` },
  noPreview: {
    severity: "error",
    message: (kind: string) => `The kind ${kind} cannot be previewed on this server.`,
    hint: "Previews run in another process, which only `specmill serve` can give a blueprint of your own.",
  },
  previewTooSlow: {
    severity: "error",
    message: (seconds: number) => `This takes more than the ${seconds} s that a preview may have.`,
    hint: "Make it smaller, or try it with `specmill check`, which has no such limit.",
  },
  previewTooLarge: {
    severity: "error",
    message: (megabytes: number) =>
      `The preview ended its process, most likely by needing more than ${megabytes} MB.`,
    hint: "Make it smaller, or try it with `specmill check`, which has no such limit.",
  },
  previewDropped: {
    severity: "error",
    message: () => "The preview was dropped, since the server is closing or nobody waits for it.",
  },
  unavailable: {
    severity: "error",
    message: () => "The server cannot use its store just now.",
    hint: "Try again shortly.",
  },
  crashed: {
    severity: "error",
    message: () => "The server failed on this request.",
    hint: "Its log has the cause.",
  },
  cannotListen: {
    severity: "error",
    message: (address: string, cause: string) => `Cannot listen on ${address}: ${cause}.`,
    hint: "Choose another with --port or --host.",
  },
});
