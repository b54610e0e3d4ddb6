import { type Json, readEvents } from "./events.ts";
import { Fault, faultOfError, faultOfResponse } from "./fault.ts";
import type { Server } from "./server.ts";

/** Keep-alive bytes hold off the timeout, but only for so many times its length. */
const KEEP_ALIVE_TIMES = 5;
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Adapts a provider's requests and responses to a server that may be only roughly compatible. */
export interface WireAdapter {
  /** Edits the request's body in place. */
  request(body: Json): void;
  /** The response's events, as the text that the client reads. */
  response(events: AsyncIterable<Json>): AsyncIterable<string>;
}

/**
 * One attempt's connection. It is closed on an abort or after a silence, and it keeps the original
 * fault, which clients hide behind their own errors.
 */
export class Wire {
  readonly signal: AbortSignal;
  readonly #cut = new AbortController();
  readonly #timers: [bytes: NodeJS.Timeout, reply: NodeJS.Timeout];
  #fault: Fault | undefined;

  constructor(timeout: number, signal: AbortSignal | undefined) {
    this.signal = signal ? AbortSignal.any([signal, this.#cut.signal]) : this.#cut.signal;
    const stallAfter = (wait: number): NodeJS.Timeout =>
      setTimeout(
        () => this.#cut.abort(this.blame(new Fault("stalled", `nothing came for ${wait / 1000} s`))),
        Math.min(wait, MAX_TIMER_MS),
      );
    this.#timers = [stallAfter(timeout), stallAfter(timeout * KEEP_ALIVE_TIMES)];
  }

  /** A piece of the reply has come. */
  progress(): void {
    for (const timer of this.#timers) timer.refresh();
  }

  /** The first thing that went wrong. What a client throws afterwards is only a consequence. */
  blame(error: unknown): Fault {
    this.#fault ??= faultOfError(error);
    return this.#fault;
  }

  /** Settles when `work` does, or as soon as the wire is cut: not every model heeds its signal. */
  race<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const stop = (): void => reject(this.signal.reason);
      if (this.signal.aborted) stop();
      this.signal.addEventListener("abort", stop);
      work.then(resolve, reject).finally(() => this.signal.removeEventListener("abort", stop));
    });
  }

  close(): void {
    for (const timer of this.#timers) clearTimeout(timer);
    this.#cut.abort();
  }

  /** The `fetch` for a provider's client. `own` is the one that its owner gave it. */
  fetch(server: Server, adapter: WireAdapter, own?: typeof fetch): typeof fetch {
    const fail = (error: unknown): never => {
      throw new Error(server.secrets.hideInError(this.blame(error).message));
    };
    return async (url, init = {}) => {
      const signal = AbortSignal.any([this.signal, init.signal ?? this.signal]);
      const body: Json = JSON.parse(String(init.body));
      adapter.request(body);
      const sent = server.send(String(url), { ...init, signal, body: JSON.stringify(body) }, own);
      const response = await sent.catch(fail);
      const { ok, status, headers } = response;
      if (!ok) {
        const fault = this.blame(faultOfResponse(status, await response.text().catch(() => ""), headers));
        return Response.json(
          { error: server.secrets.hideInError(fault.message) },
          { status: Math.max(status, 400) },
        );
      }
      const texts = adapter.response(readEvents(this.#watched(response)));
      async function* bytes(): AsyncGenerator<Uint8Array> {
        try {
          for await (const text of texts) yield Buffer.from(text);
        } catch (error) {
          fail(error);
        }
      }
      return new Response(bytes(), { headers: { "content-type": "text/event-stream" } });
    };
  }

  async *#watched({ body }: Response): AsyncGenerator<Uint8Array> {
    for await (const bytes of body ?? []) {
      this.#timers[0].refresh();
      yield bytes;
    }
  }
}
