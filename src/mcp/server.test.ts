import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { ElicitRequestSchema, ListRootsRequestSchema } from "@modelcontextprotocol/sdk/types.js";
import { describe, expect, it, onTestFinished } from "vitest";
import { BIN, commandIn } from "../../test/support/cli.ts";
import { readFiles, scratch } from "../../test/support/folders.ts";
import { request, says, testMill, wordList } from "../../test/support/word-list.ts";
import { Catalogue } from "../agents/catalogue.ts";
import { builtInBlueprints } from "../blueprints/built-in.ts";
import { defineNode } from "../index.ts";
import { createMcpServer } from "./server.ts";

async function connect({ person, roots, nodes, patience } = {}) {
  const dir = scratch({ "colours.words": "red\ngreen\n" });
  const mill = await testMill({ nodes });
  const server = createMcpServer(mill, new Catalogue(builtInBlueprints, [wordList]), {
    workingFolder: dir,
    patience,
  });
  const client = new Client(
    { name: "test", version: "1" },
    { capabilities: { ...(person && { elicitation: {} }), ...(roots && { roots: {} }) } },
  );
  if (person) client.setRequestHandler(ElicitRequestSchema, ({ params }) => person(params));
  if (roots)
    client.setRequestHandler(ListRootsRequestSchema, () => ({
      roots: roots.map((root) => ({ uri: pathToFileURL(root).href })),
    }));
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  onTestFinished(() => client.close());
  // Listing makes the client validate every result against the tool's output schema.
  const { tools } = await client.listTools();
  const call = async (name, args, options) => {
    const { structuredContent, content, isError } = await client.callTool(
      { name, arguments: args },
      undefined,
      options,
    );
    return structuredContent ?? { isError, error: content[0].text };
  };
  const answer = (name, { run, waiting }, more = {}) => call(name, { run, token: waiting.token, ...more });
  return { dir, mill, client, tools, call, answer };
}

const colours = { paths: ["colours.words"] };

