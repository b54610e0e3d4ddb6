import { z } from "zod";
import { messageOf, SpecmillError } from "../core/specmill-error.ts";
import { readTextFile } from "../workspace/input/text-file.ts";
import { problems } from "./problems.ts";
import type { CaseResult, Comparison } from "./results.ts";
import { compare } from "./statistics.ts";

const MAX_BYTES = 256 * 2 ** 20;

const baseline = z.object({
  version: z.literal(1),
  cases: z.array(
    z.object({
      description: z.string(),
      variant: z.string(),
      status: z.enum(["passed", "failed", "error", "pending"]),
    }),
  ),
});

export interface Baseline {
  version: 1;
  cases: Pick<CaseResult, "description" | "variant" | "status">[];
}

/** A saved report, of which only each case's verdict is needed. */
export async function readBaseline(given: string | Baseline): Promise<Baseline> {
  if (typeof given !== "string") return given;
  const { text } = await readTextFile(given, MAX_BYTES);
  try {
    return baseline.parse(JSON.parse(text));
  } catch (error) {
    const cause = error instanceof z.ZodError ? "it has no cases in a known version" : messageOf(error);
    throw new SpecmillError("input", {
      ...problems.badFile("the JSON report of an evaluation", cause),
      file: given,
    });
  }
}

/** Each variant against its namesake in the baseline, or else the baseline's first. With none, against our own first. */
export function comparisonsOf(
  labels: string[],
  cases: CaseResult[],
  saved: Baseline | undefined,
): Comparison[] {
  const earlier = saved?.cases ?? cases;
  return labels.slice(saved ? 0 : 1).map((variant) => {
    const other = saved?.cases.some((one) => one.variant === variant)
      ? variant
      : saved
        ? earlier[0]?.variant
        : labels[0];
    const against = saved ? `the baseline${other === variant ? "" : ` (${other})`}` : String(other);
    return compare(
      { variant, against },
      cases.filter((one) => one.variant === variant),
      earlier.filter((one) => one.variant === other),
    );
  });
}
