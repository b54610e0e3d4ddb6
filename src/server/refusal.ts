import type { Diagnostic } from "../core/diagnostic.ts";
import { detailOf, SpecmillError } from "../core/specmill-error.ts";
import type { Log } from "../workers/queue.ts";
import { problems } from "./problems.ts";

/** By a diagnostic's code. Any other is 400, or 503 if something is unavailable. */
const STATUSES: Record<string, number> = {
  "http/no-token": 401,
  "http/wrong-host": 403,
  "http/wrong-origin": 403,
  "http/forbidden": 403,
  "http/not-found": 404,
  "run/unknown-run": 404,
  "http/no-design": 409,
  "http/not-delivered": 409,
  "run/busy": 409,
  "run/ended": 409,
  "run/has-folder": 409,
  "run/hosted": 409,
  "run/key-reused": 409,
  "run/loses-data": 409,
  "run/not-waiting": 409,
  "run/other-nodes": 409,
  "run/wrong-token": 409,
  "http/too-large": 413,
  "input/too-large": 413,
  "http/too-many": 429,
  "run/queue-full": 429,
};

/** In place of hints that name a command, which a caller has not got. */
const HINTS: Record<string, string> = {
  "run/unknown-run": "GET /runs lists the runs.",
  "run/wrong-token": "GET /runs/:id shows what waits, and its token.",
  "run/loses-data": "To deliver it all the same, approve it with allowDataLoss.",
};

/** What a caller is told of an error. Where the store is, and what a bug said, go to the log alone. */
export function explain(error: unknown, log: Log): { status: number; diagnostics: Diagnostic[] } {
  if (!(error instanceof SpecmillError)) {
    log(`A request failed: ${detailOf(error)}`);
    return { status: 500, diagnostics: [problems.crashed()] };
  }
  const code = error.diagnostics[0]?.code ?? "";
  if (code.startsWith("store/")) {
    log(error.message);
    return { status: 503, diagnostics: [problems.unavailable()] };
  }
  return { status: STATUSES[code] ?? (error.kind === "input" ? 400 : 503), diagnostics: error.diagnostics };
}

export function refusal(error: unknown, log: Log, retryAfter = 5): Response {
  const { status, diagnostics } = explain(error, log);
  const headers = {
    ...(status === 401 && { "www-authenticate": "Bearer" }),
    ...((status === 429 || status === 503) && { "retry-after": String(retryAfter) }),
  };
  const hinted = diagnostics.map((one) => ({ ...one, hint: HINTS[one.code] ?? one.hint }));
  return Response.json({ diagnostics: hinted }, { status, headers });
}
