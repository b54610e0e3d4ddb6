import { onTestFinished, vi } from "vitest";
import { startServer } from "../../src/server/listen.ts";
import { scratch } from "./folders.ts";
import { wordList } from "./word-list.ts";

/** Calls a server's API with one token. */
export function apiClient(url: string, token: string) {
  const send = (method: string, path: string, body?, headers = {}) =>
    fetch(url + path, {
      method,
      headers: { authorization: `Bearer ${token}`, ...headers },
      body: body === undefined || typeof body === "string" ? body : JSON.stringify(body),
    });
  const read = async (pending: Promise<Response>) => {
    const response = await pending;
    const body = await response.json();
    return { status: response.status, headers: response.headers, body, code: body.diagnostics?.[0]?.code };
  };
  const get = (path: string, headers?) => read(send("GET", path, undefined, headers));
  const post = (path: string, body?, headers?) => read(send("POST", path, body, headers));
  /** The run's result, once it has one of these statuses. */
  const until = (run: string, ...statuses: string[]) =>
    vi.waitUntil(
      async () => {
        const { body } = await get(`/runs/${run}`);
        return statuses.includes(body.status) && body;
      },
      { timeout: 100_000, interval: 30 },
    );
  const atRest = (run: string) => until(run, "waiting", "delivered", "failed");
  async function accepted(path: string, body) {
    const answer = await post(path, body);
    if (answer.status !== 202) throw new Error(`${answer.status}: ${JSON.stringify(answer.body)}`);
    return answer.body.run;
  }
  return {
    ...{ send, get, post, until, atRest },
    submit: (body) => accepted("/runs", body),
    start: async (body) => atRest(await accepted("/runs", body)),
    resume: async (run: string, body) => atRest(await accepted(`/runs/${run}/resume`, body)),
    async events(run: string, headers = {}) {
      const frames = (await (await send("GET", `/runs/${run}/events`, undefined, headers)).text()).split(
        "\n\n",
      );
      return frames.flatMap((frame) => {
        const [, id, data] = /^(?:id: (\d+)\n)?event: .*\ndata: (.*)$/.exec(frame) ?? [];
        return data ? [{ id: id && Number(id), ...JSON.parse(data) }] : [];
      });
    },
  };
}

/** A server in this process with the word list, closed when the test ends. Its scopes' tokens are their names. */
export async function testServer(options = {}, listening = {}) {
  const scopeTokens = { acme: "acme", globex: "globex" };
  const server = await startServer(
    { home: scratch(), blueprints: [wordList], scopeTokens, grace: 0, ...options },
    listening,
  );
  onTestFinished(() => server.close());
  return {
    ...server,
    ...apiClient(server.url, server.token),
    as: (token: string) => apiClient(server.url, token),
  };
}
