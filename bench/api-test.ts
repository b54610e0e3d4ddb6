import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  type Benchmark,
  inScratch,
  installed,
  ms,
  peakMemory,
  type Row,
  race,
  run,
  SPECMILL,
} from "./measure.ts";

const REQUESTS = 200;

/** In a process of its own, since the contenders are waited for synchronously. */
const SERVER = `
const server = require("node:http").createServer((request, response) => {
  const pad = request.url.startsWith("/large") ? "x".repeat(20_000) : "";
  response.setHeader("content-type", "application/json").end(JSON.stringify({ ok: true, pad }));
});
server.listen(0, "127.0.0.1", () => console.log("http://127.0.0.1:" + server.address().port));`;

const LOOP = `
for (let n = 0; n < ${REQUESTS}; n++) {
  const response = await fetch(process.argv[1] + "/items/" + n);
  if (response.status !== 200 || (await response.json()).ok !== true) process.exit(1);
}`;

function numbers(length: number): number[] {
  return Array.from({ length }, (_, n) => n);
}

function suiteOf(steps: { endpoint: string }[], cases?: object[]): string {
  const expect = { status: 200, body: { ok: true } };
  return JSON.stringify({
    name: "Bench",
    tests: [{ name: "t", cases, steps: steps.map((step) => ({ method: "GET", ...step, expect })) }],
  });
}

function collectionOf(url: string): string {
  const exec = [
    'pm.test("ok", () => { pm.response.to.have.status(200); pm.expect(pm.response.json().ok).to.eql(true); });',
  ];
  const item = numbers(REQUESTS).map((n) => ({
    request: `${url}/items/${n}`,
    event: [{ listen: "test", script: { exec } }],
  }));
  return JSON.stringify({ info: { name: "Bench" }, item });
}

async function measure(url: string, dir: string): Promise<Row[]> {
  const write = (name: string, text: string): string => {
    writeFileSync(join(dir, name), text);
    return join(dir, name);
  };
  const command = (file: string): string[] => [...SPECMILL, "test", file, "--base-url", url, "--quiet"];
  const suite = write("suite.json", suiteOf(numbers(REQUESTS).map((n) => ({ endpoint: `/items/${n}` }))));
  const peer = [
    process.execPath,
    installed("newman@6.2.1", "bin/newman.js"),
    "run",
    write("collection.json", collectionOf(url)),
    "--silent",
  ];
  const { ours, loop } = await race(11, {
    ours: () => run(command(suite), dir),
    loop: () => run([process.execPath, "--input-type=module", "-e", LOOP, url], dir),
  });
  const beside = await race(3, { ours: () => run(command(suite), dir), newman: () => run(peer, dir) });
  const [few = 0, many = 0] = [20, 200].map((rows) => {
    const steps = numbers(100).map((n) => ({ endpoint: `/large/{{row}}/${n}` }));
    return peakMemory(
      command(
        write(
          "long.json",
          suiteOf(
            steps,
            numbers(rows).map((row) => ({ row })),
          ),
        ),
      ),
      dir,
    );
  });
  const what = `${REQUESTS} requests in a row, each checked`;
  const times = beside.newman / beside.ours;
  return [
    {
      what,
      ours: `${ms(ours)} (${(ours / loop).toFixed(2)}×)`,
      peer: `a fetch loop: ${ms(loop)}`,
      target: "within 1.3×",
      met: ours <= 1.3 * loop,
    },
    {
      what,
      ours: `${ms(beside.ours)} (${times.toFixed(1)}× faster)`,
      peer: `Newman: ${ms(beside.newman)}`,
      target: "5× faster",
      met: times >= 5,
    },
    {
      what: "Peak memory, from 2,000 to 20,000 responses of 20 KB",
      ours: `${few.toFixed(0)} to ${many.toFixed(0)} MB`,
      target: "flat (within 1.25×)",
      met: many <= 1.25 * few,
    },
  ];
}

export const apiTest: Benchmark = async () => {
  const server = spawn(process.execPath, ["-e", SERVER], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const url = String(await once(server.stdout, "data")).trim();
    return await inScratch((dir) => measure(url, dir));
  } finally {
    server.kill();
  }
};
