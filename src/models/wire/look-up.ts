import { type Json, members } from "./events.ts";
import { Fault, faultOfError, faultOfResponse } from "./fault.ts";
import type { Server } from "./server.ts";

const MILLISECONDS = 3000;

/** Asks a server about its models: once, briefly and for nothing. It throws a `Fault`, or the abort's reason. */
export async function lookUp(
  server: Server,
  path: string,
  init: RequestInit,
  own?: typeof fetch,
): Promise<Json> {
  const late = new AbortController();
  const timer = setTimeout(
    () => late.abort(new Fault("stalled", `nothing came for ${MILLISECONDS / 1000} s`)),
    MILLISECONDS,
  );
  try {
    const signal = AbortSignal.any([late.signal, init.signal ?? late.signal]);
    const response = await server.send(server.url + path, { ...init, signal }, own);
    const text = await response.text();
    if (!response.ok) throw faultOfResponse(response.status, text);
    try {
      return members(JSON.parse(text));
    } catch {
      throw new Fault("notFound", "the response is not JSON");
    }
  } catch (error) {
    init.signal?.throwIfAborted();
    throw faultOfError(error);
  } finally {
    clearTimeout(timer);
  }
}
