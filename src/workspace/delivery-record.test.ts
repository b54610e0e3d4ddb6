import { execFileSync, spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { readFiles, scratch, writeFiles } from "../../test/support/folders.ts";
import { describeNeeding } from "../../test/support/needs.ts";
import { build, record, snapshot } from "../../test/support/workspaces.ts";
import { readDelivery } from "./delivery-record.ts";
import { basePath, MANIFEST } from "./paths.ts";

const texts = {
  ".gitignore": "*.base\n*.json\n",
  "a.test.ts": "1\n2\n",
  "crlf.txt": "1\r\n",
  marked: "\uFEFF1\n",
};
const delivery = { ...record, files: Object.entries(texts).map(([path, content]) => ({ path, content })) };

async function delivered() {
  const out = scratch();
  await build(out, texts);
  return out;
}

it("finds nothing where nothing was delivered", async () => {
  for (const out of [null, scratch(), join(scratch(), "a/b")])
    expect(await readDelivery(out)).toBeUndefined();
});

it("gives the files as generated, whatever was done to them", async () => {
  const out = await delivered();
  writeFiles(out, { "a.test.ts": "mine" });
  rmSync(join(out, "marked"));
  expect(await readDelivery(out)).toEqual(delivery);
});

it.each(["\r\n", "\n"])("survives every line end in the folder becoming %j", async (end) => {
  const out = await delivered();
  for (const [path, text] of Object.entries(readFiles(out)))
    writeFiles(out, { [path]: text.replace(/\r?\n/g, end) });
  expect(await readDelivery(out)).toEqual(delivery);
  const before = snapshot(out, { times: true });
  await build(out, texts);
  expect(snapshot(out, { times: true })).toEqual(before);
});

it("mends a lost copy from the unedited file, and otherwise names it", async () => {
  const out = await delivered();
  const copy = basePath("a.test.ts");
  rmSync(join(out, copy));
  await build(out, texts);
  expect(readFiles(out)[copy]).toBe(texts["a.test.ts"]);
  writeFiles(out, { [copy]: "replaced", "a.test.ts": "replaced" });
  await expect(readDelivery(out)).rejects.toThrow(copy);
});

it.each<[string, (manifest: string) => string]>([
  ["is not JSON", (manifest) => `<<<<<<< HEAD\n${manifest}`],
  ["is not as expected", () => "null"],
  ["files.0.sha256", (manifest) => manifest.replace('"sha256": "', '"sha256": "x')],
  ["newer Specmill", () => '{ "version": 2 }'],
  ['lists "../marked"', (manifest) => manifest.replace('"marked"', '"../marked"')],
  ['lists ".git/config"', (manifest) => manifest.replace('"marked"', '".git/config"')],
  ["unsafe path", (manifest) => manifest.replace('"spec"\n', '"../spec"\n')],
])("refuses a manifest with the words: %s", async (words, damage) => {
  const out = await delivered();
  writeFiles(out, { [MANIFEST]: damage(readFiles(out)[MANIFEST] ?? "") });
  const refusal = { name: "SpecmillError", kind: "input", message: expect.stringContaining(words) };
  await expect(readDelivery(out)).rejects.toMatchObject(refusal);
});

describeNeeding({ what: "git", present: spawnSync("git", ["--version"]).status === 0 }, "in git", () => {
  it("is committed whole, despite the project's ignore rules and line-end conversion", async () => {
    const [out, clone] = [await delivered(), scratch()];
    const git = (...args: string[]) =>
      execFileSync("git", ["-c", "core.autocrlf=true", "-c", "core.safecrlf=false", ...args], { cwd: out });
    git("init", "--quiet");
    git("add", "--all");
    git("checkout-index", "--all", `--prefix=${clone}/`);
    expect(readFiles(clone)["a.test.ts"]).toBe("1\r\n2\r\n");
    expect(readFiles(join(clone, ".specmill"))).toEqual(readFiles(join(out, ".specmill")));
  });
});
