import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import fc from "fast-check";
import ts from "typescript";
import { afterAll, describe, expect, it } from "vitest";
import { anyInput, anyMapping, outcomeOf } from "../../../../test/support/mappings.ts";
import { evaluate } from "../interpret/evaluate.ts";
import { pureFunctions } from "../program/functions.ts";
import { toTypeScript } from "./expression.ts";
import { runtimeModule } from "./runtime.ts";

const dir = mkdtempSync(join(tmpdir(), "specmill-mapping-"));
afterAll(() => rmSync(dir, { recursive: true }));

function write(name, text) {
  writeFileSync(join(dir, name), text);
  return join(dir, name);
}

const mappings = fc.sample(anyMapping, { seed: 8, numRuns: 500 });
const written = mappings.map((mapping) => toTypeScript(mapping, { variables: { $: "input" } }));
const uses = [...new Set(written.flatMap((one) => one.uses))];
const functions = written.map(
  ({ code }) => `(input: unknown) => ${code.startsWith("{") ? `(${code})` : code}`,
);
const all = `${runtimeModule(uses)}\nexport const mappings = [\n${functions.join(",\n")}\n];\n`;
const runtimes = [...pureFunctions.keys()].map((name) => write(`${name}.runtime.ts`, runtimeModule([name])));

describe("generated TypeScript", () => {
  it("compiles strictly, as does the runtime of each function alone", () => {
    const program = ts.createProgram([write("all.ts", all), ...runtimes], {
      strict: true,
      noUnusedLocals: true,
      noUnusedParameters: true,
      noUncheckedIndexedAccess: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.ESNext,
      lib: ["lib.es2023.d.ts"],
      types: [],
      skipLibCheck: true,
    });
    const faults = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
      return `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")} at ${file?.text.slice(start, start + 80)}`;
    });
    expect(faults).toEqual([]);
  });

  it("has a runtime that passes Biome's recommended rules", () => {
    write("whole.runtime.ts", runtimeModule(pureFunctions.keys()));
    const biome = resolve("node_modules/.bin/biome");
    const { status, stdout, stderr } = spawnSync(
      biome,
      ["lint", "--error-on-warnings", "whole.runtime.ts", "matches.runtime.ts"],
      { cwd: dir, encoding: "utf8" },
    );
    expect(stdout + stderr).toContain("Checked 2 files");
    expect(status, stderr).toBe(0);
  });

  it("gives what `evaluate` gives, and fails where it fails", async () => {
    const { outputText } = ts.transpileModule(all, {
      compilerOptions: { target: "es2023", module: "esnext" },
    });
    const generated = await import(write("all.mjs", outputText));
    let outputs = 0;
    for (const input of fc.sample(anyInput, { seed: 8, numRuns: 5 })) {
      for (const [index, mapping] of mappings.entries()) {
        const { output } = outcomeOf(() => evaluate(mapping, input));
        expect(outcomeOf(() => generated.mappings[index](input)).output, written[index].code).toBe(output);
        if (output !== undefined) outputs++;
      }
    }
    expect(outputs).toBeGreaterThan(1200);
  });
});
