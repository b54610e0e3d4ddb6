const MINUTE = 60_000;

/** Allows each key `perMinute` uses, as a bucket that refills evenly. Gives 0, or the seconds until the next is allowed. */
export function rateLimit(perMinute: number): (key: string, now?: number) => number {
  const gap = MINUTE / perMinute;
  /** When each key's bucket is full again. */
  const full = new Map<string, number>();
  let tidied = 0;
  return (key, now = performance.now()) => {
    if (now - tidied > MINUTE) {
      for (const [other, at] of full) if (at <= now) full.delete(other);
      tidied = now;
    }
    const next = Math.max(full.get(key) ?? 0, now) + gap;
    const early = next - now - Math.max(MINUTE, gap);
    if (early > 1) return Math.ceil(early / 1000);
    full.set(key, next);
    return 0;
  };
}
