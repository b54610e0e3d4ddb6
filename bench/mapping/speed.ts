import { deepStrictEqual } from "node:assert";
import { resolve } from "node:path";
import { LogicEngine } from "json-logic-engine";
import jsonata from "jsonata";
import type * as Mapping from "../../src/mapping.ts";
import { type Benchmark, median, type Row } from "../measure.ts";
import { type Workload, workloads } from "./workloads.ts";

const SIZES = [1000, 10_000, 100_000];
const ROUNDS = 7;
/** Each sample repeats its work for this long, so that it holds its share of garbage collection. */
const SAMPLE_MS = 40;

type Contender = (input: never) => unknown;

function contendersFor(workload: Workload, { compileConfig, evaluate, execute }: typeof Mapping) {
  const compiled = JSON.parse(JSON.stringify(compileConfig(workload.mapping)));
  const expression = jsonata(workload.jsonata);
  const logic = new LogicEngine();
  logic.addMethod("indexById", ([items]: { Id: string }[][]) => {
    const table: Record<string, unknown> = {};
    for (const item of items ?? []) table[item.Id] = item;
    return table;
  });
  return {
    execute: (input) => execute(compiled, input),
    plain: workload.plain,
    jsonLogic: logic.build(workload.jsonLogic) as Contender,
    evaluate: (input) => evaluate(workload.mapping, input),
    jsonata: (input) => expression.evaluate(input),
  } satisfies Record<string, Contender>;
}

/** Each contender's median CPU time for one run, in milliseconds. They take turns, and must all give the same output. */
async function timesOf<Name extends string>(contenders: Record<Name, Contender>, input: never) {
  const all = Object.entries<Contender>(contenders).map(([name, run]) => ({
    name,
    run,
    times: [] as number[],
  }));
  const outputs: string[] = [];
  for (const { run } of all) outputs.push(JSON.stringify(await run(input)));
  for (const [index, { name }] of all.entries())
    deepStrictEqual(outputs[index], outputs[0], `${name} differs`);
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, times } of all) {
      if (times.length >= 3 && median(times) > 500) continue;
      const [started, before] = [performance.now(), process.cpuUsage()];
      let runs = 0;
      for (; performance.now() - started < SAMPLE_MS; runs++) {
        const output = run(input);
        if (output instanceof Promise) await output;
      }
      const { user, system } = process.cpuUsage(before);
      times.push((user + system) / 1000 / runs);
    }
  }
  return Object.fromEntries(all.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

const time = (ms: number) => (ms < 1 ? `${(ms * 1000).toFixed(0)} µs` : `${ms.toFixed(1)} ms`);

/** All three mappings run in one process, as on a server. Inputs come from `JSON.parse`, as real ones do. */
export const mappingSpeed: Benchmark = async () => {
  const engine: typeof Mapping = await import(resolve("dist/mapping/index.js"));
  const rows: Row[] = [];
  for (const [name, workload] of Object.entries(workloads)) {
    const contenders = contendersFor(workload, engine);
    const perRecord: { ours: number; plain: number }[] = [];
    for (const size of SIZES) {
      const times = await timesOf(contenders, JSON.parse(JSON.stringify(workload.input(size))) as never);
      const [what, ours] = [`${name}, ${size.toLocaleString("en-US")}`, times.execute];
      const against = (peer: string, theirs: number, target: string, least: number): Row => ({
        what,
        ours: `${time(ours)} (${least < 1 ? `${(ours / theirs).toFixed(1)}×` : `${(theirs / ours).toFixed(1)}× faster`})`,
        peer: `${peer}: ${time(theirs)}`,
        target,
        met: theirs / ours >= least,
      });
      rows.push(
        against("plain JavaScript", times.plain, "within 3×", 1 / 3),
        against("json-logic-engine, compiled", times.jsonLogic, "ahead", 1),
        against("`evaluate`", times.evaluate, "2× faster", 2),
        against("JSONata", times.jsonata, "20× faster", 20),
      );
      perRecord.push({ ours: (ours * 1e6) / size, plain: (times.plain * 1e6) / size });
    }
    const listed = (who: "ours" | "plain") => `${perRecord.map((one) => one[who].toFixed(0)).join(", ")} ns`;
    const [, middle, last] = perRecord.map(({ ours }) => ours);
    rows.push({
      what: `${name}, a record at each size`,
      ours: listed("ours"),
      peer: `plain JavaScript: ${listed("plain")}`,
      target: "linear (under 3× a record for 10× the records)",
      met: Number(last) < 3 * Number(middle),
    });
  }
  return rows;
};
