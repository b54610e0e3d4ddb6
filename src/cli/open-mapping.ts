import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Diagnostic, formatPlace, isError, type Place } from "../core/diagnostic.ts";
import { normaliseText, type Source } from "../core/source.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import {
  type CompiledMapping,
  compileConfig,
  evaluate,
  execute,
  get,
  loadProgram,
  MappingError,
  preview,
  readMapping,
  schemaFilesOf,
  stemOf,
} from "../tools/mapping/index.ts";
import { limits as fileLimits } from "../workspace/input/text-file.ts";
import { readText } from "./guess-input.ts";
import { problems } from "./problems.ts";
import { showDiagnostics } from "./show/diagnostics.ts";
import { stderr } from "./terminal.ts";

export interface MappingFlags {
  trace?: boolean;
  maxSteps?: number;
  maxOutput?: number;
}

export interface Mapper {
  run(input: unknown): unknown;
  /** What `run` threw, placed at the record. The place in the mapping's file goes into the hint. */
  explain(error: SpecmillError, record: Place): Diagnostic[];
}

async function sourceAt(name: string): Promise<Source> {
  const text = normaliseText(await readText(name, fileLimits.sampleBytes));
  if (text.trim() === "")
    throw new SpecmillError("input", { ...problems.usage("This file is empty."), file: name });
  return { name, text };
}

/** A mapping with the schemas beside it, or a compiled one. Warnings are shown, and errors thrown. */
export async function openMapping(
  file: string,
  { trace, maxSteps, maxOutput }: MappingFlags,
): Promise<Mapper> {
  const beside = Object.values(schemaFilesOf(stemOf(file))).map((name) => join(dirname(file), name));
  const [input, output] = await Promise.all(
    beside.map((path) => (existsSync(path) ? sourceAt(path) : undefined)),
  );
  const { config, schemas, diagnostics, placed } = await readMapping(await sourceAt(file), { input, output });
  if (diagnostics.some(isError)) throw new SpecmillError("input", diagnostics);
  const isCompiled = typeof get(config, "meta", "fingerprintSha256") === "string";
  if (diagnostics.length > 0 && !isCompiled) stderr.line(showDiagnostics(diagnostics, stderr.paint));
  if (isCompiled && trace) {
    throw new SpecmillError(
      "input",
      problems.usage("A compiled mapping cannot be traced.", "Name its source."),
    );
  }
  if (isCompiled) loadProgram(config);

  const compiled = isCompiled ? (config as CompiledMapping) : compileConfig(config, schemas);
  const options = { limits: { steps: maxSteps, outputSize: maxOutput } };
  const show = ({ path, value }: { path: string; value: unknown }) =>
    stderr.line(`${stderr.paint("dim", `${path} →`)} ${preview(value)}`);
  return {
    run: (record) =>
      trace
        ? evaluate(config, record, { ...options, ...schemas, trace: show })
        : execute(compiled, record, options),
    explain(error, record) {
      if (!(error instanceof MappingError)) return error.diagnostics;
      return error.issues.map((issue) => {
        const place = formatPlace(placed(issue));
        return { ...issue, ...(place && { hint: `The operation is at ${place}.` }), ...record };
      });
    },
  };
}
