import { analyseValid } from "../parse/validate.ts";
import { costOf } from "../program/cost.ts";
import { guarded } from "../program/guarded.ts";
import { weigh } from "../program/limits.ts";
import type { EvaluateOptions } from "../program/options.ts";
import type { Json } from "../program/program.ts";
import { spend } from "../static/meter.ts";
import { interpret } from "./interpret.ts";

/** Checks a mapping and applies it, plainly. Throws a `MappingError` if either fails. */
export function evaluate(config: unknown, input: unknown, options: EvaluateOptions = {}): Json {
  return evaluator(config, options)(input, options.variables);
}

/** The same, checked once for many inputs. The variables of `options` only say which there are. */
export function evaluator(config: unknown, options: EvaluateOptions) {
  const { program, variables, checkInput, checkOutput } = analyseValid(config, options);
  return (input: unknown, given: EvaluateOptions["variables"]): Json =>
    guarded(options.limits, () => {
      checkInput?.(input ?? null);
      spend(costOf(program));
      const output = interpret(program, [input, ...variables.map(({ name }) => given?.[name])], options);
      weigh(output);
      checkOutput?.(output);
      return output as Json;
    });
}
