import { cpSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { commandIn, launch } from "../../../test/support/cli.ts";
import { scratch } from "../../../test/support/folders.ts";
import { DATABASE, MONEY, openMemories } from "../../../test/support/memories.ts";

const MODEL = "Xenova/all-MiniLM-L6-v2";
const LOGOUT = "Sessions expire after thirty minutes of inactivity.";

describe("the real embedding model", () => {
  it("is downloaded once by the command, with progress, and doctor names its device", async () => {
    const { start, cwd } = commandIn();
    const env = { SPECMILL_EMBEDDINGS: "", SPECMILL_MODELS_DIR: scratch() };
    const run = (...args: string[]) => start(args, { env }).done;
    await run("memory", "add", LOGOUT);
    expect((await run("doctor")).stdout).toContain("The first search downloads it");

    const first = await run("recall", "when is an idle user logged out", "--json");
    expect([first.json(), first.stderr]).toMatchObject([
      [{ text: LOGOUT }],
      expect.stringMatching(/ 0% of.*100% of/s),
    ]);
    expect(await run("recall", "when is an idle user logged out", "--json")).toMatchObject({
      stdout: first.stdout,
      stderr: "",
    });
    expect((await run("doctor")).stdout).toMatch(new RegExp(`${MODEL}, on the (CPU|GPU)`));

    cpSync(join(env.SPECMILL_MODELS_DIR, MODEL), join(cwd, "own/model"), { recursive: true });
    const fromFolder = await start(["recall", "idle user"], {
      env: { ...env, SPECMILL_EMBEDDINGS: "own/model" },
    }).done;
    expect(fromFolder).toMatchObject({ stdout: expect.stringContaining(LOGOUT), stderr: "" });

    writeFileSync(join(env.SPECMILL_MODELS_DIR, MODEL, "onnx/model.onnx"), "damaged");
    expect(await run("recall", "inactivity")).toMatchObject({
      stdout: expect.stringContaining(LOGOUT),
      stderr: expect.stringContaining(`delete ${join(env.SPECMILL_MODELS_DIR, MODEL)}`),
    });
  });

  it("finds paraphrases, also late in a long request, and nothing unrelated, past a device that fails", async () => {
    vi.stubEnv("SPECMILL_EMBEDDINGS_DEVICE", "no-such-device");
    onTestFinished(() => void vi.unstubAllEnvs());
    const { memories, texts } = await openMemories({ embeddings: MODEL });
    await memories.rememberAll([MONEY, DATABASE, LOGOUT].map((text) => ({ text })));
    expect(await texts("which database should I pick")).toEqual([DATABASE]);
    expect(await texts("who painted the Sistine Chapel")).toEqual([]);
    const padding = "The home page shows a photograph of the harbour, with our logo above it. ".repeat(35);
    expect(await texts(`${padding}\n\nA user who is idle for half an hour should be logged out.`)).toEqual([
      LOGOUT,
    ]);
  });

  it("lets a host end that never closes it, and prints nothing", async () => {
    const { cwd, env } = commandIn();
    const host = `import { createMill } from "${pathToFileURL(resolve("dist/lib/index.js"))}";
      const { memory } = await createMill({ embeddings: "${MODEL}" });
      await memory.remember({ text: "${DATABASE}" });
      console.log(String((await memory.recall("which database should I pick")).length));`;
    const ended = await launch(process.execPath, ["--input-type=module", "-e", host], { cwd, env }).done;
    expect(ended).toMatchObject({ status: 0, stdout: "1\n", stderr: "" });
  });
});
