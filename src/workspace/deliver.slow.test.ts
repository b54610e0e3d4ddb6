import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { afterAll, describe, expect, it } from "vitest";
import { scratch, writeFiles } from "../../test/support/folders.ts";
import { useProgram } from "../../test/support/programs.ts";
import { blobs, build, contents, planFor, projectIn, snapshot } from "../../test/support/workspaces.ts";
import { deliver, recover } from "./deliver.ts";
import { readDelivery } from "./delivery-record.ts";

const start = useProgram("interrupted-delivery");
const run = (task: object) => start({ contents: Object.fromEntries(contents), records, ...task }).ended;

const records = [{ path: "replies.jsonl", content: "{}\n" }];
const files = { merged: "1\n2\nTHREE\n", "was-file/new": "new\n" };
const folders: Record<string, (out: string) => unknown> = {
  "a new folder": () => {},
  "an empty folder": (out) => mkdirSync(out),
  "an edited delivery": async (out) => {
    await build(out, { merged: "1\n2\n3\n", "was-file": "old\n" });
    writeFiles(out, { merged: "mine\n2\n3\n" });
    chmodSync(join(out, "merged"), 0o700);
  },
};

const root = realpathSync(mkdtempSync(join(tmpdir(), "specmill-test-")));
afterAll(() => rmSync(root, { recursive: true, force: true }));
const outcomes = new Map<string, string>();

async function scene(name: string) {
  const parent = join(root, name);
  rmSync(parent, { recursive: true, force: true });
  mkdirSync(parent);
  const out = join(parent, "out");
  async function reset() {
    rmSync(out, { recursive: true, force: true });
    await folders[name]?.(out);
  }
  await reset();
  const nothing = snapshot(parent);
  const plan = await planFor(out, files);
  await deliver(plan, blobs, { records });
  const all = snapshot(parent);

  /** Which of the two states the folder is in. It fails on any other. */
  function state() {
    const now = snapshot(parent);
    if (isDeepStrictEqual(now, all)) return "all";
    expect(now).toEqual(nothing);
    return "nothing";
  }
  /** What an interruption leaves is kept, hard links and all, so that later tests need no process to get it. */
  async function interrupt(fault: string, at: number): Promise<string> {
    const kept = `${parent} ${fault} ${at}`;
    if (outcomes.has(kept)) {
      rmSync(parent, { recursive: true });
      execFileSync("cp", ["-a", kept, parent]);
    } else {
      await reset();
      outcomes.set(kept, await run({ plan, fault, at }));
      execFileSync("cp", ["-a", parent, kept]);
    }
    return outcomes.get(kept);
  }
  /** Interrupts a delivery at each of its steps in turn. */
  async function* interruptions(fault: string) {
    for (let at = 1; ; at++) {
      const outcome = await interrupt(fault, at);
      if (outcome === "undisturbed") return;
      yield { outcome, again: () => interrupt(fault, at) };
    }
  }
  return { out, plan, state, interruptions };
}

describe.each(Object.keys(folders))("a delivery into %s", (name) => {
  it("is all or nothing when killed at any step, and can be replayed", async () => {
    const { out, plan, state, interruptions } = await scene(name);
    let kills = 0;
    for await (const { outcome } of interruptions("kill")) {
      expect(outcome).toBe("SIGKILL");
      if (name === "a new folder" && existsSync(out)) expect(projectIn(out)).toEqual(files);
      // A dry run reads the folder without recovering it.
      await readDelivery(out);
      await recover(out);
      state();
      expect([await deliver(plan, blobs, { records }), state()]).toEqual(["delivered", "all"]);
      kills++;
    }
    expect(kills).toBeGreaterThan(10);
  });

  it("is all or nothing, and says which, when any step meets a full disk", async () => {
    const { out, state, interruptions } = await scene(name);
    const endings = new Set<string>();
    for await (const { outcome } of interruptions("full")) {
      // Only the clearing up after a complete delivery may be left for later.
      if (outcome === "delivered") await recover(out);
      endings.add(`${outcome}: ${state()}`);
    }
    endings.delete("delivered: all");
    expect([...endings]).toEqual(["SpecmillError unavailable: nothing"]);
  });
});

describe("recovery", () => {
  it("never overwrites an edit made since the crash", async () => {
    const { out, interruptions } = await scene("an edited delivery");
    for await (const _ of interruptions("kill")) {
      const edits = Object.fromEntries(Object.keys(projectIn(out)).map((path) => [path, "since\n"]));
      writeFiles(out, edits);
      await recover(out);
      expect(projectIn(out)).toMatchObject(edits);
      expect(await readDelivery(out)).toBeDefined();
    }
  });

  it("can itself be killed at any step", async () => {
    const { out, state, interruptions } = await scene("an edited delivery");
    let crashLate = async () => "";
    for await (const { again } of interruptions("kill")) {
      await recover(out);
      if (state() === "nothing") crashLate = again;
    }
    for (let at = 1; ; at++) {
      expect(await crashLate()).toBe("SIGKILL");
      if ((await run({ recovering: out, fault: "kill", at })) === "undisturbed") break;
      await recover(out);
      expect(state()).toBe("nothing");
    }
  });
});

it.each(Object.keys(folders))("of six processes that deliver into %s at once, one wins", async (name) => {
  const out = join(scratch(), "out");
  await folders[name]?.(out);
  const projects = [..."uvwxyz"].map((own) => ({ a: own, b: own, c: own, [own]: own }));
  const plans = await Promise.all(projects.map((project) => planFor(out, project)));
  const endings = await Promise.all(plans.map((plan) => run({ plan })));
  expect(endings.toSorted()).toEqual(["delivered", ...Array(5).fill("stale")]);
  const { merged: _, ...found } = projectIn(out);
  expect(found).toEqual(projects[endings.indexOf("delivered")]);
});
