import { useCallback, useEffect, useRef, useState } from "react";
import { readEvents } from "../api/read-events.ts";
import { isPassing, pause, RETRY_MILLISECONDS, Refusal, request, runPath, send } from "../api/request.ts";
import type { Run, RunEvent } from "../api/shapes.ts";
import { advance, NO_PROGRESS, type Progress } from "./progress.ts";

interface Followed {
  run?: Run;
  progress: Progress;
  refusal?: Refusal;
}

/** A run, kept up to date while it is under way. One at rest is read again when `version` changes, or on `refresh`. */
export function useRun(id: string, version: unknown): Followed & { refresh(): void } {
  const [followed, setFollowed] = useState<Followed>({ progress: NO_PROGRESS });
  const [round, setRound] = useState(0);
  const refresh = useCallback(() => setRound((last) => last + 1), []);
  const lastEvent = useRef<string>(undefined);

  // biome-ignore lint/correctness/useExhaustiveDependencies: `round` and `version` are there to start it again
  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    const show = (run: Run): void => setFollowed(({ progress }) => ({ progress, run }));

    /** Gives whether the run has come to rest. */
    async function listen(): Promise<boolean> {
      const headers = lastEvent.current === undefined ? undefined : { "last-event-id": lastEvent.current };
      const { body } = await send(runPath(id, "/events"), { headers, signal });
      for await (const batch of body ? readEvents(body) : []) {
        signal.throwIfAborted();
        const events = batch.map(({ data }): RunEvent => JSON.parse(data));
        lastEvent.current = batch.findLast((sent) => sent.id)?.id ?? lastEvent.current;
        setFollowed(({ run, progress }) => ({
          run: run?.status === "queued" ? { ...run, status: "running" } : run,
          progress: events.reduce(advance, progress),
        }));
        const last = events.at(-1);
        if (last?.type !== "result") continue;
        show(last.result);
        return true;
      }
      return false;
    }

    (async () => {
      while (!signal.aborted) {
        try {
          const run = await request<Run>(runPath(id), { signal });
          signal.throwIfAborted();
          show(run);
          if (await listen()) return;
        } catch (error) {
          const refusal = Refusal.of(error);
          if (signal.aborted) return;
          if (!isPassing(refusal))
            return setFollowed((last) => (last.run && refusal.status === 0 ? last : { ...last, refusal }));
        }
        await pause(RETRY_MILLISECONDS, signal);
      }
    })();
    return () => stop.abort();
  }, [id, round, version]);

  useEffect(() => {
    addEventListener("focus", refresh);
    return () => removeEventListener("focus", refresh);
  }, [refresh]);
  return { ...followed, refresh };
}
