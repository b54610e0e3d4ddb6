import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import pg from "pg";
import { inScratch, SPECMILL } from "../measure.ts";

export const CONFIG = pathToFileURL(resolve("test/support/team-config.mjs")).href;
const PROBE = ["--expose-gc", "--import", pathToFileURL(resolve("bench/team/report-heap.mjs")).href];
export const NEEDS_POSTGRES = "it needs a PostgreSQL server at SPECMILL_TEST_DATABASE_URL";

export interface Database {
  url: string;
  /** The first column of the first row. */
  number(sql: string): Promise<number>;
}

/** Works in a schema of its own, which is dropped afterwards. */
export async function inSchema<T>(server: string, work: (database: Database) => Promise<T>): Promise<T> {
  const name = `bench_${randomUUID().replaceAll("-", "")}`;
  const url = new URL(server);
  url.searchParams.set("options", `-c search_path=${name}`);
  const client = new pg.Client(url.href);
  await client.connect();
  await client.query(`create schema ${name}`);
  try {
    const number = async (text: string) =>
      Number((await client.query({ text, rowMode: "array" })).rows[0]?.[0]);
    return await work({ url: url.href, number });
  } finally {
    await client.query(`drop schema if exists ${name}, ${name}_queue cascade`);
    await client.end();
  }
}

/** By a member of the schema that is asked for: the analyst's, the architect's and the tech lead's. */
const REPLIES = {
  requirements: {
    reason: "A list.",
    kind: "word-list",
    requirements: [{ text: "Knows red.", examples: [] }],
    assumptions: [],
    questions: [],
  },
  spec: {
    decisions: [{ summary: "List red", reason: "It was asked for.", alternatives: [] }],
    spec: { name: "colours", words: ["red"] },
    coverage: [{ requirement: "R1", status: "covered", how: "words" }],
  },
  checks: { checks: [{ name: "red", covers: ["R1"], case: { word: "red", known: true } }], risks: [] },
};

export interface Team extends Database {
  server: ChildProcess;
  /** How many requests the model has had. */
  asked(): number;
  worker(concurrency: number): Promise<ChildProcess>;
  submit(runs: number): Promise<void>;
  /** Waits until no more than this many runs are queued or under way. */
  until(left: number): Promise<void>;
}

/** A server, its database, and a model on loopback that takes `delay` milliseconds for each of a run's three replies. */
export function withTeam<T>(postgres: string, delay: number, work: (team: Team) => Promise<T>): Promise<T> {
  return inScratch((cwd) =>
    inSchema(postgres, async (database) => {
      let [asked, submitted] = [0, 0];
      const model = createServer(async (request, response) => {
        const body = await request.toArray().then(
          (chunks) => Buffer.concat(chunks).toString(),
          () => "",
        );
        if (body === "") return;
        asked++;
        const { properties } = JSON.parse(body).response_format.json_schema.schema;
        const content = JSON.stringify(Object.entries(REPLIES).find(([member]) => member in properties)?.[1]);
        const chunk = {
          choices: [{ index: 0, delta: { role: "assistant", content }, finish_reason: "stop" }],
        };
        await sleep(delay);
        response
          .writeHead(200, { "content-type": "text/event-stream" })
          .end(`data: ${JSON.stringify(chunk)}\n\ndata: [DONE]\n\n`);
      }).listen(0, "127.0.0.1");
      await once(model, "listening");
      writeFileSync(join(cwd, "specmill.config.mjs"), `export { default } from ${JSON.stringify(CONFIG)};`);
      const env = {
        ...process.env,
        ...{
          SPECMILL_DATABASE_URL: database.url,
          SPECMILL_EMBEDDINGS: "off",
          SPECMILL_SEARCH: "off",
          SPECMILL_TOKEN: "",
          TMPDIR: cwd,
        },
        TEST_MODEL_URL: `http://127.0.0.1:${(model.address() as AddressInfo).port}/v1`,
      };
      const children: ChildProcess[] = [];
      async function start(...args: string[]): Promise<[ChildProcess, Record<string, string>]> {
        const child = spawn(
          process.execPath,
          [...PROBE, ...SPECMILL.slice(1), ...args, "--json", "--quiet"],
          {
            cwd,
            env,
            stdio: ["ignore", "pipe", "inherit", "ipc"],
          },
        );
        children.push(child);
        return [child, JSON.parse(String(await once(child.stdout ?? child, "data")))];
      }
      try {
        const [server, { url, token }] = await start("serve", "--port", "0", "--rate", "1000000");
        return await work({
          ...database,
          server,
          asked: () => asked,
          worker: async (concurrency) => (await start("worker", "--concurrency", String(concurrency)))[0],
          async submit(runs) {
            for (let run = 0; run < runs; run++) {
              const body = JSON.stringify({
                input: { text: `list number ${++submitted} of colours` },
                yes: true,
              });
              const response = await fetch(`${url}/runs`, {
                method: "POST",
                headers: { authorization: `Bearer ${token}` },
                body,
              });
              const said = await response.text();
              if (response.status !== 202) throw new Error(said);
            }
          },
          async until(left) {
            while ((await database.number("select count(*) from specmill_orders")) > left) await sleep(100);
          },
        });
      } finally {
        for (const child of children) child.kill("SIGKILL");
        model.close().closeAllConnections();
        await sleep(200);
      }
    }),
  );
}

/** In MB. What is resident rises and falls with the collector, so only the live heap can show a leak. */
export interface Memory {
  resident: number;
  live: number;
}

export async function memoryOf(child: ChildProcess): Promise<Memory> {
  const resident = Number(execFileSync("ps", ["-o", "rss=", "-p", String(child.pid)], { encoding: "utf8" }));
  child.send("heap");
  const [live] = await once(child, "message");
  return { resident: resident / 1024, live };
}
