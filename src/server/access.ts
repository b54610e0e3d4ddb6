import { sha256 } from "../core/fingerprint.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { problems as runProblems } from "../graph/problems.ts";
import type { RunRecord } from "../store/store.ts";
import { problems } from "./problems.ts";
import type { Service } from "./service.ts";

/** Who is asking. */
export interface Caller {
  /** The only scope that it reaches. The operator has none, and reaches all. */
  scope?: string;
}

const LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];

/** Refuses a page that a browser was led to send here: by a name that now points at us, or from another site. */
export function checkAddress(request: Request, { settings: { hosts, origins } }: Service): void {
  const host = (request.headers.get("host") ?? new URL(request.url).host).toLowerCase();
  if (![...LOOPBACK, ...hosts].includes(host.replace(/:\d+$/, "")))
    throw new SpecmillError("input", problems.wrongHost(host));
  const origin = request.headers.get("origin");
  if (origin === null || [`http://${host}`, `https://${host}`, ...origins].includes(origin)) return;
  throw new SpecmillError("input", problems.wrongOrigin(origin));
}

/** Tells who sent a request, or throws. */
export function identifier({
  settings: { token, scopeTokens, authenticate },
}: Service): (request: Request) => Promise<Caller> {
  // Looked up by hash, so the time that it takes says nothing of a token.
  const callers = new Map<string, Caller>(
    Object.entries(scopeTokens).map(([own, scope]) => [sha256(own), { scope }]),
  );
  if (token !== undefined && callers.has(sha256(token)))
    throw new SpecmillError("input", runProblems.badOption("the operator's token is also a scope's."));
  if (token !== undefined) callers.set(sha256(token), {});
  if (callers.size === 0 && !authenticate)
    throw new SpecmillError("input", runProblems.badOption("give token, scopeTokens or authenticate."));

  return async (request) => {
    const [, given = ""] = /^bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "") ?? [];
    const known = callers.get(sha256(given));
    if (known) return known;
    const scope = await authenticate?.(request);
    if (typeof scope === "string" && scope.trim()) return { scope: scope.trim() };
    throw new SpecmillError("input", problems.noToken());
  };
}

/** The scope that a request acts in. Only the operator may name another than its own. */
export function scopeOf({ internals }: Service, caller: Caller, named: string | undefined): string {
  if (caller.scope !== undefined && named !== undefined && named !== caller.scope)
    throw new SpecmillError("input", problems.forbidden("name another scope"));
  return caller.scope ?? named ?? internals.resources.defaults.scope;
}

/** A run that the caller may see. Another scope's is answered as one that does not exist. */
export async function ownRun({ internals, only }: Service, caller: Caller, run: string): Promise<RunRecord> {
  const record = (only ?? run) === run ? await internals.resources.store.runs.get(run) : undefined;
  if (record && (caller.scope === undefined || caller.scope === record.scope)) return record;
  throw new SpecmillError("input", runProblems.unknownRun(run));
}
