import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { readFiles, scratch, writeFiles } from "../../../test/support/folders.ts";
import { colours, request, says, testMill } from "../../../test/support/word-list.ts";
import { defineNode } from "../../index.ts";
import { scriptedModel } from "../../testing/index.ts";

const node = (name, place, run = () => {}) => defineNode({ name, ...place, run });
const contentOf = (result, path) => result.files.find((file) => file.path === path)?.content;
const build = async (nodes, options = {}) =>
  (await testMill({ nodes })).start({ input: colours, yes: true, ...options });

describe("createMill refuses", () => {
  it.each([
    [[node("a", { after: "archtect" })], /"a" is anchored to "archtect".*Did you mean "architect"/],
    [[node("a", { after: "emit" }), node("a", { after: "check" })], /"a" is defined twice/],
    [[node("a", { after: "b" }), node("b", { before: "a" })], /cycle of anchors: a → b → a/],
    [[node("a", { replace: "plan-gate" })], /"a" replaces the gate "plan-gate"/],
    [
      [node("a", { replace: "builder" }), node("b", { replace: "builder" })],
      /"b" replaces "builder", as another/,
    ],
    [[node("a", {})], /exactly one of/],
    [[node("verifier", { after: "emit" })], /already uses/],
    [[node("files", { after: "emit" })], /already uses/],
    [[node("a", { after: "emit", state: { n: z.number() } })], /state "n" with no value/],
    [[node("a", { after: "emit", state: { spec: z.number().default(0) } })], /state named "spec"/],
  ])("mistake %#", async (nodes, message) => {
    await expect(testMill({ nodes })).rejects.toThrow(message);
  });
});

