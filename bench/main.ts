import { cpus } from "node:os";
import { apiTest } from "./api-test.ts";
import { backend } from "./backend.ts";
import { build } from "./build.ts";
import { editAndCheck } from "./edit-and-check.ts";
import { mappingSpeed } from "./mapping/speed.ts";
import type { Benchmark } from "./measure.ts";
import { parsing } from "./parsing.ts";
import { recallQuality } from "./recall/quality.ts";
import { recallSpeed } from "./recall/speed.ts";
import { size } from "./size.ts";
import { startUp } from "./start-up.ts";
import { kills } from "./team/kills.ts";
import { perNode } from "./team/per-node.ts";
import { workers } from "./team/workers.ts";

/** `npm run bench` runs them all, and `npm run bench -- build` one. They measure `dist/`, so build first. */
const benchmarks: Record<string, Benchmark> = {
  size,
  "start-up": startUp,
  build,
  "edit-and-check": editAndCheck,
  parsing,
  mapping: mappingSpeed,
  "api-test": apiTest,
  backend,
  workers,
  "per-node": perNode,
  kills,
  recall: recallQuality,
  "recall-speed": recallSpeed,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of names) {
  const benchmark = benchmarks[name];
  if (!benchmark)
    throw new Error(`There is no benchmark "${name}". Choose from: ${Object.keys(benchmarks).join(", ")}.`);
  const rows = await benchmark();
  console.log(`\n## ${name}\n`);
  if (typeof rows === "string") {
    console.log(`Skipped: ${rows}.`);
    continue;
  }
  console.log("| What | Specmill | Peer | Target |\n|---|---|---|---|");
  for (const { what, ours, peer = "", target, met } of rows) {
    console.log(
      `| ${what} | ${ours} | ${peer} | ${target ? `${target}: ${met ? "met" : "**missed**"}` : ""} |`,
    );
  }
}
