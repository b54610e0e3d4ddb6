import type { Benchmark, Row } from "../measure.ts";
import { NEEDS_POSTGRES, withTeam } from "./team.ts";

const DELAY_MS = 1000;
const CONCURRENCY = 4;
const ROUNDS = 6;

/** Runs a minute with 1, 2 and 4 workers, from the first request to the last delivery, after a round of warming up. */
export const workers: Benchmark = async () => {
  const postgres = process.env.SPECMILL_TEST_DATABASE_URL;
  if (!postgres) return NEEDS_POSTGRES;
  const rows: Row[] = [];
  let single = 0;
  for (const size of [1, 2, 4]) {
    const perMinute = await withTeam(postgres, DELAY_MS, async (team) => {
      for (let worker = 0; worker < size; worker++) await team.worker(CONCURRENCY);
      const round = size * CONCURRENCY;
      await team.submit(round);
      await team.until(0);
      const started = performance.now();
      await team.submit(round * ROUNDS);
      await team.until(0);
      const minutes = (performance.now() - started) / 60_000;
      return (
        ((await team.number("select count(*) from specmill_runs where status = 'delivered'")) - round) /
        minutes
      );
    });
    single ||= perMinute;
    const share = perMinute / (single * size);
    rows.push({
      what: `Runs a minute, ${size} × ${CONCURRENCY} at once`,
      ours: `${perMinute.toFixed(0)} (${(share * 100).toFixed(0)}% of linear)`,
      peer: `the model alone allows ${(size * CONCURRENCY * 60_000) / (3 * DELAY_MS)}`,
      ...(size > 1 && { target: "85% of linear", met: share >= 0.85 }),
    });
  }
  return rows;
};
