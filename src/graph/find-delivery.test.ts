import { cpSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { scratch } from "../../test/support/folders.ts";
import { colours, testMill } from "../../test/support/word-list.ts";
import { openStore } from "../store/store.ts";
import { undoDelivery } from "./maintenance.ts";

async function folders() {
  const [home, root] = [scratch(), scratch()];
  const [mill, store] = [await testMill({ home }), await openStore({ home })];
  onTestFinished(() => store.close());
  const at = (name) => join(root, name);
  return {
    at,
    async deliver(name, ...words) {
      for (const text of words)
        await mill.start({ input: { ...colours, text }, out: at(name), yes: true, verify: "static" });
    },
    async undo(name) {
      await undoDelivery(store, at(name));
      return /"(\w+)"/.exec(readFileSync(join(at(name), "words.cjs"), "utf8"))[1];
    },
  };
}

it("takes back deliveries from before and after a folder was renamed", async () => {
  const { at, deliver, undo } = await folders();
  await deliver("old", "one", "two");
  renameSync(at("old"), at("new"));
  await deliver("new", "three");
  await deliver("old", "other");
  expect([await undo("new"), await undo("new")]).toEqual(["two", "one"]);
});

it("leaves a delivery to the original of a copy", async () => {
  const { at, deliver, undo } = await folders();
  await deliver("a", "one", "two");
  cpSync(at("a"), at("copy"), { recursive: true });
  await expect(undo("copy")).rejects.toThrow(/no record/);
  expect(await undo("a")).toBe("one");
});

it("does not guess between moved folders that have different pasts", async () => {
  const { at, deliver, undo } = await folders();
  await deliver("a", "one", "same");
  await deliver("b", "two", "same");
  for (const name of ["a", "b"]) renameSync(at(name), at(`${name}2`));
  await expect(undo("a2")).rejects.toMatchObject({ diagnostics: [{ code: "run/unclear-undo" }] });
});
