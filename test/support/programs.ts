import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build } from "tsdown";
import { afterAll, beforeAll } from "vitest";

/** Bundles a script of `test/programs/` for this test file, and gives a function that runs it as a process. */
export function useProgram(name: string) {
  let dir = "";
  beforeAll(async () => {
    dir = mkdtempSync(join(tmpdir(), "specmill-test-"));
    symlinkSync(resolve("node_modules"), join(dir, "node_modules"), "junction");
    await build({
      config: false,
      entry: { main: `test/programs/${name}.ts` },
      outDir: join(dir, "dist"),
      dts: false,
      logLevel: "error",
      deps: { alwaysBundle: [/^(zod|kysely)$/], onlyBundle: false },
    });
  });
  afterAll(() => rmSync(dir, { recursive: true, force: true }));

  return (task: unknown) => {
    const child = spawn(process.execPath, [join(dir, "dist/main.mjs"), JSON.stringify(task)]);
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
    const ended = new Promise<string>((done) =>
      child.on("close", (_, signal) => done(signal ?? output.trim())),
    );
    /** `ended` gives what it printed, or the signal that killed it. */
    return { child, ended };
  };
}
