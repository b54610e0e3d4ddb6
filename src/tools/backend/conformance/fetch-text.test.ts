import { getEventListeners } from "node:events";
import { expect, it } from "vitest";
import { httpServer } from "../../../../test/support/http-server.ts";
import { fetchText } from "./fetch-text.ts";

it("leaves no listener on the run's signal, and still stops on it", async () => {
  const stop = new AbortController();
  const { url } = await httpServer((seen) => (seen.url === "/stall" ? void stop.abort() : "ok"));
  expect(await fetchText(url, { signal: stop.signal })).toEqual({ status: 200, text: '"ok"' });
  expect(getEventListeners(stop.signal, "abort")).toEqual([]);
  await expect(fetchText(`${url}/stall`, { signal: stop.signal })).rejects.toThrow(/abort/);
});
