/**
 * A response, read to its end. `fetch` leaves a listener on its signal until the request is garbage-collected, and
 * a verification sends thousands under one signal. So each request gets a signal of its own.
 */
export async function fetchText(
  url: string,
  { signal, ...init }: RequestInit,
): Promise<{ status: number; text: string }> {
  signal?.throwIfAborted();
  const own = new AbortController();
  const abort = (): void => own.abort(signal?.reason);
  signal?.addEventListener("abort", abort);
  try {
    const response = await fetch(url, { ...init, signal: own.signal });
    return { status: response.status, text: await response.text() };
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}
