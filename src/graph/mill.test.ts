import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Annotation, Command, MemorySaver, START, StateGraph } from "@langchain/langgraph";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { readFiles, scratch, writeFiles } from "../../test/support/folders.ts";
import { colours, testMill, wordList } from "../../test/support/word-list.ts";
import { defineBlueprint } from "../index.ts";

const approve = (mill, result) => mill.resume(result.run, { approve: result.waiting.token });
const codes = (result) => result.diagnostics.map(({ code }) => code);

describe("a structured input", () => {
  it("waits at both gates, and writes nothing before the second", async () => {
    const [mill, out] = [await testMill(), join(scratch(), "out")];
    const design = await mill.start({ input: colours, out, accept: { text: "red" } });
    expect(design.waiting).toMatchObject({ for: "design", design: "Words: red,green" });
    const plan = await approve(mill, design);
    expect(plan.waiting.for).toBe("plan");
    expect(plan.waiting.diff.find(({ path }) => path === "words.cjs").patch).toContain('+  "green"');
    expect(plan.checks.map(({ status }) => status)).toEqual(["passed", "passed", "passed"]);
    expect(existsSync(out)).toBe(false);

    const done = await approve(mill, plan);
    expect(done).toMatchObject({ status: "delivered", kind: "word-list", out });
    expect(done.usage).toEqual({ calls: 0, inputTokens: 0, outputTokens: 0, cost: 0 });
    expect(readFileSync(join(out, "words.cjs"), "utf8")).toContain("green");
    expect(await mill.status(done.run)).toEqual(done);
  });

  it("logs each agent's decisions once, with reasons, and says that --yes passed the gates", async () => {
    const mill = await testMill();
    const log = await mill.log((await mill.start({ input: colours, yes: true })).run);
    expect(log.map(({ node }) => node)).toEqual([
      "analyst",
      "architect",
      "check",
      "design-gate",
      "emit",
      "tech-lead",
      "tech-lead",
      "builder",
      "verifier",
      "plan-gate",
      "deliver",
    ]);
    expect(log.filter(({ reason }) => reason === "")).toEqual([]);
    expect(log.filter(({ reason }) => reason.includes("--yes"))).toHaveLength(2);
  });

  it("gives the kind's own checks as the evidence for a spec that came with no sample", async () => {
    const verify = () => [{ name: "agrees with the list", status: "passed" }];
    const mill = await testMill({ blueprints: [{ ...wordList, verify }] });
    const { requirements } = await mill.start({ input: colours, yes: true });
    expect(requirements).toMatchObject([{ id: "R1", checks: ["agrees with the list"] }]);
  });

  it("returns the files when there is no folder", async () => {
    const result = await (await testMill()).start({ input: colours, yes: true });
    expect(result.out).toBeNull();
    expect(result.files[0]).toEqual({
      path: "README.md",
      action: "create",
      content: expect.stringContaining("# colours"),
    });
  });

  it("is resumed by another mill, with no staging to find", async () => {
    const home = scratch();
    const first = await testMill({ home });
    const waiting = await approve(first, await first.start({ input: colours }));
    await first.close();
    expect((await approve(await testMill({ home }), waiting)).status).toBe("delivered");
  });

  it("fails on a wrong sample, names it, and delivers nothing", async () => {
    const dir = scratch({ "good/1.txt": "red", "good/2.txt": "mauve" });
    const out = join(dir, "out");
    const result = await (await testMill()).start({
      input: colours,
      out,
      accept: join(dir, "good"),
      yes: true,
    });
    expect(result).toMatchObject({
      status: "failed",
      failure: { cause: "check", resumable: false },
      files: [],
    });
    expect(result.checks.filter(({ status }) => status === "failed").map(({ name }) => name)).toEqual([
      `accepts ${join(dir, "good/2.txt")}`,
    ]);
    expect(existsSync(out)).toBe(false);
  });

  it("reports a faulty input at the path that the user gave", async () => {
    const path = join(scratch({ "bad.words": "red\ndark blue\n" }), "bad.words");
    const result = await (await testMill()).start({ input: { path }, yes: true });
    expect(result.failure.cause).toBe("input");
    expect(result.diagnostics).toMatchObject([{ code: "words/space", file: path, line: 2 }]);
  });

  it("never opens text as a file", async () => {
    const path = join(scratch({ "a.words": "red" }), "a.words");
    const result = await (await testMill({ model: "host" })).start({ input: { text: path } });
    expect(result.waiting).toMatchObject({ for: "reply", prompt: expect.stringContaining(path) });
  });

  it("says what --verify static skipped", async () => {
    const result = await (await testMill()).start({
      input: colours,
      accept: { text: "mauve" },
      verify: "static",
      yes: true,
    });
    expect(result.status).toBe("delivered");
    expect(result.checks.filter(({ status }) => status === "skipped").map(({ name }) => name)).toEqual([
      "compiles",
      "accepts 1.txt",
    ]);
  });

  it("stops a dry run at the plan, even with --yes, and delivers it if it is approved", async () => {
    const [mill, out] = [await testMill(), join(scratch(), "out")];
    const result = await mill.start({ input: colours, out, dryRun: true, yes: true });
    expect(result.waiting.for).toBe("plan");
    expect(existsSync(out)).toBe(false);
    expect((await approve(mill, result)).status).toBe("delivered");
  });

  it("needs only the five members of the contract in a blueprint", async () => {
    const note = defineBlueprint({
      kind: "note",
      summary: "A note.",
      schema: z.object({ note: z.string() }),
      read: ([source]) => JSON.parse(source.text),
      emit: ({ note }) => [{ path: "note.txt", content: note }],
    });
    const fussy = {
      ...note,
      kind: "fussy",
      read: (_, report) => report({ code: "fussy/no", severity: "error", message: "No." }),
    };
    const mill = await testMill({ blueprints: [note, fussy] });
    expect(codes(await mill.start({ input: { text: "???", name: "a.fussy" } }))).toEqual(["fussy/no"]);
    expect(codes(await mill.start({ input: { text: "a note, please", name: "a.md" } }))).toEqual([
      "model/none",
    ]);
    const result = await mill.start({ input: { text: '{"note": "hello"}' }, yes: true });
    expect(result.files[0]).toMatchObject({ path: "note.txt", content: "hello" });
    expect(result.checks.at(-1)).toMatchObject({
      status: "skipped",
      detail: 'The kind "note" has no verifier.',
    });
    expect(codes(await mill.start({ input: { text: '{"note": 1}' }, yes: true }))).toEqual([
      "run/invalid-spec",
    ]);
  });
});

