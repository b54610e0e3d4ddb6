import type { Store } from "../store/store.ts";

const BUCKETS = [0.005, 0.025, 0.1, 0.5, 2.5, 10];

/** Counts this process's requests, and writes them with the store's runs in Prometheus's text format. */
export class Metrics {
  readonly #requests = new Map<string, number>();
  readonly #buckets = [...BUCKETS, Number.POSITIVE_INFINITY].map((limit) => ({ limit, total: 0 }));
  #seconds = 0;

  /** `route` is one of ours, never a caller's text. */
  count(route: string, status: number, seconds: number): void {
    const labels = `{route="${route}",status="${status}"}`;
    this.#requests.set(labels, (this.#requests.get(labels) ?? 0) + 1);
    this.#seconds += seconds;
    for (const bucket of this.#buckets) if (seconds <= bucket.limit) bucket.total++;
  }

  async text({ runs, orders }: Store): Promise<string> {
    const tally = Object.entries(await runs.tally());
    return [
      family(
        "specmill_runs",
        "gauge",
        "Runs in the store, by status.",
        tally.map(([status, total]) => [`{status="${status}"}`, total]),
      ),
      family(
        "specmill_queue_oldest_seconds",
        "gauge",
        "How long ago the oldest work that no worker holds was accepted.",
        [["", (await orders.longestWait()) / 1000]],
      ),
      family("specmill_http_requests_total", "counter", "Requests to this process.", [...this.#requests]),
      family("specmill_http_request_duration_seconds", "histogram", "The time until a response began.", [
        ...this.#buckets.map(({ limit, total }): [string, number] => [
          `_bucket{le="${Number.isFinite(limit) ? limit : "+Inf"}"}`,
          total,
        ]),
        ["_sum", this.#seconds],
        ["_count", this.#buckets.at(-1)?.total ?? 0],
      ]),
      family("process_resident_memory_bytes", "gauge", "The memory of this process.", [
        ["", process.memoryUsage.rss()],
      ]),
    ].join("");
  }
}

function family(name: string, type: string, help: string, samples: [string, number][]): string {
  const lines = samples.map(([suffix, value]) => `${name}${suffix} ${value}\n`);
  return `# HELP ${name} ${help}\n# TYPE ${name} ${type}\n${lines.join("")}`;
}
