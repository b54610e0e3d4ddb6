import type { Diagnostic } from "../../core/diagnostic.ts";
import type { Outage } from "./breaker.ts";

type Listener = (diagnostic: Diagnostic) => void;

/** Tells the calls that are under way, as they share one model and one index. */
export function createNotices() {
  const listeners = new Set<{ hear: Listener }>();
  const reported = new Set<Outage["part"]>();
  const tell: Listener = (diagnostic) => {
    for (const hear of new Set([...listeners].map((listener) => listener.hear))) hear(diagnostic);
  };
  return {
    tell,
    /** An outage is told once, until that part has worked again. */
    failed({ part, diagnostic }: Outage): void {
      if (reported.has(part) || listeners.size === 0) return;
      reported.add(part);
      tell(diagnostic);
    },
    worked: (part: Outage["part"]): void => void reported.delete(part),
    async during<T>(hear: Listener | undefined, work: () => Promise<T>): Promise<T> {
      if (!hear) return work();
      const listener = { hear };
      listeners.add(listener);
      return work().finally(() => listeners.delete(listener));
    },
  };
}

export type Notices = ReturnType<typeof createNotices>;
