import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished, vi } from "vitest";
import { apiClient } from "./api-client.ts";
import { commandIn } from "./cli.ts";
import { scratch } from "./folders.ts";
import { modelServer, replies } from "./model-server.ts";
import { says } from "./word-list.ts";

const config = `export { default } from ${JSON.stringify(pathToFileURL(resolve("test/support/team-config.mjs")))};\n`;

/** The command on a machine of its own: it shares no folder with any other. Its processes end with the test. */
export function machine(env = {}) {
  const own = commandIn({ "specmill.config.mjs": config });
  const base = { TMPDIR: scratch(), ...env };
  function start(args: string[], more = {}) {
    const started = own.start(args, { env: { ...base, ...more } });
    onTestFinished(async () => {
      started.child.kill("SIGKILL");
      await started.done;
    });
    return started;
  }
  /** Starts a command that stays, and waits for its first line. */
  async function stay(args: string[], more = {}) {
    const started = start([...args, "--json"], more);
    await vi.waitUntil(() => started.output.stdout.includes("\n") || started.child.exitCode !== null, {
      timeout: 60_000,
    });
    return { ...started, said: JSON.parse(started.output.stdout) };
  }
  return {
    ...{ start, tmp: base.TMPDIR, at: (path) => join(own.cwd, path) },
    json: async (args: string[], more = {}) => (await start([...args, "--json"], more).done).json(),
    worker: (...args: string[]) => stay(["worker", ...args]),
    async serve(...args: string[]) {
      const server = await stay(["serve", "--port", "0", ...args]);
      return { ...server, ...apiClient(server.said.url, server.said.token) };
    },
  };
}

const REPLIES = {
  requirements: says.analyst(),
  spec: says.architect(["red", "blue"]),
  checks: says.techLead(),
};

/** A model on loopback that answers each agent of a word list. `before` may hold a reply up, or answer in its place. */
export async function wordModel(before = (_agent, _response) => {}) {
  const asked: string[] = [];
  const step = async (response, request) => {
    const { properties } = request.body.response_format.json_schema.schema;
    const [agent, reply] = Object.entries(REPLIES).find(([member]) => member in properties);
    asked.push(agent);
    await before(agent, response);
    if (!response.headersSent) replies(reply)(response, request);
  };
  const { urls } = await modelServer(Array(200).fill(step));
  return { asked, env: { TEST_MODEL_URL: urls.openai } };
}

/** What must be the same of two runs, whatever befell one of them. */
export function entriesOf(log) {
  return log.map(({ node, summary }) => `${node}: ${summary}`);
}
