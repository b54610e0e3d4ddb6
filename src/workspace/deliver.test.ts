import { existsSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { readFiles, scratch, writeFiles } from "../../test/support/folders.ts";
import { blobs, build, planFor, projectIn, snapshot } from "../../test/support/workspaces.ts";
import { sha256 } from "../core/fingerprint.ts";
import { deliver, recover } from "./deliver.ts";

const places = { new: () => join(scratch(), "out"), existing: () => scratch() };

it.each(["new", "existing"] as const)("does not mix deliveries into one %s folder", async (place) => {
  const out = places[place]();
  const projects = [..."wxyz"].map((own) => ({ a: own, b: own, [own]: own }));
  const plans = await Promise.all(projects.map((project) => planFor(out, project)));
  const outcomes = await Promise.all(plans.map((plan) => deliver(plan, blobs)));
  expect(outcomes.toSorted()).toEqual(["delivered", "stale", "stale", "stale"]);
  expect(projectIn(out)).toEqual(projects[outcomes.indexOf("delivered")]);
});

it.each(["new", "existing"] as const)("delivers one plan twice at once into a %s folder", async (place) => {
  const plan = await planFor(places[place](), { a: "a" });
  expect(await Promise.all([deliver(plan, blobs), deliver(plan, blobs)])).toEqual(["delivered", "delivered"]);
});

it("writes further records, and refuses one that would leave its place", async () => {
  const out = scratch();
  const plan = await build(out, { a: "a" });
  await deliver(plan, blobs, { records: [{ path: "replies.jsonl", content: "1\n" }] });
  expect(readFiles(out)[".specmill/replies.jsonl"]).toBe("1\n");
  for (const path of ["../a", "manifest.json", "base/a"]) {
    await expect(deliver(plan, blobs, { records: [{ path, content: "" }] })).rejects.toThrow("unsafe-path");
  }
});

it("delivers into a folder that is named through a link", async () => {
  const [real, out] = [scratch(), join(scratch(), "link")];
  symlinkSync(real, out);
  await build(out, { a: "a" });
  expect(projectIn(real)).toEqual({ a: "a" });
});

it("takes over another machine's lock once its lease has run out", async () => {
  const lock = ".specmill/lock-elsewhere-1-1-a";
  const out = scratch({ [lock]: "" });
  utimesSync(join(out, lock), 0, 0);
  await build(out, { a: "a" });
  expect([projectIn(out), existsSync(join(out, lock))]).toEqual([{ a: "a" }, false]);
});

it("does not follow a journal out of the folder", async () => {
  const parent = scratch({ "outside/file": "outside" });
  const out = join(parent, "out");
  await build(out, {});
  symlinkSync(join(parent, "outside"), join(out, "link"));
  const before = snapshot(join(parent, "outside"));
  function recoverFrom(path: string) {
    const steps = [path, "untaken"].map((step) => ({ path: step, before: null, after: sha256("outside") }));
    const journal = JSON.stringify({ version: 1, steps, newFolders: [] });
    writeFiles(out, { ".specmill/pending/journal.json": journal, ".specmill/pending/1.new": "" });
    return recover(out);
  }
  await expect(recoverFrom("../outside/file")).rejects.toThrow("workspace/damaged-record");
  await recoverFrom("link/file");
  expect(snapshot(join(parent, "outside"))).toEqual(before);
});
