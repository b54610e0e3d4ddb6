import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readFiles, scratch, writeFiles } from "../../test/support/folders.ts";
import {
  actionsOf,
  blobs,
  build,
  planFor,
  projectIn,
  record,
  snapshot,
} from "../../test/support/workspaces.ts";
import { deliver } from "./deliver.ts";
import { isStale, planDelivery, plannedFiles } from "./plan.ts";

const base = "one\ntwo\nthree\nfour\nfive\n";
const next = base.replace("five", "FIVE");

async function edited(bytes: string | Uint8Array, first = base) {
  const out = join(scratch(), "out");
  await build(out, { "a.txt": first });
  writeFiles(out, { "a.txt": bytes });
  return out;
}

describe("a first delivery", () => {
  it("creates everything, and planning touches nothing", async () => {
    const parent = scratch();
    const out = join(parent, "deep", "out");
    const files = { "a.txt": base, "src/b.ts": "" };
    const plan = await planFor(out, files);
    expect(snapshot(parent)).toHaveLength(1);
    expect(actionsOf(plan)).toEqual({ "a.txt": "create", "src/b.ts": "create" });
    expect(await deliver(plan, blobs)).toBe("delivered");
    expect(projectIn(out)).toEqual(files);
  });

  it("needs no folder", async () => {
    const plan = await planFor(null, { "a.txt": "\uFEFFa\r\n\0" });
    expect(await plannedFiles(plan, blobs)).toEqual([{ path: "a.txt", content: "\uFEFFa\r\n\0" }]);
    expect([await isStale(plan), await deliver(plan, blobs)]).toEqual([false, "delivered"]);
  });

  it("never replaces a file that Specmill did not write, then or later", async () => {
    const mine = base.replace("one", "mine");
    const out = scratch({ "a.txt": mine, "same.txt": "same\r\n" });
    const plan = await build(out, { "a.txt": base, "same.txt": "same\n" });
    expect(actionsOf(plan)).toEqual({ "a.txt": "conflict", "same.txt": "keep" });
    expect(Object.values(readFiles(join(out, ".specmill/conflicts")))).toEqual([base]);

    const later = await build(out, { "a.txt": next, "same.txt": "other\n" });
    expect(actionsOf(later)).toEqual({ "a.txt": "conflict", "same.txt": "update" });
    await build(out, {});
    expect(projectIn(out)).toEqual({ "a.txt": mine });
  });

  it("writes the generated file once the user's own is out of the way", async () => {
    const out = scratch({ "a.txt": "mine\n" });
    await build(out, { "a.txt": base });
    rmSync(join(out, "a.txt"));
    expect(actionsOf(await build(out, { "a.txt": base }))).toEqual({ "a.txt": "create" });
  });

  it("leaves the run's input as it was saved, and manages it from then on", async () => {
    const out = scratch({ spec: `# mine\n${base}` });
    expect(actionsOf(await build(out, { spec: base }, ["spec"]))).toEqual({ spec: "keep" });
    expect(actionsOf(await build(out, { spec: next }))).toEqual({ spec: "merge" });
    expect(projectIn(out)).toEqual({ spec: `# mine\n${next}` });
  });
});

