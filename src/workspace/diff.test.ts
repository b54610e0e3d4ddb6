import { applyPatch } from "diff";
import { expect, it } from "vitest";
import { scratch, writeFiles } from "../../test/support/folders.ts";
import { blobs, build, planFor } from "../../test/support/workspaces.ts";
import { diffPlan } from "./diff.ts";

it("gives patches that turn the folder into what is planned", async () => {
  const numbered = (word: string) => Array.from({ length: 1500 }, (_, index) => word + index).join("\n");
  const before: Record<string, string> = {
    gone: "1\n",
    kept: "",
    rewritten: numbered("a"),
    updated: "1\n2\n",
  };
  const after: Record<string, string> = {
    created: "1\n2",
    kept: "",
    rewritten: numbered("b"),
    updated: "1\n3\n",
  };
  const out = scratch();
  await build(out, before);
  const diffs = await diffPlan(await planFor(out, after), blobs);
  expect(diffs.map(({ path, action, added, removed }) => [path, action, added, removed])).toEqual([
    ["created", "create", 2, 0],
    ["gone", "delete", 0, 1],
    ["rewritten", "update", 1500, 1500],
    ["updated", "update", 1, 1],
  ]);
  for (const { path, patch } of diffs) expect(applyPatch(before[path] ?? "", patch)).toBe(after[path] ?? "");
  expect(diffs[3]?.patch).toBe("--- a/updated\n+++ b/updated\n@@ -1,2 +1,2 @@\n 1\n-2\n+3\n");
});

it("shows both sides of a conflict", async () => {
  const out = scratch();
  await build(out, { edited: "base\n" });
  writeFiles(out, { edited: "mine\r\n", own: "mine\n" });
  const [edited, own] = await diffPlan(await planFor(out, { edited: "new\n", own: "new\n" }), blobs);
  expect(edited?.patch).toContain("+<<<<<<< yours\n mine\n+||||||| last generated\n+base\n+=======\n+new\n");
  expect(own?.patch).toContain("-mine\n+new\n");
});
