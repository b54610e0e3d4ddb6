import type { MillEvent } from "../graph/events.ts";
import type { Events, StoredEvent } from "../store/events.ts";

const GATHER_MS = 100;

/** An event as it is stored, with when it happened (ISO 8601). */
export type TimedEvent = MillEvent & { at: string };

/** Stores a run's events in batches, so that a reply's thousand pieces are a few rows. `last` is the position so far. */
export function eventWriter(
  events: Events,
  run: string,
  last: number,
): { emit(event: MillEvent): void; flush(): Promise<void> } {
  let position = last;
  let gathered: TimedEvent[] = [];
  let unsaved: StoredEvent[] = [];
  let timer: NodeJS.Timeout | undefined;
  let writing = Promise.resolve();

  async function write(): Promise<void> {
    unsaved.push(...gathered.map((event) => ({ position: ++position, event })));
    gathered = [];
    await events.add(run, unsaved);
    unsaved = [];
  }

  /** A batch that fails goes with the next one. The run's own writes report an outage. */
  function flush(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    writing = writing.then(write).catch(() => {});
    return writing;
  }

  return {
    flush,
    emit(event) {
      const previous = gathered.at(-1);
      if (event.type === "tokens" && previous?.type === "tokens") previous.text += event.text;
      else gathered.push({ ...event, at: new Date().toISOString() });
      timer ??= setTimeout(flush, GATHER_MS);
    },
  };
}