describe("a later delivery", () => {
  it("changes nothing for the same input, whatever happened the first time", async () => {
    const out = await edited(base.replace("five", "mine"));
    writeFiles(out, { "own.txt": "mine" });
    const files = { "a.txt": next, "own.txt": "generated", "b.txt": "b" };
    const records = [{ path: "replies.jsonl", content: "{}\n" }];
    await deliver(await planFor(out, files), blobs, { records });
    const before = snapshot(out, { times: true });
    expect(await deliver(await planFor(out, files), blobs, { records })).toBe("delivered");
    expect(snapshot(out, { times: true })).toEqual(before);
  });

  it("keeps a hand edit when there is no new text", async () => {
    expect(actionsOf(await planFor(await edited("mine\n"), { "a.txt": base }))).toEqual({ "a.txt": "keep" });
  });

  const utf16 = (text: string) => Buffer.from(text, "utf16le");
  it.each<[string, (text: string) => Buffer]>([
    ["UTF-8", (text) => Buffer.from(text)],
    ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["mixed line ends", (text) => Buffer.from(text.replace("two\n", "two\r\n"))],
    ["a BOM", (text) => Buffer.from(`\uFEFF${text}`)],
    ["UTF-16LE and CRLF", (text) => utf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16BE", (text) => utf16(`\uFEFF${text}`).swap16()],
    ["UTF-16 with no mark", utf16],
    ["Windows-1252", (text) => Buffer.from(text.replace("€", "\x80"), "latin1")],
    ["a BOM and a stray byte", (text) => Buffer.from(`\xEF\xBB\xBF${text.replace("€", "\xFF")}`, "latin1")],
  ])("merges into a file saved with %s, which stays so", async (_, save) => {
    const out = await edited(save(base.replace("one", "café €")));
    chmodSync(join(out, "a.txt"), 0o751);
    expect(actionsOf(await build(out, { "a.txt": next }))).toEqual({ "a.txt": "merge" });
    expect(readFileSync(join(out, "a.txt"))).toEqual(save(next.replace("one", "café €")));
    expect(statSync(join(out, "a.txt")).mode & 0o777).toBe(0o751);
  });

  it("turns to UTF-8, and says so, when the new text does not fit the user's encoding", async () => {
    const out = await edited(Buffer.from(base.replace("one", "café"), "latin1"));
    const plan = await build(out, { "a.txt": base.replace("five", "五") });
    expect(plan.diagnostics.map(({ code }) => code)).toEqual(["workspace/reencoded"]);
    expect(projectIn(out)).toEqual({ "a.txt": "café\ntwo\nthree\nfour\n五\n" });
  });

  it("does not take a line-end conversion for an edit", async () => {
    const out = await edited(base.replaceAll("\n", "\r\n"));
    expect(actionsOf(await build(out, { "a.txt": next }))).toEqual({ "a.txt": "update" });
    expect(projectIn(out)).toEqual({ "a.txt": next.replaceAll("\n", "\r\n") });
    expect(actionsOf(await build(out, {}))).toEqual({ "a.txt": "delete" });
  });

  it("delivers a change of line ends that was generated", async () => {
    const out = await edited(base);
    await build(out, { "a.txt": base.replace("\n", "\r\n") });
    expect(projectIn(out)).toEqual({ "a.txt": base.replace("\n", "\r\n") });
  });

  it("lets the user win a clash, merges the rest, and saves both sides", async () => {
    const out = await edited(base.replace("three", "mine"));
    const files = { "a.txt": `zero\n${base.replace("three", "THREE")}` };
    const plan = await build(out, files);
    expect(actionsOf(plan)).toEqual({ "a.txt": "conflict" });
    expect(plan.diagnostics).toMatchObject([{ severity: "warning", file: join(out, "a.txt"), line: 4 }]);
    expect(plan.risks).toMatchObject([{ level: "high" }]);
    expect(projectIn(out)).toEqual({ "a.txt": "zero\none\ntwo\nmine\nfour\nfive\n" });
    const copy = /\.specmill\S+conflict/.exec(plan.diagnostics[0]?.hint ?? "")?.[0] ?? "";
    expect(readFiles(out)[copy]).toContain(
      "<<<<<<< yours\nmine\n||||||| last generated\nthree\n=======\nTHREE\n>>>>>>> generated\n",
    );
    expect(actionsOf(await planFor(out, files))).toEqual({ "a.txt": "keep" });
  });

  it("leaves a deleted file deleted, with a way back that works", async () => {
    const out = await edited(base);
    rmSync(join(out, "a.txt"));
    const plan = await build(out, { "a.txt": next });
    expect([projectIn(out), await plannedFiles(plan, blobs)]).toEqual([{}, []]);
    const copy = /\.specmill\S+/.exec(plan.diagnostics[0]?.hint ?? "")?.[0] ?? "";
    expect(readFiles(out)[copy]).toBe(next);
  });

  it("deletes what is no longer generated, unless it was edited", async () => {
    const out = scratch();
    await build(out, { "old/deep/a": "a", b: "b" });
    writeFiles(out, { b: "mine" });
    expect(actionsOf(await build(out, {}))).toEqual({ "old/deep/a": "delete", b: "keep" });
    expect([projectIn(out), existsSync(join(out, "old"))]).toEqual([{ b: "mine" }, false]);
    expect(Object.keys(readFiles(join(out, ".specmill")))).toEqual([
      ".gitattributes",
      ".gitignore",
      "manifest.json",
    ]);
  });

  it("turns a file into a folder, a folder into a file, and a name into another case", async () => {
    const out = scratch();
    await build(out, { a: "1", "b/c/d": "2", "Name.ts": "3" });
    const files = { "a/x": "1", b: "2", "name.ts": "3" };
    const plan = await build(out, files);
    expect(projectIn(out)).toEqual(files);
    expect(await deliver(plan, blobs)).toBe("delivered");
  });
});

describe("unsafe paths", () => {
  it("are all refused at once", async () => {
    const outside = scratch({ file: "outside" });
    const out = scratch({ plain: "", "folder/own": "" });
    symlinkSync(outside, join(out, "through"));
    symlinkSync(join(outside, "file"), join(out, "onto"));
    symlinkSync(join(outside, "nothing"), join(out, "dangling"));
    const unsafe = [
      ...["../a", "a/../../b", "/a", "a\\b", "C:/a", "c:a", "a\0b", "", "a//b", "./a", "a/", "x".repeat(256)],
      ...[
        ".specmill/a",
        ".SpecMill",
        ".git/config",
        "a/.GIT/hooks/b",
        "fine",
        "FINE",
        "fine/below",
        "e\u0301",
      ],
      ...["through/a", "onto", "dangling", "plain/a", "folder"],
    ];
    const files = ["fine", "é", ".gitignore", ...unsafe].map((path) => ({ path, content: "" }));
    const error = await planDelivery({ out, files, record, adopted: [] }, blobs).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: "SpecmillError", kind: "input" });
    expect(error.diagnostics).toHaveLength(unsafe.length);
    for (const path of unsafe) expect(error.message).toContain(JSON.stringify(path));
  });

  it.each(["file", "file/below", "dangling"])("include an output folder at %s", async (name) => {
    const parent = scratch({ file: "" });
    symlinkSync("nothing", join(parent, "dangling"));
    await expect(planFor(join(parent, name), { a: "" })).rejects.toThrow("workspace/not-a-folder");
  });

  it.each([".specmill", ".specmill/base"])("include a link at %s", async (path) => {
    const out = scratch();
    if (path !== ".specmill") mkdirSync(join(out, ".specmill"));
    symlinkSync(scratch(), join(out, path));
    await expect(planFor(out, { a: "" })).rejects.toThrow("is a link");
  });
});