describe("a delivered folder", () => {
  async function delivered() {
    const [mill, out] = [await testMill(), join(scratch(), "out")];
    await mill.start({ input: colours, out, yes: true });
    return { mill, out };
  }
  const more = { ...colours, text: "red\ngreen\nblue\n" };

  it("is not touched by the same input again", async () => {
    const { mill, out } = await delivered();
    const times = () => Object.keys(readFiles(out)).map((path) => statSync(join(out, path)).mtimeMs);
    const before = times();
    const again = await mill.start({ input: colours, out, yes: true });
    expect(new Set(again.files.map(({ action }) => action))).toEqual(new Set(["keep"]));
    expect(times()).toEqual(before);
  });

  it("is built again from its edited spec, by a mill with another store", async () => {
    const { out } = await delivered();
    const edited = JSON.stringify({
      specmill: 1,
      kind: "word-list",
      spec: { name: "colours", words: ["teal"] },
    });
    writeFiles(out, { "specmill.spec.json": edited });
    const result = await (await testMill()).start({ input: { path: out }, outIn: scratch(), yes: true });
    expect(result).toMatchObject({ status: "delivered", out });
    expect(readFiles(out)).toMatchObject({
      "words.cjs": expect.stringContaining("teal"),
      "specmill.spec.json": edited,
    });
  });

  it("makes an approval stale when it changes, and the new plan merges the edit", async () => {
    const { mill, out } = await delivered();
    const plan = await approve(mill, await mill.start({ input: more, out }));
    writeFileSync(join(out, "README.md"), readFiles(out)["README.md"].replace("One.", "Mine."));
    const again = await approve(mill, plan);
    expect(again.waiting.for).toBe("plan");
    expect(again.waiting.token).not.toBe(plan.waiting.token);
    expect(readFiles(out)["words.cjs"]).not.toContain("blue");
    await expect(approve(mill, plan)).rejects.toThrow(/not the token/);
    expect((await approve(mill, again)).files).toContainEqual({ path: "README.md", action: "merge" });
    expect(readFiles(out)["README.md"]).toMatch(/Mine\.[\s\S]*3 words/);
  });

  it("is verified with its hand edits", async () => {
    const { mill, out } = await delivered();
    writeFiles(out, { "words.cjs": `${readFiles(out)["words.cjs"]}\n\n\nthis is not JavaScript\n` });
    const result = await mill.start({ input: more, out, yes: true });
    expect(result.checks).toContainEqual(expect.objectContaining({ name: "loads", status: "failed" }));
    expect(readFiles(out)["words.cjs"]).not.toContain("blue");
  });
});

