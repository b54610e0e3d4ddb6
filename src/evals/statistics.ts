import type { CaseResult, Comparison, Rate, VariantSummary } from "./results.ts";

type Scored = Pick<CaseResult, "description" | "status">;

const Z_95 = 1.959964;

function judged<T extends Scored>(results: T[]): T[] {
  return results.filter(({ status }) => status === "passed" || status === "failed");
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / (values.length || 1);
}

/** The share of its repeats that each case passed. */
function scores(results: Scored[]): Map<string, number> {
  const outcomes = new Map<string, number[]>();
  for (const { description, status } of judged(results)) {
    outcomes.set(description, [...(outcomes.get(description) ?? []), status === "passed" ? 1 : 0]);
  }
  return new Map([...outcomes].map(([description, all]) => [description, mean(all)]));
}

export function wilson(rate: number, n: number): [number, number] {
  if (n === 0) return [0, 1];
  const k = Z_95 ** 2 / n;
  const spread = Z_95 * Math.sqrt((rate * (1 - rate) + k / 4) / n);
  return [Math.max(0, (rate + k / 2 - spread) / (1 + k)), Math.min(1, (rate + k / 2 + spread) / (1 + k))];
}

/** The chance of a split at least this uneven, if each change were a toss of a coin. */
export function signTest(better: number, worse: number): number {
  const n = better + worse;
  let [tail, logTerm] = [0, -n * Math.LN2];
  for (let k = 0; k <= Math.min(better, worse); k++) {
    tail += Math.exp(logTerm);
    logTerm += Math.log((n - k) / (k + 1));
  }
  return Math.min(1, 2 * tail);
}

/** Repeats of one case are not independent, so the interval counts cases. */
function rateOf(results: Scored[]): Rate {
  const byCase = [...scores(results).values()];
  const passed = results.filter(({ status }) => status === "passed").length;
  return {
    passed,
    failed: judged(results).length - passed,
    passRate: byCase.length > 0 ? mean(byCase) : null,
    interval: wilson(mean(byCase), byCase.length),
  };
}

export function summarise(variant: string, results: CaseResult[]): VariantSummary {
  const counted = judged(results);
  const costs = counted.map(({ usage }) => usage.cost);
  const tags = [...new Set(results.flatMap((result) => result.tags))].sort();
  return {
    variant,
    ...rateOf(results),
    errors: results.filter(({ status }) => status === "error").length,
    firstTryRate: counted.length > 0 ? mean(counted.map(({ firstTry }) => Number(firstTry))) : null,
    mean: {
      repairs: mean(counted.map(({ repairs }) => repairs)),
      tokens: mean(counted.map(({ usage }) => usage.inputTokens + usage.outputTokens)),
      cost: costs.includes(null) ? null : mean(costs.map(Number)),
      milliseconds: mean(counted.map(({ milliseconds }) => milliseconds)),
    },
    byTag: Object.fromEntries(
      tags.map((tag) => [tag, rateOf(results.filter((result) => result.tags.includes(tag)))]),
    ),
  };
}

export function compare(
  names: Pick<Comparison, "variant" | "against">,
  now: Scored[],
  then: Scored[],
): Comparison {
  const before = scores(then);
  const changes = [...scores(now)].flatMap(([description, score]) => {
    const earlier = before.get(description);
    return earlier === undefined ? [] : [{ description, change: score - earlier }];
  });
  const moved = (sign: number): string[] =>
    changes.filter(({ change }) => Math.sign(change) === sign).map(({ description }) => description);
  const [better, worse] = [moved(1), moved(-1)];
  const p = signTest(better.length, worse.length);
  return {
    ...names,
    paired: changes.length,
    better,
    worse,
    difference: mean(changes.map(({ change }) => change)),
    p,
    couldBeNoise: p >= 0.05,
  };
}
