import { costOf } from "./cost.ts";
import { guarded } from "./guarded.ts";
import { interpret } from "./interpret.ts";
import { weigh } from "./limits.ts";
import type { EvaluateOptions } from "./options.ts";
import type { Json } from "./program.ts";
import { spend } from "./static/meter.ts";
import { analyseValid } from "./validate.ts";

/** Checks a mapping and applies it, plainly. Throws a `MappingError` if either fails. */
export function evaluate(config: unknown, input: unknown, options: EvaluateOptions = {}): Json {
  const { program, variables, checkInput, checkOutput } = analyseValid(config, options);
  const values = [input, ...variables.map(({ name }) => options.variables?.[name])];
  return guarded(options.limits, () => {
    checkInput?.(input ?? null);
    spend(costOf(program));
    const output = interpret(program, values, options);
    weigh(output);
    checkOutput?.(output);
    return output as Json;
  });
}
