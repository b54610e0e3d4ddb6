import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { createMill, type MillEvent, SpecmillError } from "specmill";
import { z } from "zod";

const mill = await createMill();
const page = await readFile(new URL("index.html", import.meta.url));
const command = z.union([z.object({ text: z.string() }), z.object({ run: z.string(), approve: z.string() })]);

/** Starts a run or approves its gate, and streams its events as lines of JSON. */
async function streamRun(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const body = command.parse(await json(request));
  // A visitor who leaves stops the run, and it can be resumed.
  const left = new AbortController();
  response.on("close", () => left.abort());
  const events: AsyncIterable<MillEvent> =
    "run" in body
      ? mill.stream(body.run, { approve: body.approve, signal: left.signal })
      : mill.stream({ input: { text: body.text }, untrusted: true, signal: left.signal });
  for await (const event of events) response.write(`${JSON.stringify(event)}\n`);
  response.end();
}

const server = createServer((request, response) => {
  const { method, headers } = request;
  if (method === "GET") return void response.setHeader("content-type", "text/html").end(page);
  // This example has no sign-in, so it answers only its own page.
  if (headers.origin !== origin()) return void response.writeHead(403).end();
  streamRun(request, response).catch((error: unknown) => {
    if (!response.headersSent) response.statusCode = 400;
    response.end(error instanceof SpecmillError ? error.message : "Send { text } or { run, approve }.");
  });
});

const origin = (): string => `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => console.log(origin()));
process.once("SIGINT", () => server.close(() => mill.close()).closeAllConnections());
