import { setTimeout as sleep } from "node:timers/promises";
import { untilAborted } from "../../../core/until-aborted.ts";
import type { TestSuite } from "../suite/suite.ts";

export type RateLimiter = <T>(send: () => Promise<T>, signal?: AbortSignal) => Promise<T>;

/** Timers may fire a little early, and what is promised as a least wait must not be shorter. */
export async function waitUntil(time: number, signal?: AbortSignal): Promise<void> {
  while (performance.now() < time)
    await sleep(Math.min(Math.ceil(time - performance.now()), 2 ** 31 - 1), undefined, { signal });
}

/** A request counts from when it is answered, so that network delays cannot push the server over the limit. */
export function rateLimited(limit: TestSuite["rateLimit"]): RateLimiter {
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
