import { setTimeout as sleep } from "node:timers/promises";
import type { Benchmark, Row } from "../measure.ts";
import { type Memory, memoryOf, NEEDS_POSTGRES, withTeam } from "./team.ts";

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
    const memory = () => Promise.all([memoryOf(spared), memoryOf(team.server)]);
    await team.until(RUNS * 0.75);
    const early = await memory();
    await team.until(0);
    const seconds = (performance.now() - started) / 1000;
    const late = await memory();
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
      growth("the spared worker", early[0], late[0]),
      growth("the server", early[1], late[1]),
      { what: "The store, for each run", ours: `${(bytes / RUNS / 1024).toFixed(0)} KB` },
    ];
  });
};

function growth(name: string, early: Memory, late: Memory): Row {
  const range = (part: keyof Memory): string => `${early[part].toFixed(0)} to ${late[part].toFixed(0)} MB`;
  return {
    what: `Live heap of ${name}, from a quarter of the way to the end`,
    ours: `${range("live")} (resident: ${range("resident")})`,
    target: "within 1.25×",
    met: late.live <= 1.25 * early.live,
  };
}
