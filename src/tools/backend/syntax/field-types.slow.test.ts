import { relative, resolve } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";

it("a new field type fails to compile in each stage's table, and nowhere else", () => {
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
    ts.sys,
    ".",
  );
  const host = ts.createCompilerHost(options);
  const vocabulary = resolve("src/tools/backend/syntax/vocabulary.ts");
  host.readFile = (path) => {
    const text = ts.sys.readFile(path);
    return resolve(path) === vocabulary ? text.replace('"bytes",', '"bytes", "duration",') : text;
  };
  const roots = fileNames.filter((path) => /backend|\.d\.ts$/.test(path));
  const program = ts.createProgram(roots, options, host);
  const errors = roots.flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)));
  expect(errors.map(({ file }) => relative("src/tools/backend", file.fileName)).sort()).toEqual([
    "api/filters.ts",
    "conformance/values.ts",
    "examples/candidates.ts",
    "sql/types.ts",
    "syntax/field-types.ts",
    "targets/nestjs/types.ts",
  ]);
});
