import { expect, it } from "vitest";
import { request, says, testMill } from "../../test/support/word-list.ts";
import { scriptedModel } from "../testing/index.ts";
import { Progress } from "./progress.ts";
import { Output } from "./terminal.ts";

it("says at once which model is asked, also from events that a worker has stored as JSON", async () => {
  const mill = await testMill({ model: scriptedModel([says.analyst(), says.architect(["red"])]) });
  let shown = "";
  const progress = new Progress(new Output({ write: (text) => (shown += text) }, {}));
  for await (const event of mill.stream({ input: request })) progress.show(JSON.parse(JSON.stringify(event)));
  expect(shown.match(/^….*/gm)).toEqual([
    expect.stringMatching(/analyst +Ask /),
    expect.stringMatching(/architect +Ask /),
  ]);
});
