import type { Sample } from "../core/source.ts";

/** The first few samples of each sort, shortened: enough to show a model what they are like. */
export function samplePreview(samples: Sample[]): { expect: string; text: string }[] {
  return (["accept", "reject"] as const).flatMap((expect) =>
    samples
      .filter((sample) => sample.expect === expect)
      .slice(0, 6)
      .map(({ text }) => ({ expect, text: text.length > 1500 ? `${text.slice(0, 1500)}…` : text })),
  );
}
