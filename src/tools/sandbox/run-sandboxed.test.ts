import { expect, it } from "vitest";
import { runSandboxed } from "./run-sandboxed.ts";

it("gives code nothing of the host, stops it at each limit, and goes on to the next input", async () => {
  const main = `const jobs = {
    look: () => [typeof process, typeof require, typeof fetch, Function("return typeof process")(), globalThis.left],
    leave: () => (globalThis.left = 1),
    loop: () => { for (;;); },
    recurse: () => 1 + jobs.recurse(),
    grow: () => "x".repeat(2 ** 29),
  };
  export default (name) => jobs[name]();`;
  const inputs = ["leave", "loop", "recurse", "grow", "look"];
  expect(
    await runSandboxed({ modules: { "main.js": main }, entry: "main.js" }, inputs, { seconds: 1 }),
  ).toMatchObject([
    { value: 1 },
    { stopped: "time" },
    { message: "stack overflow" },
    { message: "out of memory" },
    { value: ["undefined", "undefined", "undefined", "undefined", null] },
  ]);
});

it("loads no module but those that it was given", async () => {
  const modules = { "main.js": 'import "node:fs"; export default () => 1;' };
  expect(await runSandboxed({ modules, entry: "main.js" }, [0], { seconds: 5 })).toEqual([
    { stopped: "error", message: "There is no module node:fs." },
  ]);
});
