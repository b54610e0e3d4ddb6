import { expect, it } from "vitest";
import { readEvents } from "./read-events.ts";

it("reads the same events wherever the stream is cut", async () => {
  const bytes = Buffer.from(
    'retry: 1000\n\nid: 1\nevent: a\ndata: "é"\n\n:\n\nevent: result\r\ndata: 2\r\n\r\ndata: half',
  );
  for (let cut = 0; cut <= bytes.length; cut++) {
    const events = [];
    for await (const batch of readEvents(ReadableStream.from([bytes.subarray(0, cut), bytes.subarray(cut)])))
      events.push(...batch);
    expect(events).toEqual([{ id: "1", data: '"é"' }, { data: "2" }]);
  }
});