describe("a custom node", () => {
  it("runs in its place, also beside another custom node", async () => {
    const order = [];
    const notes = (name, place) => node(name, place, () => void order.push(name));
    await build([
      notes("last", { after: "deliver" }),
      notes("b", { after: "emit" }),
      notes("a", { before: "b" }),
      notes("first", { before: "analyst" }),
    ]);
    expect(order).toEqual(["first", "a", "b", "last"]);
  });

  it.each([
    { after: "architect" },
    { after: "emit" },
    { after: "builder" },
    { after: "verifier" },
    { before: "deliver" },
  ])("has its files planned and delivered from %o", async (place) => {
    const out = join(scratch(), "out");
    const result = await build(
      [node("notice", place, () => ({ files: [{ path: "NOTICE", content: "Ours." }] }))],
      { out },
    );
    expect(result.files).toContainEqual({ path: "NOTICE", action: "create" });
    expect(readFiles(out).NOTICE).toBe("Ours.");
  });

  it("cannot slip a file past the verifier", async () => {
    const spoils = node("spoil", { before: "deliver" }, () => ({
      files: [{ path: "words.cjs", content: "module.exports = [];" }],
    }));
    expect((await build([spoils], { accept: { text: "red" } })).failure.cause).toBe("check");
  });

  it("cannot write outside the folder", async () => {
    const dir = scratch();
    const result = await build(
      [node("escape", { after: "emit" }, () => ({ files: [{ path: "../x", content: "" }] }))],
      { out: join(dir, "out") },
    );
    expect(result.status).toBe("failed");
    expect(existsSync(join(dir, "x"))).toBe(false);
  });

  it("makes an edit once, although the graph comes by twice", async () => {
    const stamps = (name) =>
      node(name, { after: "verifier" }, ({ files }) => ({
        files: files.map((file) =>
          file.path === "README.md" ? { ...file, content: `${name} ${file.content}` } : file,
        ),
      }));
    expect(contentOf(await build([stamps("a"), stamps("b")]), "README.md")).toMatch(/^b a # colours/);
  });

  it("has a changed spec checked, and shown at the design gate", async () => {
    const adds = (word) =>
      node("add", { after: "emit" }, ({ spec }) => ({ spec: { ...spec, words: [...spec.words, word] } }));
    expect((await build([adds("dark blue")])).diagnostics[0].code).toBe("words/space");
    const mill = await testMill({ nodes: [adds("blue")] });
    const first = await mill.start({ input: colours });
    const second = await mill.resume(first.run, { approve: first.waiting.token });
    expect(second.waiting).toMatchObject({ for: "design", changes: ["add changed the spec"] });
    expect((await mill.resume(first.run, { yes: true })).spec.words).toEqual(["red", "green", "blue"]);
  });

  it("asks the model, keeps state, and sends work back", async () => {
    const reviewer = defineNode({
      name: "reviewer",
      after: "check",
      state: { reviews: z.number().default(0) },
      async run({ spec, reviews }, context) {
        const schema = z.object({ missing: z.array(z.string()) });
        const { missing } = await context.model.ask({
          instructions: "What is missing?",
          data: { spec },
          schema,
        });
        context.decide({ summary: `Review ${reviews + 1}`, reason: "Asked." });
        return { reviews: reviews + 1, sendBack: missing.map((word) => `${word} is missing`) };
      },
    });
    const model = scriptedModel([
      says.analyst(),
      says.architect(["red"]),
      { missing: ["blue"] },
      says.architect(["red", "blue"]),
      { missing: [] },
      says.techLead(),
    ]);
    const [mill, out] = [await testMill({ model, nodes: [reviewer] }), scratch()];
    const result = await mill.start({ input: request, out, yes: true });
    expect(result).toMatchObject({ status: "delivered", nodes: { reviewer: { calls: 2 } }, diagnostics: [] });
    expect(model.prompts[3]).toContain("blue is missing");
    expect((await mill.log(result.run)).map(({ summary }) => summary)).toEqual(
      expect.arrayContaining(["Review 1", "Review 2"]),
    );
    expect(readFiles(out)[".specmill/replies.jsonl"]).toContain('"prompt":"reviewer@');
  });

  it("opens a gate of its own, and its state outlasts the process", async () => {
    const state = z.object({ ticket: z.string().optional() });
    const nodes = [
      node("open", { before: "architect", state }, () => ({ ticket: "T-1" })),
      node("legal", { before: "deliver", state }, async ({ ticket }, context) => {
        const { approved, comment } = await context.gate(`Sign ${ticket}?`, { always: true });
        return { checks: [{ name: "signed", status: approved ? "passed" : "failed", detail: comment }] };
      }),
    ];
    const home = scratch();
    const { run, waiting } = await (await testMill({ home, nodes })).start({ input: colours, yes: true });
    expect(waiting).toMatchObject({ for: "node", node: "legal", prompt: "Sign T-1?" });
    await expect((await testMill({ home })).resume(run, { approve: waiting.token })).rejects.toThrow(
      /started with the nodes: open before architect/,
    );
    const result = await (await testMill({ home, nodes })).resume(run, { answer: "No." });
    expect(result.failure.cause).toBe("check");
    expect(result.checks.at(-1)).toEqual({ name: "signed", status: "failed", detail: "No." });
  });

  it("keeps a person's refusal at one gate when yes passes the next", async () => {
    const said = [];
    const twice = node(
      "twice",
      { after: "check" },
      async (_, { gate }) => void said.push([await gate("Publish?"), await gate("Notify?")]),
    );
    const mill = await testMill({ nodes: [twice] });
    const { run } = await mill.start({ input: colours });
    await mill.resume(run, { answer: "No." });
    await mill.resume(run, { yes: true });
    expect(said).toEqual([[{ approved: false, comment: "No." }, { approved: true }]]);
  });

  it("runs again on what it caused: its files follow its spec, and a verifier's are verified", async () => {
    const both = node("both", { after: "emit" }, ({ spec, files }) => ({
      spec: { ...spec, words: [...spec.words, "blue"] },
      files: [
        { path: "words.cjs", content: `// Ours.\n${files.find(({ path }) => path === "words.cjs").content}` },
      ],
    }));
    const verifier = node("v", { replace: "verifier" }, async (_, { stage }) => ({
      files: [{ path: "NOTICE", content: "x" }],
      checks: [{ name: String(existsSync(join(await stage(), "NOTICE"))), status: "passed" }],
    }));
    const result = await build([both, verifier]);
    expect(contentOf(result, "words.cjs")).toMatch(/^\/\/ Ours[\s\S]*"green",\s+"blue"\s+]/);
    expect(result.checks.at(-1).name).toBe("true");
  });

  it("cannot keep the run going round", async () => {
    let n = 0;
    const restless = node("restless", { after: "tech-lead" }, () => ({
      files: [{ path: "N", content: String(n++) }],
    }));
    expect((await build([restless])).diagnostics.at(-1).message).toContain("other files every time");
    const out = scratch();
    const meddles = node("meddles", { before: "deliver" }, () =>
      writeFiles(out, { "README.md": String(n++) }),
    );
    expect((await build([meddles], { out })).diagnostics.map(({ code }) => code)).toContain(
      "run/restless-folder",
    );
  });

  it("that throws names itself, and is run again on resume", async () => {
    let tries = 0;
    const mill = await testMill({
      nodes: [
        node("flaky", { after: "builder" }, () =>
          tries++ === 0 ? Promise.reject(new Error("not yet")) : undefined,
        ),
      ],
    });
    const result = await mill.start({ input: colours, yes: true });
    expect(result.diagnostics[0].message).toBe('The node "flaky" failed: not yet');
    expect((await mill.resume(result.run)).status).toBe("delivered");
  });

  it("is told of an update that it may not make", async () => {
    const misspelt = node("a", { after: "emit" }, () => ({ checks: [{ name: "x", status: "fail" }] }));
    expect((await build([misspelt])).diagnostics[0].message).toContain("checks[0].status");
    expect(
      (await build([node("a", { after: "emit" }, () => ({ fils: [] }))])).diagnostics[0].message,
    ).toContain('"fils", which is not in its');
    expect(
      (await build([node("a", { after: "emit" }, () => ({ kind: "x" }))])).diagnostics[0].message,
    ).toContain("from its place");
  });

  it("does not hold up an abort", async () => {
    const stop = new AbortController();
    const result = await build([node("deaf", { after: "emit" }, () => new Promise(() => stop.abort()))], {
      signal: stop.signal,
    });
    expect(result.failure.cause).toBe("interrupted");
  });

  it("that replaces the architect takes a revision with no model", async () => {
    const words = ["teal", "plum"];
    const own = node("mine", { replace: "architect" }, () => ({
      spec: { name: "mine", words: [words.shift()] },
    }));
    const mill = await testMill({ nodes: [own] });
    const { run } = await mill.start({ input: colours });
    expect(await mill.resume(run, { revise: "Another word." })).toMatchObject({
      waiting: { for: "design" },
      spec: { words: ["plum"] },
    });
  });

  it("can replace every agent, with no model", async () => {
    const seen = [];
    const result = await build(
      [
        node("a", { replace: "analyst" }, () => ({
          kind: "word-list",
          requirements: [{ id: "R1", text: "Knows teal." }],
        })),
        node("architect", { replace: "architect" }, () => ({ spec: { name: "mine", words: ["teal"] } })),
        node("t", { replace: "tech-lead" }, () => ({
          acceptance: [{ name: "teal", covers: ["R1"], case: { word: "teal", known: true } }],
        })),
        node("b", { replace: "builder" }, async (_, context) => void seen.push(await context.stage())),
        node("v", { replace: "verifier" }, ({ acceptance }) => ({
          checks: acceptance.map(({ name }) => ({
            name,
            status: "passed",
            detail: readFiles(seen[0])["words.cjs"],
          })),
        })),
      ],
      { input: request },
    );
    expect(result.status).toBe("delivered");
    expect(result.checks.slice(1)).toEqual([
      { name: "teal", status: "passed", detail: expect.stringContaining("teal") },
    ]);
    expect(existsSync(seen[0])).toBe(false);
  });
});
