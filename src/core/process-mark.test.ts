import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { livenessOf, processMark } from "./process-mark.ts";

const [machine, pid, started] = processMark().split("-");

it("tells a live process from one that has ended, and cannot tell on another machine", () => {
  const ended = spawnSync(process.execPath, ["--version"]).pid;
  const marks = [`${processMark()}-suffix`, `${machine}-${ended}-${started}`, `other-${pid}-${started}`, ""];
  expect(marks.map(livenessOf)).toEqual(["alive", "dead", "unknown", "unknown"]);
});

it.runIf(process.platform === "linux")("is not misled by a pid that was given out again", () => {
  expect(livenessOf(`${machine}-${pid}-${Number(started) - 1}`)).toBe("dead");
});
