import { z } from "zod";
import { SpecmillError } from "../../core/specmill-error.ts";
import { ownRun } from "../access.ts";
import { parseRequest } from "../body.ts";
import { problems } from "../problems.ts";
import { explain } from "../refusal.ts";
import type { Service } from "../service.ts";
import { route } from "./route.ts";

/** Proxies close a connection that has been silent for long. */
const PULSE_MS = 15_000;
const MAX_STREAMS = 100;

const resumption = z.object({
  "Last-Event-ID": z.coerce
    .number()
    .int()
    .min(0)
    .max(2 ** 31 - 1),
});

export const eventsRoute = route({
  method: "GET",
  path: "/runs/:id/events",
  name: "followRun",
  summary:
    "Follow a run as server-sent events. When it waits or has ended, a `result` event closes the stream.",
  headers: {
    "Last-Event-ID": "The id of the last event that arrived. Without it, the stream starts at the first.",
  },
  gives: "text/event-stream",
  async handle({ service, caller, request, id }) {
    await ownRun(service, caller, id);
    const after = parseRequest(resumption, { "Last-Event-ID": request.headers.get("last-event-id") ?? 0 })[
      "Last-Event-ID"
    ];
    const scope = caller.scope ?? "";
    const own = [...service.streams.values()].filter((other) => other === scope).length;
    if (own >= MAX_STREAMS)
      throw new SpecmillError("unavailable", problems.tooMany(`${MAX_STREAMS} open event streams`));
    const headers = { "content-type": "text/event-stream; charset=utf-8", "x-accel-buffering": "no" };
    // The body of an answer to HEAD is never read, and so never ends.
    return new Response(
      request.method === "HEAD" ? null : streamOf(service, scope, id, after, request.signal),
      { headers },
    );
  },
});

function streamOf(
  { dispatcher, streams, settings }: Service,
  scope: string,
  run: string,
  after: number,
  left: AbortSignal,
): ReadableStream<Uint8Array> {
  const stop = new AbortController();
  const events = dispatcher.follow(run, after, stop.signal);
  let pulse: NodeJS.Timeout | undefined;
  let open = true;
  streams.set(stop, scope);
  stop.signal.addEventListener("abort", () => {
    clearInterval(pulse);
    streams.delete(stop);
  });
  left.addEventListener("abort", () => stop.abort());
  if (left.aborted) stop.abort();

  return new ReadableStream({
    start(stream) {
      stream.enqueue(Buffer.from("retry: 1000\n\n"));
      if (!stop.signal.aborted)
        pulse = setInterval(() => stream.enqueue(Buffer.from(":\n\n")), PULSE_MS).unref();
    },
    async pull(stream) {
      // If the store is away, the stream ends, and the client comes back with its last id.
      const next = await events.next().catch((error: unknown) => void explain(error, settings.log));
      if (!open) return;
      if (next && !next.done) return stream.enqueue(frame(next.value.event, next.value.position));
      if (next?.value) stream.enqueue(frame({ type: "result", run, result: next.value }));
      stop.abort();
      stream.close();
    },
    cancel() {
      open = false;
      stop.abort();
    },
  });
}

function frame<Event extends { type: string }>(event: Event, id?: number): Buffer {
  return Buffer.from(
    `${id === undefined ? "" : `id: ${id}\n`}event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`,
  );
}