describe("the MCP server", () => {
  it("opens a result with what is unmet, and takes strict", async () => {
    const scan = () => ({ checks: [{ name: "scan", status: "skipped", detail: "No scanner." }] });
    const { call, answer } = await connect({
      nodes: [defineNode({ name: "scan", after: "verifier", run: scan })],
    });
    const plan = await answer("approve", await call("build", colours));
    const done = await answer("approve", plan);
    expect(Object.keys(done)[0]).toBe("unmet");
    expect(done).toMatchObject({
      status: "delivered",
      risks: [],
      next: expect.stringMatching(/^First tell.*unmet/),
    });
    expect(done.unmet).toContainEqual({ text: "Skipped: scan", why: "No scanner." });
    expect((await answer("approve", await call("build", { ...colours, strict: true }))).status).toBe(
      "failed",
    );
  });

  it("offers a few tools, each with both schemas, and no way past a gate", async () => {
    const { tools } = await connect();
    expect(tools.length).toBeLessThan(10);
    for (const tool of tools) {
      expect(tool.outputSchema.type, tool.name).toBe("object");
      expect(Object.keys(tool.inputSchema.properties)).not.toEqual(
        expect.arrayContaining([expect.stringMatching(/yes|native|verify/i)]),
      );
    }
  });

  it("takes a request to delivery, with the assistant as the model", async () => {
    const { call, answer, dir, client } = await connect();
    let view = await call("build", request);
    for (const reply of [says.analyst(), JSON.stringify(says.architect(["red", "blue"]))])
      view = await answer("reply", view, { reply });
    expect(view).toMatchObject({ waiting: { for: "design" }, next: expect.stringContaining("approve") });
    view = await answer("reply", await answer("approve", view), { reply: says.techLead() });
    expect(view.waiting.for).toBe("plan");
    // The assistant's own approval does not let the code that it wrote run.
    expect(view.checks.others).toEqual([{ name: "loads", status: "skipped", detail: "not allowed" }]);
    const read = async (uri) => (await client.readResource({ uri })).contents[0].text;
    expect(await read(view.waiting.wholeDiff)).toContain('+  "blue"');
    expect(await answer("approve", view)).toMatchObject({ status: "delivered", out: join(dir, "colours") });

    const uris = (await client.listResources()).resources.map(({ uri }) => uri);
    expect(uris).toEqual(
      expect.arrayContaining([`specmill://runs/${view.run}/spec`, "specmill://schemas/language"]),
    );
    expect(JSON.parse(await read(`specmill://runs/${view.run}/spec`)).words).toEqual(["red", "blue"]);
    expect(await read(`specmill://runs/${view.run}/log`)).toContain("An agent answered the gate");
    expect(JSON.parse(await read("specmill://schemas/word-list")).required).toEqual(["name", "words"]);
  });

  it("takes no answer without the gate's own token", async () => {
    const { call, answer, dir } = await connect();
    const design = await call("build", colours);
    expect((await call("approve", { run: design.run, token: "guess" })).error).toContain("not the token");
    expect((await call("approve", { run: design.run })).isError).toBe(true);
    expect((await call("revise", { run: design.run, token: "old", change: "x" })).error).toContain(
      "not the token",
    );
    await answer("approve", design);
    expect((await answer("approve", design)).error).toContain("not the token");
    expect((await call("status", { run: design.run, resume: true })).waiting.for).toBe("plan");
    expect(existsSync(join(dir, "colours"))).toBe(false);
  });

  it("asks the person where the client can, and then the assistant cannot approve for them", async () => {
    const [asked, actions] = [[], ["accept", "decline", "decline", "accept"]];
    const { call, answer, dir } = await connect({
      person: ({ message }) => asked.push(message) && { action: actions.shift(), content: {} },
    });
    const plan = await call("build", colours);
    expect(asked).toEqual([
      expect.stringContaining("Words: red,green"),
      expect.stringContaining("Deliver to"),
    ]);
    expect(plan.checks.others).toEqual([]);
    expect((await call("approve", { run: plan.run, token: `${plan.waiting.token} ` })).isError).toBe(true);
    expect((await answer("approve", plan)).waiting.for).toBe("plan");
    expect(existsSync(join(dir, "colours"))).toBe(false);
    expect((await answer("approve", plan)).status).toBe("delivered");
  });

  it("reports progress, returns before the client gives up, and goes on working", async () => {
    let release = () => {};
    const held = new Promise((resolve) => {
      release = resolve;
    });
    const { call } = await connect({
      patience: 500,
      nodes: [defineNode({ name: "slow", after: "check", run: () => held })],
    });
    const steps = [];
    const onprogress = ({ message }) => steps.push(message);
    let view = await call("build", colours, { onprogress });
    expect(view).toMatchObject({ status: "running", next: expect.stringContaining("status") });
    const waited = call("status", { run: view.run }, { onprogress });
    setImmediate(release);
    for (view = await waited; view.status === "running"; )
      view = await call("status", { run: view.run }, { onprogress });
    expect(view.waiting.for).toBe("design");
    expect(steps).toContain("design-gate");
  });

  it("keeps every path within the client's roots", async () => {
    const outside = scratch({ "secret.words": "hunter2" });
    const root = scratch({ "mine.words": "red", "samples/a": "red" });
    symlinkSync(join(outside, "secret.words"), join(root, "samples/b"));
    symlinkSync(outside, join(root, "mine"));
    symlinkSync(join(outside, "new"), join(root, "dangling"));
    const { call, dir } = await connect({ roots: [root] });
    const mine = { paths: ["mine.words"] };
    for (const args of [
      { paths: [join(dir, "colours.words")] },
      { paths: ["mine/secret.words"] },
      { ...mine, out: "../x" },
      { ...mine, out: "dangling/x" },
      { ...mine, out: "x", acceptPaths: ["samples"] },
      mine,
    ]) {
      expect((await call("build", args)).diagnostics, JSON.stringify(args)).toMatchObject([
        { code: "input/outside" },
      ]);
    }
    expect((await call("check", { paths: ["mine/secret.words"] })).error).toContain("outside the folders");
    expect((await call("build", { ...mine, out: "x" })).waiting.for).toBe("design");
    expect(readFiles(outside)).toEqual({ "secret.words": "hunter2" });
  });

  it("does not act on a run of the command line's that is outside its roots", async () => {
    const { mill, call, answer, client } = await connect();
    const theirs = await mill.start({ input: { text: "red", name: "a.words" }, out: scratch() });
    for (const refused of [await call("status", { run: theirs.run }), await answer("approve", theirs)])
      expect(refused.error).toContain("outside the folders");
    await expect(client.readResource({ uri: `specmill://runs/${theirs.run}/spec` })).rejects.toThrow(
      /has not worked on/,
    );
  });

  it("checks and parses with no run, and has a prompt that teaches the flow", async () => {
    const { call, client } = await connect();
    expect(await call("check", { text: "bit = %x30-31\nbyte = 8bitt\n" })).toMatchObject({ ok: false });
    const { results } = await call("parse", { text: "bits = 1*BIT", sentences: ["01", "02"] });
    expect(results).toMatchObject([
      { ok: true, tree: expect.stringContaining("bits") },
      { ok: false, diagnostics: [{ column: 2 }] },
    ]);
    const { messages } = await client.getPrompt({ name: "build", arguments: { request: "a date parser" } });
    expect(messages[0].content.text).toMatch(/Call `build`[\s\S]*a date parser/);
  });

  it("carries only the protocol on standard output, whatever the configuration prints", async () => {
    const config =
      'console.log("hi"); export default { nodes: [{ name: "loud", after: "check", run: () => console.log("noise") }] };';
    const { cwd, env } = commandIn({ "specmill.config.mjs": config });
    const client = new Client({ name: "test", version: "1" });
    const errors = [];
    client.onerror = (error) => errors.push(error);
    await client.connect(
      new StdioClientTransport({ command: process.execPath, args: [BIN, "mcp"], cwd, env, stderr: "ignore" }),
    );
    onTestFinished(() => client.close());
    const { structuredContent } = await client.callTool({
      name: "build",
      arguments: { text: "bits = 1*BIT" },
    });
    expect(structuredContent.waiting.for).toBe("design");
    expect(errors).toEqual([]);
  });
});
