import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { readFiles, scratch } from "./support/folders.ts";
import { describeNeeding } from "./support/needs.ts";
import { entriesOf, machine, wordModel } from "./support/team.ts";
import { request } from "./support/word-list.ts";

describe("the command, on the embedded store", () => {
  it("resumes after a kill at the start and at the end of every node, and in the middle of delivery", async () => {
    const model = await wordModel();
    const [steady, shaky, marks, parent] = [machine(model.env), machine(model.env), scratch(), scratch()];
    const undisturbed = await steady.json(["build", request.text, "--yes", "--out", "out"]);
    const faults = { TEST_FAULT_MARKS: marks, TEST_KILL_IN_DELIVERY: parent };
    let ended = await shaky.start(["build", request.text, "--yes", "--out", join(parent, "out")], faults)
      .done;
    const [{ run }] = await shaky.json(["status"]);
    while (ended.status === null) ended = await shaky.start(["resume", run], faults).done;

    expect(ended.status, ended.stderr).toBe(0);
    expect(readdirSync(marks)).toHaveLength(2 * 11 + 1);
    expect(readdirSync(parent)).toEqual(["out"]);
    expect(readFiles(join(parent, "out"))).toEqual(readFiles(steady.at("out")));
    expect(entriesOf(await shaky.json(["log", run]))).toEqual(
      entriesOf(await steady.json(["log", undisturbed.run])),
    );
    expect(model.asked).toEqual(["requirements", "spec", "checks", "requirements", "spec", "checks"]);

    // The next build on the machine removes what the killed ones had staged.
    await shaky.json(["build", join(parent, "out"), "--yes"]);
    expect(readdirSync(shaky.tmp).filter((name) => name.startsWith("specmill-"))).toEqual([]);
  });

  it("is run by ten processes at once, of which four deliver into one folder", async () => {
    const here = machine();
    const lists = Array.from({ length: 10 }, (_, index) => `list${index}`);
    const outOf = (name, index) => (index < 4 ? "shared" : name);
    for (const name of lists) writeFileSync(here.at(`${name}.words`), name);
    const results = await Promise.all(
      lists.map((name, index) => here.json(["build", `${name}.words`, "--yes", "--out", outOf(name, index)])),
    );
    expect(results.map(({ status, spec }) => [status, spec.name])).toEqual(
      lists.map((name) => ["delivered", name]),
    );
    expect(await here.json(["status"])).toHaveLength(10);

    const shared = readFiles(here.at("shared"));
    const winner = shared["words.txt"];
    await here.json(["build", `${winner}.words`, "--yes", "--out", "alone"]);
    expect(shared).toEqual(readFiles(here.at("alone")));
  });
});

const mount = (dir, options) => spawnSync("mount", ["-t", "tmpfs", "-o", options, "tmpfs", dir]).status === 0;
const mayMount = {
  what: "the right to mount a tmpfs",
  present: spawnSync("unshare", ["--mount", "mount", "-t", "tmpfs", "tmpfs", "/tmp"]).status === 0,
};

describeNeeding(mayMount, "a disk that fills", () => {
  it.each(["SPECMILL_HOME", "TMPDIR", "the output folder"])(
    "under %s stops the run, which goes on when there is room",
    async (what) => {
      const disk = scratch();
      expect(mount(disk, "size=2m")).toBe(true);
      onTestFinished(() => void execFileSync("umount", ["--lazy", disk]));
      const fill = () =>
        expect(() => writeFileSync(join(disk, "filler"), Buffer.alloc(4e6))).toThrow("ENOSPC");
      const model = await wordModel((agent) => agent === "spec" && model.asked.length === 2 && fill());
      const own = join(disk, "own");
      mkdirSync(own);
      const here = machine({ ...model.env, ...(/^[A-Z_]+$/.test(what) && { [what]: own }) });
      const out = what === "the output folder" ? own : here.at("out");

      const stopped = await here.start(["build", request.text, "--yes", "--out", out]).done;
      expect(stopped.status, stopped.stderr).toBe(4);
      expect(stopped.stderr).toMatch(/full|no space/i);
      expect(mount(disk, "remount,size=20m")).toBe(true);
      const [{ run }] = await here.json(["status"]);
      expect((await here.json(["resume", run])).status).toBe("delivered");
      expect(readFiles(out)["words.txt"]).toBe("red\nblue");
    },
  );
});
