import type { Sample } from "../core/source.ts";

const shortened = (text: string, max: number): string =>
  text.length > max ? `${text.slice(0, max)}…` : text;

/** The first few samples of each sort, shortened: enough to show a model what they are like. */
export function samplePreview(samples: Sample[]): { expect: string; text: string; output?: string }[] {
  return (["accept", "reject"] as const).flatMap((expect) =>
    samples
      .filter((sample) => sample.expect === expect)
      .slice(0, 6)
      .map(({ text, output }) =>
        // A pair may be all that says what is wanted, so more of it is shown.
        output
          ? { expect, text: shortened(text, 6000), output: shortened(output.text, 6000) }
          : { expect, text: shortened(text, 1500) },
      ),
  );
}
