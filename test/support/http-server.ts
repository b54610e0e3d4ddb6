import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** A loopback server for one test. What `answer` returns is sent as JSON; by default, the request itself. */
export async function httpServer(answer = (seen, _response) => seen) {
  const seen = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const one = { method, url, headers, body: await text(request), at: performance.now() };
    seen.push(one);
    const value = await answer(one, response);
    if (value !== undefined)
      response.setHeader("content-type", "application/json").end(JSON.stringify(value));
  });
  return { url: await listening(server), seen };
}

/** Puts a server on a free loopback port until the test ends, and gives its URL. */
export async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
