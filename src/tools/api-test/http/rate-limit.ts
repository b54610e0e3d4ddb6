import { setTimeout as sleep } from "node:timers/promises";
import { untilAborted } from "../../../core/until-aborted.ts";
import type { TestSuite } from "../suite/suite.ts";

export type Limited = <T>(send: () => Promise<T>, signal?: AbortSignal) => Promise<T>;

/** Timers may fire a little early, and what is promised as a least wait must not be shorter. */
export async function waitUntil(time: number, signal?: AbortSignal): Promise<void> {
  while (performance.now() < time)
    await sleep(Math.min(Math.ceil(time - performance.now()), 2 ** 31 - 1), undefined, { signal });
}

/** A request's window starts when it has been answered, so that no delay on the way can crowd the server's. */
export function rateLimited(limit: TestSuite["rateLimit"]): Limited {
  if (!limit) return (send) => send();
  const freeAt: Promise<number>[] = [];
  return (send, signal) => {
    const turn = freeAt.length < limit.maxRequests ? undefined : freeAt.shift();
    let sent = false;
    const work = (async () => {
      if (turn) await waitUntil(await untilAborted(turn, signal), signal);
      sent = true;
      return send();
    })();
    const release = () => (sent || !turn ? performance.now() + limit.perMilliseconds : turn);
    freeAt.push(work.then(release, release));
    return work;
  };
}
