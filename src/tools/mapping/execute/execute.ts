import type { CompiledMapping } from "../compile/compile.ts";
import { loadProgram } from "../compile/load.ts";
import { interpret } from "../interpret/interpret.ts";
import { type SchemaCheck, schemaCheck } from "../parse/schemas.ts";
import { costOf } from "../program/cost.ts";
import { guarded } from "../program/guarded.ts";
import { grow, weigh } from "../program/limits.ts";
import type { ExecuteOptions } from "../program/options.ts";
import type { Expression, Json } from "../program/program.ts";
import { meter, spend } from "../static/meter.ts";
import { ValueError } from "../static/values.ts";
import { type Linked, link } from "./fast/link.ts";
import { ownSites, sharedSites } from "./fast/sites.ts";

interface Loaded {
  /** What was verified. */
  copy: CompiledMapping;
  body: Expression;
  cost: number;
  checkInput: SchemaCheck | undefined;
  checkOutput: SchemaCheck | undefined;
  /** Absent before the first run, and during any. */
  linked?: Linked;
  /** The steps that its runs have taken. */
  steps: number;
  isBusy: boolean;
}

/** After this many steps, a mapping is hot enough to get its own copies of the closures: see fast/sites.ts. */
const BUSY_STEPS = 20_000;

const loaded = new WeakMap<object, Loaded>();

/**
 * Applies a compiled mapping, giving what `evaluate` would. The first call verifies and links it, so keep the
 * object. Throws a `MappingError` if it has been altered, or cannot be applied.
 */
export function execute(compiled: CompiledMapping, input: unknown, options: ExecuteOptions = {}): Json {
  const mapping = load(compiled);
  return guarded(options.limits, () => {
    mapping.checkInput?.(input ?? null);
    const output = run(mapping, input ?? null, options);
    mapping.checkOutput?.(output);
    return output as Json;
  });
}

function run(mapping: Loaded, input: unknown, host: ExecuteOptions): unknown {
  const { steps, size } = meter;
  const becomesBusy = !mapping.isBusy && mapping.steps >= BUSY_STEPS;
  mapping.isBusy ||= becomesBusy;
  const linked = becomesBusy
    ? link(mapping.body, ownSites)
    : (mapping.linked ?? link(mapping.body, sharedSites));
  // A custom operation may run this very mapping, and then gets closures of its own.
  mapping.linked = undefined;
  try {
    spend(mapping.cost);
    const output = linked(input, host);
    grow(0);
    mapping.steps += Math.min(steps - meter.steps || BUSY_STEPS, BUSY_STEPS);
    return output;
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    // The closures do not track positions, so the interpreter runs it again to find and locate the first error.
    // Nor do they calculate with long numbers, and then it gives the result.
    Object.assign(meter, { steps, size });
    const output = interpret(mapping.body, [input], { operations: host.operations });
    weigh(output);
    return output;
  } finally {
    mapping.linked = linked;
  }
}

function load(compiled: CompiledMapping): Loaded {
  const known = loaded.get(compiled);
  if (known && isSame(known.copy, compiled)) return known;
  const { body, inputSchema, outputSchema } = loadProgram(compiled);
  const fresh = guarded(undefined, () => ({
    copy: { ...compiled, meta: { ...compiled.meta } },
    body,
    cost: costOf(body),
    checkInput: schemaCheck(inputSchema, "input"),
    checkOutput: schemaCheck(outputSchema, "output"),
    steps: 0,
    isBusy: false,
  }));
  loaded.set(compiled, fresh);
  return fresh;
}

function isSame({ version, program, meta }: CompiledMapping, now: CompiledMapping): boolean {
  return (
    version === now.version &&
    program === now.program &&
    meta.checksumSha256 === now.meta?.checksumSha256 &&
    meta.fingerprintSha256 === now.meta.fingerprintSha256 &&
    meta.compilerVersion === now.meta.compilerVersion &&
    meta.name === now.meta.name
  );
}
