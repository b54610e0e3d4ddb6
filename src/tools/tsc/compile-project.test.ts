import { expect, it } from "vitest";
import { readFiles, scratch, writeFiles } from "../../../test/support/folders.ts";
import { compileProject } from "./compile-project.ts";

const compilerOptions = { strict: true, lib: ["es5"], types: [], skipLibCheck: true };
const project = (code: string) =>
  scratch({ "tsconfig.json": JSON.stringify({ compilerOptions }), "a.ts": code });

it("remembers nothing of one project in the next, or of a file before its edit", async () => {
  const first = project("interface String { extra: number }\nconst n: number = ''.extra;");
  expect(await compileProject(first, { seconds: 60 })).toMatchObject({ status: 0, stdout: "" });
  expect(readFiles(first)["a.js"]).toContain("const n = ''.extra");
  writeFiles(first, { "a.ts": "const n: number = ''.extra;" });
  expect(await compileProject(first, { seconds: 60 })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^a\.ts\(1,22\): error TS2339/),
  });
});

it("neither reads nor writes outside the project, whatever its code imports", async () => {
  const files = { "a.ts": 'export const a = "MARK";', "b.ts": 'declare const b: "MARK";' };
  const outside = scratch(files);
  const code = `/// <reference path="${outside}/b.ts" />
import { a } from "${outside}/a";
export const both: 1[] = [a, b];`;
  const { status, stdout } = await compileProject(project(code), { seconds: 60 });
  expect(status).toBe(1);
  expect(stdout).not.toContain("MARK");
  expect(readFiles(outside)).toEqual(files);
});

it("reports a missing configuration, and stops at its limit or on a signal", async () => {
  expect((await compileProject(scratch(), { seconds: 60 })).stdout).toContain("tsconfig.json");
  expect(await compileProject(project(""), { seconds: 0 })).toMatchObject({ status: null, timedOut: true });
  const controller = new AbortController();
  const compiling = compileProject(project(""), { seconds: 60, signal: controller.signal });
  controller.abort(new Error("enough"));
  await expect(compiling).rejects.toThrow("enough");
});