describe("resume", () => {
  it("refuses what is no answer to the gate, and the run still waits", async () => {
    const mill = await testMill({ model: [] });
    const { run, waiting } = await mill.start({ input: colours });
    await expect(mill.resume("nothing")).rejects.toThrow(/no run "nothing"/);
    await expect(mill.resume(run, { approve: "0000" })).rejects.toThrow(/not the token/);
    await expect(mill.resume(run, { answer: "yes" })).rejects.toThrow(/takes one of: approve, revise/);
    await expect(mill.resume(run, { approve: waiting.token, revise: "x" })).rejects.toThrow(/takes one of/);
    await expect(mill.resume(run, { revise: "add blue" })).rejects.toMatchObject({ kind: "unavailable" });
    await expect(mill.resume(run, { aprove: "x" })).rejects.toThrow(/aprove/);
    expect((await mill.resume(run)).waiting).toEqual(waiting);
  });

  it("with yes passes the remaining gates, and still credits the person's approval", async () => {
    const mill = await testMill();
    const { run, waiting } = await mill.start({ input: colours });
    expect((await mill.resume(run, { approve: waiting.token, yes: true })).status).toBe("delivered");
    const gates = (await mill.log(run)).filter(({ node }) => node.endsWith("-gate"));
    expect(gates.map(({ reason }) => reason)).toEqual([
      "A person answered the gate.",
      "--yes passed the gate; no person saw it.",
    ]);
  });

  it("delivers once for two approvals at once", async () => {
    const mill = await testMill();
    const plan = await approve(mill, await mill.start({ input: colours, out: scratch() }));
    const outcomes = await Promise.allSettled([approve(mill, plan), approve(mill, plan)]);
    expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    expect((await mill.log(plan.run)).filter(({ node }) => node === "deliver")).toHaveLength(1);
  });

  it("goes on after an abort in any node, to the same files and the same log", async () => {
    const mill = await testMill();
    const calm = await mill.start({ input: colours, yes: true });
    const summaries = async ({ run }) => (await mill.log(run)).map(({ summary }) => summary);
    for (const node of Object.keys(calm.nodes).slice(0, -2)) {
      let run = "";
      for await (const event of mill.stream({ input: colours, yes: true })) {
        run = event.run;
        if (event.type === "node-started" && event.node === node) break;
      }
      expect((await mill.status(run)).failure, node).toEqual({ cause: "interrupted", resumable: true });
      const resumed = await mill.resume(run);
      expect(resumed.files).toEqual(calm.files);
      expect(await summaries(resumed)).toEqual(await summaries(calm));
    }
  });

  it("survives a mill without the kind, and a folder that is damaged for a while", async () => {
    const [home, out] = [scratch(), scratch()];
    const mill = await testMill({ home });
    await mill.start({ input: colours, out, yes: true });
    const design = await mill.start({ input: { ...colours, text: "teal" }, out });
    await expect(approve(await testMill({ home, blueprints: [] }), design)).rejects.toThrow(/no kind named/);
    const manifest = readFiles(out)[".specmill/manifest.json"];
    writeFiles(out, { ".specmill/manifest.json": "<<<<<<< HEAD" });
    expect((await approve(mill, design)).failure).toEqual({ cause: "input", resumable: true });
    writeFiles(out, { ".specmill/manifest.json": manifest });
    expect((await mill.resume(design.run, { yes: true })).status).toBe("delivered");
  });

  it("emits again when another delivery has come between", async () => {
    const history = {
      ...wordList,
      emit: ({ words }, { previous }) => [
        { path: "log", content: `${previous?.files[0].content ?? ""}${words}\n` },
      ],
      build: undefined,
      verify: undefined,
    };
    const [mill, out] = [await testMill({ blueprints: [history] }), scratch()];
    const start = (text, yes) => mill.start({ input: { ...colours, text }, out, yes });
    await start("a", true);
    const waiting = await approve(mill, await start("c"));
    await start("b", true);
    await approve(mill, await approve(mill, waiting));
    expect(readFiles(out).log).toBe("a\nb\nc\n");
  });

  it("keeps JSON that looks like LangChain's own", async () => {
    const spec = { lc: 1, type: "constructor", id: ["x"], kwargs: { a: { lc: 2, type: "undefined" } } };
    const any = { kind: "any", summary: "Anything.", schema: z.looseObject({}), emit: () => [] };
    const mill = await testMill({ blueprints: [any] });
    const { run } = await mill.start({ input: { text: JSON.stringify(spec) } });
    expect(await mill.resume(run, { yes: true })).toMatchObject({ status: "delivered", spec });
  });

  it("runs a node again that threw", async () => {
    let fails = true;
    const flaky = {
      ...wordList,
      emit: (spec) => (fails ? Promise.reject(new Error("no ink")) : wordList.emit(spec, {})),
    };
    const mill = await testMill({ blueprints: [flaky] });
    const result = await mill.start({ input: colours, yes: true });
    expect(result.failure).toEqual({ cause: "error", resumable: true });
    expect(result.diagnostics[0].message).toBe('The node "emit" failed: no ink');
    fails = false;
    expect(await mill.resume(result.run)).toMatchObject({ status: "delivered", diagnostics: [] });
  });
});

