import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyInput, anyMapping, outcomeOf } from "../../../../test/support/mappings.ts";
import { compileConfig, evaluate, execute } from "../../../mapping.ts";

function frozen(value) {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

const stored = (mapping) => JSON.parse(JSON.stringify(compileConfig(mapping)));

describe("`execute` and `evaluate`", () => {
  it("give the same output or the same error, and write to neither mapping nor input", () => {
    const seen = { output: 0, error: 0 };
    const property = fc.property(anyMapping, anyInput, (mapping, input) => {
      const expected = outcomeOf(() => evaluate(frozen(mapping), frozen(input)));
      expect(outcomeOf(() => execute(stored(mapping), input))).toEqual(expected);
      seen["output" in expected ? "output" : "error"]++;
    });
    fc.assert(property, { seed: 8, numRuns: 800 });
    expect(seen.output).toBeGreaterThan(seen.error);
    expect(seen.error).toBeGreaterThan(50);
  });

  it("agree once a mapping is busy, and on the size of the output", () => {
    const property = fc.property(anyMapping, anyInput, fc.nat(300), (inner, input, outputSize) => {
      const mapping = [{ $sum: { over: { $ref: "$.busy" } } }, inner];
      const compiled = stored(mapping);
      outcomeOf(() => execute(compiled, { ...input, busy: new Array(20_000).fill(1) }));
      expect(outcomeOf(() => execute(compiled, input))).toEqual(outcomeOf(() => evaluate(mapping, input)));
      const limits = { outputSize };
      const { output } = outcomeOf(() => evaluate(mapping, input, { limits }));
      expect(outcomeOf(() => execute(compiled, input, { limits })).output).toBe(output);
    });
    fc.assert(property, { seed: 9, numRuns: 200 });
  });

  it("agree on sums of any numbers", () => {
    const mapping = { $sum: { over: { $ref: "$" } } };
    const compiled = stored(mapping);
    const written = fc
      .tuple(fc.maxSafeInteger(), fc.nat(18))
      .map(([digits, places]) => Number(`${digits}e-${places}`));
    const amount = fc.oneof({ weight: 5, arbitrary: fc.integer().map((cents) => cents / 100) }, written);
    const property = fc.property(fc.array(amount), (amounts) => {
      expect(execute(compiled, amounts)).toBe(evaluate(mapping, amounts));
    });
    fc.assert(property, { seed: 10, numRuns: 500 });
  });
});
