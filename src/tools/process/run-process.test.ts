import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, it, vi } from "vitest";
import { scratch } from "../../../test/support/folders.ts";
import { livenessOf, processMark } from "../../core/process-mark.ts";
import { evidenceOf } from "./evidence.ts";
import { runNode, runProcess } from "./run-process.ts";

const FOR_EVER = "setInterval(() => {}, 1000)";
const STARTS_A_CHILD = `const child = require("child_process").spawn(process.execPath, ["-e", "${FOR_EVER}"], { stdio: "inherit" });
  const stat = process.platform === "linux" ? require("fs").readFileSync("/proc/" + child.pid + "/stat", "utf8") : "";
  require("fs").writeFileSync("mark", child.pid + "-" + (stat.split(") ")[1]?.split(" ")[19] ?? 0));`;

const childOf = (cwd: string) => `${processMark().split("-")[0]}-${readFileSync(join(cwd, "mark"), "utf8")}`;

afterEach(() => vi.unstubAllEnvs());

it("keeps secrets from the program", async () => {
  vi.stubEnv("OPENAI_API_KEY", "secret");
  const { stdout } = await runNode(["-p", "JSON.stringify(process.env)"], { cwd: scratch(), seconds: 60 });
  expect(stdout).toContain("PATH");
  expect(stdout).not.toContain("secret");
});

it("stops a program at its time limit", async () => {
  const finished = await runNode(["-e", FOR_EVER], { cwd: scratch(), seconds: 0.2 });
  expect(finished).toMatchObject({ status: null, timedOut: true, ending: "was stopped after 0.2 s" });
});

it("leaves no child of a program that has ended", async () => {
  const cwd = scratch();
  expect(await runNode(["-e", `${STARTS_A_CHILD} process.exit(3)`], { cwd, seconds: 60 })).toMatchObject({
    status: 3,
  });
  await vi.waitFor(() => expect(livenessOf(childOf(cwd))).toBe("dead"));
});

it("kills a program and its child on the signal", async () => {
  const [cwd, controller] = [scratch(), new AbortController()];
  const running = runNode(["-e", STARTS_A_CHILD], { cwd, seconds: 60, signal: controller.signal });
  await vi.waitFor(() => expect(livenessOf(childOf(cwd))).toBe("alive"), 30_000);
  controller.abort(new Error("stop"));
  await expect(running).rejects.toThrow("stop");
  await vi.waitFor(() => expect(livenessOf(childOf(cwd))).toBe("dead"));
});

it("rejects when there is no such program", async () => {
  await expect(runProcess("no-such-program", [], { cwd: scratch(), seconds: 60 })).rejects.toThrow("ENOENT");
});

it("gives evidence that does not name the folder", async () => {
  const cwd = scratch({ "fails.mjs": 'throw new Error("broken");' });
  const evidence = evidenceOf("It", await runNode(["fails.mjs"], { cwd, seconds: 60 }), cwd);
  expect(evidence).toMatch(/^It exited with status 1\.\nfails\.mjs:1\n.*Error: broken/s);
  expect(evidence).not.toContain(cwd);
});

it.runIf(process.platform === "linux")("limits memory, and passes arguments as they are", async () => {
  const options = { cwd: process.cwd(), seconds: 60, megabytes: 512 };
  const node = (...args: string[]) => runProcess(process.execPath, ["-p", ...args], options);
  expect((await node("process.argv[1]", "$(echo a); b")).stdout).toBe("$(echo a); b\n");
  expect((await node("Buffer.alloc(2 ** 30, 1).length")).stderr).toMatch(/allocation failed/);
});
