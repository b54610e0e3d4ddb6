import { LimitError } from "../static/meter.ts";
import { ValueError } from "../static/values.ts";
import { DEFAULT_LIMITS, type Limits, MAX_OUTPUT_DEPTH, metered } from "./limits.ts";
import { issueAt, MappingError, problems } from "./problems.ts";

/** Runs a mapping within its limits, such that whatever stops it is a `MappingError`. */
export function guarded<Result>(given: Partial<Limits> | undefined, work: () => Result): Result {
  const limits = given
    ? {
        steps: given.steps ?? DEFAULT_LIMITS.steps,
        outputSize: given.outputSize ?? DEFAULT_LIMITS.outputSize,
      }
    : DEFAULT_LIMITS;
  try {
    return metered(limits, work);
  } catch (error) {
    const problem = problemOf(error, limits);
    throw problem ? new MappingError([issueAt("$", problem)]) : error;
  }
}

function problemOf(error: unknown, limits: Limits) {
  if (error instanceof ValueError) return problems.wrongValue(error.message);
  const limit = error instanceof LimitError ? error.limit : undefined;
  if (limit === "steps") return problems.tooManySteps(limits.steps);
  if (limit === "outputSize") return problems.outputTooLarge(limits.outputSize);
  // Comparing or searching a value recurses through it, and the stack is what bounds that.
  if (limit === "depth" || (error instanceof Error && /call stack|too much recursion/i.test(error.message))) {
    return problems.tooDeep("A value", MAX_OUTPUT_DEPTH);
  }
  // Only with limits raised past what the engine can hold.
  return error instanceof RangeError
    ? problems.wrongValue(`A value is too large: ${error.message}.`)
    : undefined;
}
