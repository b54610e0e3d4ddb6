import { createApp } from "./app.ts";
import type { ServerOptions } from "./options.ts";
import { openService, type Service } from "./service.ts";

/** The HTTP API, for any host that speaks `fetch`. */
export interface Handler extends AsyncDisposable {
  fetch(request: Request): Promise<Response>;
  /** Ends the event streams, lets the runs under way finish or hands them back, and closes the store. */
  close(): Promise<void>;
}

/** The routes of `specmill serve`. It needs `token`, `scopeTokens` or `authenticate`. */
export async function createHandler(options: ServerOptions): Promise<Handler> {
  return handlerOf(await openService(options));
}

export async function handlerOf(service: Service): Promise<Handler> {
  try {
    return { fetch: createApp(service), close: service.close, [Symbol.asyncDispose]: service.close };
  } catch (error) {
    await service.close();
    throw error;
  }
}
