import type { MillEvent } from "./events.ts";
import type { Result } from "./result.ts";

/** The events of a call, then its result. Leaving the loop early stops the run, which can be resumed. */
export async function* eventStream(
  call: (emit: (event: MillEvent) => void, left: AbortSignal) => Promise<Result>,
): AsyncGenerator<MillEvent, Result> {
  const queue: MillEvent[] = [];
  const left = new AbortController();
  let wake = (): void => {};
  let settled = false;
  const finished = call((event) => {
    queue.push(event);
    wake();
  }, left.signal);
  const settle = (): void => {
    settled = true;
    wake();
  };
  const over = finished.then(settle, settle);
  try {
    while (!settled || queue.length > 0) {
      if (queue.length === 0)
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      yield* queue.splice(0);
    }
    const result = await finished;
    yield { type: "result", run: result.run, result };
    return result;
  } finally {
    left.abort();
    await over;
  }
}
