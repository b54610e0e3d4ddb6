import type { Diagnostic } from "../../../src/core/diagnostic.ts";
import { connection, session } from "./session.ts";

/** The server's refusal. The status is 0 if there was no answer. */
export class Refusal extends Error {
  readonly status: number;
  readonly diagnostics: Diagnostic[];

  constructor(status: number, diagnostics: Diagnostic[]) {
    super(diagnostics[0]?.message);
    this.status = status;
    this.diagnostics = diagnostics;
  }

  static of(error: unknown): Refusal {
    if (error instanceof Refusal) return error;
    const hint = session.get().only
      ? "To see this run again, start specmill serve."
      : "What you typed is kept. Try again once it is running.";
    return new Refusal(0, [
      { code: "page/no-answer", severity: "error", message: "The server did not answer.", hint },
    ]);
  }
}

interface Options {
  /** With a body, it is a POST. */
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** The answers of a proxy whose server is down. */
const UNREACHABLE = [502, 504];

export async function send(path: string, { body, headers, signal }: Options = {}): Promise<Response> {
  const { token } = session.get();
  const response = await fetch(`.${path}`, {
    signal,
    cache: "no-store",
    ...(body !== undefined && { method: "POST", body: JSON.stringify(body) }),
    headers: {
      authorization: `Bearer ${token}`,
      ...(body !== undefined && { "content-type": "application/json" }),
      ...headers,
    },
  }).catch(() => signal?.throwIfAborted());
  if (!response || UNREACHABLE.includes(response.status)) {
    connection.set("offline");
    throw Refusal.of(undefined);
  }
  if (token === session.get().token) connection.set(response.status === 401 ? "refused" : "online");
  if (response.ok) return response;
  const { diagnostics } = await response.json().catch(() => ({}));
  const message = `The server answered with the status ${response.status}.`;
  throw new Refusal(response.status, diagnostics ?? [{ code: "page/refused", severity: "error", message }]);
}

export async function request<Value>(path: string, options?: Options): Promise<Value> {
  return (await send(path, options)).json();
}

export function runPath(run: string, rest = ""): string {
  return `/runs/${encodeURIComponent(run)}${rest}`;
}

/** Ends early, and quietly, on the signal. */
export function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((done) => {
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", end);
      done();
    };
    const timer = setTimeout(end, milliseconds);
    signal.addEventListener("abort", end);
  });
}

/** Whether asking again may help. */
export function isPassing({ status }: Refusal): boolean {
  // The server of `build --open` never comes back.
  const isGone = session.get().only !== undefined && connection.get() === "offline";
  return (status === 0 && !isGone) || status === 429 || status === 503;
}

export const RETRY_MILLISECONDS = 1500;
