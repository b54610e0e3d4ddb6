import { join } from "node:path";
import { expect, it } from "vitest";
import { scratch } from "../../test/support/folders.ts";
import { modelServer } from "../../test/support/model-server.ts";
import { request, says, testMill } from "../../test/support/word-list.ts";
import { scriptedModel } from "../testing/index.ts";

const PNG = Buffer.from("\x89PNG\r\n\x1a\n and so on", "latin1");
const picture = (bytes = PNG) => ({ path: join(scratch({ "syntax.png": bytes }), "syntax.png") });

it.each([
  [7, false],
  [8, true],
])("at a complexity of %i, asks for only a core: %s", async (complexity, isCore) => {
  const model = scriptedModel([
    { ...says.analyst(), complexity, existing: "CSS names colours." },
    { ...says.architect(["red", "green", "blue"]), ...(isCore && { roadmap: ["Add shades"] }) },
  ]);
  const { waiting, diagnostics } = await (await testMill({ model })).start({ input: request });
  expect(model.prompts[1].includes("## Design a core")).toBe(isCore);
  expect(/## Roadmap.*1\. Add shades/s.test(waiting.design)).toBe(isCore);
  expect(diagnostics).toMatchObject([
    { code: "run/exists-already", message: expect.stringContaining("CSS") },
  ]);
});

it.each(["openai", "anthropic", "ollama"])(
  "shows a picture to the analyst through %s, and to nobody else",
  async (api) => {
    const server = await modelServer([says.analyst(), says.architect(["red", "green", "blue"])]);
    const mill = await testMill({ model: server.model(api, { apiKey: "k" }) });
    const result = await mill.start({ input: [request, picture()].flat() });
    expect(result.waiting?.for).toBe("design");
    expect(server.requests.map(({ body }) => JSON.stringify(body).includes(PNG.toString("base64")))).toEqual([
      true,
      false,
    ]);
  },
);

it("tells a host where the picture is, and refuses a file that is none", async () => {
  const mill = await testMill({ model: "host" });
  const input = picture();
  expect((await mill.start({ input })).waiting.prompt).toContain(JSON.stringify(input.path));
  expect((await mill.start({ input: picture(Buffer.from("text")) })).diagnostics).toMatchObject([
    { code: "input/not-picture" },
  ]);
});
