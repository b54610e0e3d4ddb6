import { setTimeout as sleep } from "node:timers/promises";
import { type Benchmark, median } from "../measure.ts";
import { memoryOf, NEEDS_POSTGRES, withTeam } from "./team.ts";

const RUNS = 1000;
const CONCURRENCY = 4;

/** Three workers, of which two are killed and replaced at random. The third shows whether memory grows. */
export const kills: Benchmark = async () => {
  const postgres = process.env.SPECMILL_TEST_DATABASE_URL;
  if (!postgres) return NEEDS_POSTGRES;
  return withTeam(postgres, 50, async (team) => {
    const spared = await team.worker(CONCURRENCY);
    let [killed, finished] = [0, false];
    const killing = [1, 2].map(async () => {
      while (!finished) {
        const worker = await team.worker(CONCURRENCY);
        await sleep(Math.random() * 10_000);
        if (!finished && worker.kill("SIGKILL")) killed++;
      }
    });
    const started = performance.now();
    await team.submit(RUNS);
    // One reading says only how long ago the last collection was.
    async function memoryUntil(left: number): Promise<number[]> {
      const watched = [spared, team.server].map((child) => ({ child, readings: [] as number[] }));
      const timer = setInterval(() => {
        for (const { child, readings } of watched) readings.push(memoryOf(child));
      }, 1000);
      await team.until(left).finally(() => clearInterval(timer));
      return watched.map(({ readings }) => median(readings));
    }
    await team.until((RUNS * 3) / 4);
    const half = await memoryUntil(RUNS / 2);
    await team.until(RUNS / 4);
    const end = await memoryUntil(0);
    const seconds = (performance.now() - started) / 1000;
    finished = true;
    await Promise.all(killing);

    const delivered = await team.number("select count(*) from specmill_runs where status = 'delivered'");
    const deliveries = await team.number(
      `select count(*) from specmill_decisions where decisions like '%"node":"deliver"%'`,
    );
    const replies = await team.number("select count(*) from specmill_calls");
    const bytes = await team.number(
      "select sum(pg_total_relation_size(relid)) from pg_stat_user_tables where schemaname = current_schema()",
    );
    return [
      {
        what: `${RUNS} runs, with ${killed} workers killed, in ${seconds.toFixed(0)} s`,
        ours: `${delivered} delivered, ${deliveries} deliveries logged, ${replies} replies stored of ${team.asked()} asked for`,
        target: "none lost or doubled",
        met: delivered === RUNS && deliveries === RUNS && replies === 3 * RUNS,
      },
      ...["the spared worker", "the server"].map((name, index) => {
        const [before = 0, after = 0] = [half[index], end[index]];
        const ours = `${before.toFixed(0)} to ${after.toFixed(0)} MB`;
        return {
          what: `Memory of ${name}, in the second quarter of the runs and in the last`,
          ours,
          target: "within 1.25×",
          met: after <= 1.25 * before,
        };
      }),
      { what: "The store, for each run", ours: `${(bytes / RUNS / 1024).toFixed(0)} KB` },
    ];
  });
};