describe("in a host", () => {
  it("streams typed events, and the result last", async () => {
    const events = [];
    for await (const event of (await testMill()).stream({ input: colours, yes: true })) events.push(event);
    expect(new Set(events.map(({ type }) => type))).toEqual(
      new Set(["node-started", "node-ended", "decision", "check", "file", "result"]),
    );
    expect(events.at(-1).result.status).toBe("delivered");
  });

  it("keeps twenty runs at once apart", async () => {
    const mill = await testMill();
    const words = Array.from({ length: 20 }, (_, index) => `word${index}`);
    const results = await Promise.all(
      words.map((text) => mill.start({ input: { text, name: "w.words" }, accept: { text }, yes: true })),
    );
    expect(results.map(({ status, spec }) => [status, spec.words])).toEqual(
      words.map((word) => ["delivered", [word]]),
    );
  });

  const HostState = Annotation.Root({ input: Annotation(), result: Annotation() });

  it("is a subgraph whose gates are the host's interrupts", async () => {
    const mill = await testMill();
    const host = new StateGraph(HostState)
      .addNode("mill", mill.graph)
      .addEdge(START, "mill")
      .compile({ checkpointer: new MemorySaver() });
    const thread = { configurable: { thread_id: "1" } };
    const gateOf = (state) => state.__interrupt__[0].value;
    const design = gateOf(await host.invoke({ input: colours }, thread));
    expect(design.for).toBe("design");
    await expect(mill.resume(design.run, { approve: design.token })).rejects.toThrow(/host's graph/);
    expect(gateOf(await host.invoke(new Command({ resume: { approve: "wrong" } }), thread))).toEqual(design);
    const plan = gateOf(await host.invoke(new Command({ resume: { approve: design.token } }), thread));
    const { result } = await host.invoke(new Command({ resume: { approve: plan.token } }), thread);
    expect(result.status).toBe("delivered");
    expect(result.files[1].content).toContain("word-list");
  });

  it("keeps a run that a host's node starts in its own store", async () => {
    const mill = await testMill();
    const host = new StateGraph(HostState)
      .addNode("mill", async ({ input }) => ({ result: await mill.start({ input }) }))
      .addEdge(START, "mill")
      .compile({ checkpointer: new MemorySaver() });
    const { result } = await host.invoke({ input: colours }, { configurable: { thread_id: "1" } });
    expect(result.waiting.for).toBe("design");
    expect((await mill.resume(result.run, { yes: true })).status).toBe("delivered");
  });

  it("forgets one run's options before the next on the same thread", async () => {
    const { graph } = await testMill();
    const thread = { configurable: { thread_id: "same" } };
    await graph.invoke({ input: colours, out: scratch(), yes: true }, thread);
    const { result } = await graph.invoke(
      { input: { text: "a = 1*BIT", name: "a.abnf" }, verify: "static", yes: true },
      thread,
    );
    expect(result).toMatchObject({ out: null, kind: "language" });
  });

  it("refuses a misspelt option", async () => {
    await expect(testMill({ node: [] })).rejects.toThrow(/no option "node".*Did you mean "nodes"/);
  });

  it("passes callbacks through", async () => {
    const seen = [];
    const callbacks = [
      { handleChainStart: (...args) => seen.push(args[5]?.langgraph_node), awaitHandlers: true },
    ];
    await (await testMill()).start({ input: colours, yes: true, callbacks });
    expect(seen).toEqual(expect.arrayContaining(["analyst", "verifier", "deliver"]));
  });
});
