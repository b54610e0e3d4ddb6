import { existsSync, readFileSync, rmSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { readFiles, scratch, writeFiles } from "../../test/support/folders.ts";
import { blobs, build, planFor, snapshot } from "../../test/support/workspaces.ts";
import { deliver } from "./deliver.ts";
import type { Plan } from "./plan.ts";
import { stage } from "./staging.ts";

async function staged(plan: Plan) {
  const { dir, dispose } = await stage(plan, blobs);
  onTestFinished(dispose);
  return dir;
}

it("holds the project exactly as delivery leaves it, less dependencies and build output", async () => {
  const out = scratch();
  await build(out, { merged: "1\n2\n3\n", gone: "", deleted: "" });
  rmSync(join(out, "deleted"));
  const binary = Uint8Array.from([0xff, 0xfe, 0x00]);
  writeFiles(out, { merged: "mine\r\n2\r\n3\r\n", own: binary, "src/build/extra": binary });
  writeFiles(out, { "node_modules/a": "", ".git/a": "", "dist/a": "" });
  const plan = await planFor(out, { merged: "1\n2\nthree\n", own: "generated", deleted: "", "new/a": "a" });
  const dir = await staged(plan);

  await deliver(plan, blobs);
  const project = snapshot(out).filter(({ path }) => !/^(node_modules|\.git|dist|\.specmill)/.test(path));
  expect(snapshot(dir).slice(1)).toEqual(project.slice(1));
});

it("takes nothing else from a folder that has had no delivery, and cleans up", async () => {
  const { dir, dispose } = await stage(await planFor(scratch({ unrelated: "" }), { a: "a" }), blobs);
  expect(readFiles(dir)).toEqual({ a: "a" });
  await dispose();
  expect(existsSync(dir)).toBe(false);
});

it("copies what links lead to, and is not caught by loops", async () => {
  const [out, shared] = [join(scratch({ neighbour: "" }), "out"), scratch({ file: "shared" })];
  await build(out, { a: "a" });
  const links = { shared, up: "..", loop: "loop", dangling: "nothing" };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(out, name));
  const dir = await staged(await planFor(out, { a: "a" }));
  expect(readFiles(dir)).toEqual({ a: "a", "shared/file": "shared" });
  writeFiles(dir, { "shared/file": "built" });
  expect(readFileSync(join(shared, "file"), "utf8")).toBe("shared");
});

it("refuses more than its limit, naming the file", async () => {
  const out = scratch({ "video.mp4": "" });
  const plan = await build(out, { a: "a" }).then(() => planFor(out, { a: "b" }));
  truncateSync(join(out, "video.mp4"), 300 * 2 ** 20);
  await expect(stage(plan, blobs)).rejects.toThrow("256 MB was passed at video.mp4");
});
