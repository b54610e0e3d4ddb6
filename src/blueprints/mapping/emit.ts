import manifest from "../../../package.json" with { type: "json" };
import { longNumbersIn, parseExactJson, stringifyExactJson } from "../../core/exact-json.ts";
import type { ProjectFile } from "../../core/file.ts";
import { jsonText } from "../../core/file.ts";
import { typeNameOf } from "../../tools/code/names.ts";
import type { MappingFile } from "../../tools/mapping/index.ts";
import {
  compileConfig,
  evaluate,
  type Field,
  fieldsOf,
  functionModules,
  inputWith,
  madeUpInputs,
  typeOfExamples,
  typeOfSchema,
} from "../../tools/mapping/index.ts";
import { prepare, resultOf } from "./prepare.ts";
import { readme } from "./readme.ts";
import type { MappingSpec } from "./schema.ts";
import { emitSpec, stemFor } from "./spec-files.ts";
import tests from "./static/mapping.test.mjs?raw";

export const TESTS = "test/mapping.test.mjs";
/** A made-up input that exceeds these limits is left out of the recorded cases. */
const SMALL_RUN = { steps: 1_000_000, outputSize: 100_000 };

export const compiledFileOf = (spec: MappingSpec): string => `${stemFor(spec)}.compiled.json`;

/** `mapReservations` */
function functionNameOf(spec: MappingSpec): string {
  return `map${typeNameOf(`a ${stemFor(spec).replace(/^map-|-?mapping$/g, "")}`).slice(1) || "Input"}`;
}

export async function emit(
  spec: MappingSpec,
  { target }: { target: string | undefined },
): Promise<ProjectFile[]> {
  const file = await prepare(spec);
  const fields = fieldsOf(file.program);
  const compiledFile = compiledFileOf(spec);
  const functionName = target === "typescript" ? functionNameOf(spec) : undefined;
  const compiled = compileConfig(file.config, { name: spec.name, ...file.schemas });
  const cases = `${stringifyExactJson(recordedCases(spec, file, fields, functionName === undefined), 2)}\n`;
  const texts = [cases, compiled.program, ...spec.examples.flatMap(({ input, output }) => [input, output])];
  const needsDigits = !functionName && texts.some((text) => longNumbersIn(text).length > 0);
  const files = {
    [compiledFile]: jsonText(compiled),
    "README.md": readme(spec, { fields, compiledFile, functionName }),
    ".gitignore": "node_modules/\ndist/\n",
    [TESTS]: needsDigits ? keepingDigits(tests) : tests,
    "test/cases.json": cases,
    ...(functionName ? typeScriptFiles(spec, file, fields, functionName) : engineFiles(spec, compiledFile)),
  };
  return [...emitSpec(spec), ...Object.entries(files).map(([path, content]) => ({ path, content }))];
}

function keepingDigits(code: string): string {
  return code
    .replaceAll("JSON.parse", "parseExactJson")
    .replaceAll("JSON.stringify", "stringifyExactJson")
    .replace("import { map }", 'import { parseExactJson, stringifyExactJson } from "specmill/mapping";\n$&');
}

/** What the reference evaluator does with other inputs than the examples, for the tests to hold the package to. */
function recordedCases(
  spec: MappingSpec,
  { config, schemas }: MappingFile,
  fields: Field[],
  hasSchemas: boolean,
) {
  const inputs = [
    ...spec.reject.map(({ name, input }) => ({
      name: `examples/reject/${name}.json`,
      input: parseExactJson(input),
    })),
    ...madeUpInputs(fields).map((input, index) => ({ name: `made-up input ${index + 1}`, input })),
  ];
  return inputs.flatMap(({ name, input }) => {
    const outcome = resultOf(() =>
      evaluate(config, input, { ...(hasSchemas && schemas), limits: SMALL_RUN }),
    );
    if ("output" in outcome) return [{ name: `maps ${name}`, input, ...outcome }];
    return /mapping\/(wrong-value|schema-mismatch)/.test(outcome.code ?? "")
      ? [{ name: `refuses ${name}`, input }]
      : [];
  });
}

function packageJson(spec: MappingSpec, own: object): string {
  const { description } = spec;
  const head = { name: stemFor(spec), version: "0.1.0", ...(description && { description }), type: "module" };
  return jsonText({ ...head, ...own });
}

function engineFiles(spec: MappingSpec, compiledFile: string): Record<string, string> {
  return {
    "package.json": packageJson(spec, {
      private: true,
      scripts: { test: `node --test ${TESTS}` },
      devDependencies: { specmill: `^${manifest.version}` },
    }),
    "test/subject.mjs": `import { readFileSync } from "node:fs";
import { execute } from "specmill/mapping";

const compiled = JSON.parse(readFileSync(new URL("../${compiledFile}", import.meta.url), "utf8"));

export const map = (input) => execute(compiled, input);
`,
  };
}

function typeScriptFiles(
  spec: MappingSpec,
  file: MappingFile,
  fields: Field[],
  name: string,
): Record<string, string> {
  const { inputSchema } = file.schemas;
  const inputs = spec.examples.map(({ input }) => JSON.parse(input));
  const inputType = inputSchema
    ? typeOfSchema(inputSchema)
    : typeOfExamples(inputs.length > 0 ? inputs : [inputWith(fields, null)]);
  const { index, runtime } = functionModules(file.program, name, inputType);
  const compilerOptions = {
    ...{ target: "es2023", lib: ["es2023"], module: "nodenext", types: [], rootDir: "src", outDir: "dist" },
    ...{ strict: true, noUnusedLocals: true, declaration: true, skipLibCheck: true },
  };
  return {
    "package.json": packageJson(spec, {
      exports: "./dist/index.js",
      types: "./dist/index.d.ts",
      files: ["dist"],
      scripts: { build: "tsc", test: `node --test ${TESTS}`, prepack: "tsc" },
      devDependencies: { typescript: "~6.0" },
    }),
    "tsconfig.json": jsonText({ compilerOptions, include: ["src"] }),
    "src/index.ts": index,
    "src/runtime.ts": runtime,
    "test/subject.mjs": `export { ${name} as map } from "../dist/index.js";\n`,
  };
}
