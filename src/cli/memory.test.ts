import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { join, resolve } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { commandIn, launch } from "../../test/support/cli.ts";
import { readFiles, scratch } from "../../test/support/folders.ts";
import { MONEY } from "../../test/support/memories.ts";
import { qdrantServer } from "../../test/support/qdrant-server.ts";

const CONFIG = `const of = (text) => (/money|price/.test(text) ? [1, 0, 0] : [0, text.length % 2, 1 - (text.length % 2)]);
export default { embeddings: { embedQuery: async (text) => of(text), embedDocuments: async (texts) => texts.map(of) } };`;
const configured = { SPECMILL_EMBEDDINGS: "" };

describe("the commands for memories", () => {
  it("add, recall, export, import, reindex and forget", async () => {
    const { specmill, start } = commandIn();
    const text = `${MONEY} \u202e\u0085`;
    const { id } = (await specmill("memory", "add", text, "--json")).json();
    expect((await specmill("recall", "cents", "--json")).json()).toMatchObject([
      { id, text, score: expect.any(Number) },
    ]);
    expect((await specmill("recall", "cents", "--scope", "acme")).stdout).toBe("No memory is close.\n");

    for (const [scope, ...flags] of [["lines"], ["array", "--json"]]) {
      const { stdout: input } = await specmill("memory", "export", ...flags);
      await start(["memory", "import", "-", "--scope", scope], { input }).done;
      expect((await specmill("memory", "list", "--scope", scope, "--json")).json()).toMatchObject([
        { text, scope },
      ]);
    }
    expect((await specmill("memory", "reindex", "--json")).json()).toEqual({ memories: 1 });
    expect((await specmill("memory", "forget", id)).status).toBe(0);
    const again = await specmill("memory", "forget", id, "--json");
    expect([again.status, again.json().diagnostics[0].code]).toEqual([2, "memory/not-found"]);
  });

  it("lose nothing when several processes add and search at once", async () => {
    const { start } = commandIn({ "specmill.config.mjs": CONFIG });
    const server = await qdrantServer();
    const run = (...args: string[]) =>
      start(args, { env: { ...configured, SPECMILL_QDRANT_URL: server.url } }).done;
    const found = await Promise.all(
      [0, 1, 2, 3].map(async (number) => {
        await run("memory", "add", `money ${number}`);
        const { json, stderr } = await run("recall", "prices", "--json");
        return [json().some(({ text }) => text === `money ${number}`), stderr];
      }),
    );
    expect([found, server.held().length]).toEqual([Array(4).fill([true, ""]), 4]);

    expect((await run("doctor")).stdout).toContain(`✓ Vectors: Qdrant at ${server.url}`);
    server.state.mode = "down";
    expect((await run("doctor")).stdout).toContain(`✗ The vector index in Qdrant at ${server.url}`);
  });

  it("say how to install transformers.js where it is missing, and go on by full text", async () => {
    const { cwd, env, specmill } = commandIn();
    const install = scratch();
    for (const part of ["bin", "dist/cli", "package.json"])
      cpSync(part, join(install, part), { recursive: true });
    mkdirSync(join(install, "node_modules"));
    for (const name of readdirSync("node_modules").filter((name) => name !== "@huggingface")) {
      symlinkSync(resolve("node_modules", name), join(install, "node_modules", name));
    }
    await specmill("memory", "add", MONEY);
    const args = [join(install, "bin/specmill.js"), "recall", "cents"];
    const { stdout, stderr } = await launch(process.execPath, args, {
      cwd,
      env: { ...env, ...configured, NODE_PATH: "" },
    }).done;
    expect([stdout, stderr]).toEqual([
      expect.stringContaining(MONEY),
      expect.stringContaining("npm install @huggingface/transformers"),
    ]);
  });

  it.each([
    ["is refused", (response) => response.writeHead(503).end(), "503|unavailable"],
    ["stalls", (response) => response.writeHead(200, { "content-length": 9999 }).write("x"), "stood still"],
  ])("go on by full text when the download %s", async (_, answer, cause) => {
    const hub = createServer(({ url }, response) => {
      if (url.endsWith("/config.json")) response.end('{"model_type":"bert"}');
      else if (url.endsWith(".onnx")) answer(response);
      else response.writeHead(404).end();
    });
    await once(hub.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => hub.close().closeAllConnections());
    const { specmill, start } = commandIn();
    const env = {
      SPECMILL_EMBEDDINGS: "test/model",
      SPECMILL_MODELS_DIR: scratch(),
      HF_ENDPOINT: `http://127.0.0.1:${hub.address().port}`,
      HF_HUB_DOWNLOAD_TIMEOUT: "2",
    };
    await specmill("memory", "add", MONEY);
    const { status, stdout, stderr } = await start(["recall", "cents"], { env }).done;
    expect([status, stdout]).toEqual([0, expect.stringContaining(MONEY)]);
    expect(stderr).toMatch(new RegExp(`full-text search only.*(${cause})`, "i"));
    expect(Object.keys(readFiles(env.SPECMILL_MODELS_DIR)).filter((file) => file.includes("onnx"))).toEqual(
      [],
    );
  });
});