describe("staleness", () => {
  it.each<[string, (out: string) => unknown]>([
    ["an edit to a file that changes", (out) => writeFiles(out, { a: "mine" })],
    ["an edit to a file that is kept", (out) => writeFiles(out, { kept: "mine" })],
    ["a deletion", (out) => rmSync(join(out, "a"))],
    ["a file where one is to be created", (out) => writeFiles(out, { "new/b": "mine" })],
    ["a link where a folder is to be created", (out) => symlinkSync(scratch(), join(out, "new"))],
    ["another delivery", (out) => build(out, { a: "1", kept: "", other: "" })],
    ["the folder's removal", (out) => rmSync(out, { recursive: true })],
  ])("follows from %s, and then nothing is written", async (_, disturb) => {
    const parent = scratch();
    const out = join(parent, "out");
    await build(out, { a: "1", kept: "" });
    const files = { a: "2", kept: "", "new/b": "" };
    const plan = await planFor(out, files);
    writeFiles(out, { unrelated: "" });
    expect([await isStale(plan), (await planFor(out, files)).fingerprint]).toEqual([false, plan.fingerprint]);

    await disturb(out);
    const before = snapshot(parent);
    expect([await isStale(plan), await deliver(plan, blobs)]).toEqual([true, "stale"]);
    expect(snapshot(parent)).toEqual(before);
    expect((await planFor(out, files).catch(() => undefined))?.fingerprint).not.toBe(plan.fingerprint);
  });
});
