import type { Guess } from "../../../core/blueprint.ts";
import type { Conventions } from "../grammar/conventions.ts";
import { parseSentence } from "./load-grammar.ts";
import type { Preparation } from "./prepare-grammar.ts";

const MAX_SAMPLES = 30;
const MAX_SAMPLE_LENGTH = 2000;

/** What the user has said about a grammar. */
interface Evidence {
  conventions?: Conventions | undefined;
  accept: { text: string }[];
  reject: { text: string }[];
}

export interface Settled extends Preparation {
  /** Those that were given, and any that the samples decided. */
  conventions: Conventions | undefined;
}

const verdicts = new WeakMap<object, Map<string, string | undefined>>();

/**
 * Corrects one guessed convention, if the user's samples are misjudged with it and all judged rightly with its
 * other value. `prepare` reads the grammar with the conventions that it is given.
 */
export async function settleBySamples(
  given: Evidence,
  prepare: (conventions: Conventions | undefined) => Promise<Preparation>,
): Promise<Settled> {
  const first = await prepare(given.conventions);
  const notation = first.prepared?.converted?.notation;
  // Samples to reject would be satisfied by any stricter reading, so they decide nothing alone.
  const isOpen = notation !== undefined && notation !== "abnf" && given.accept.length > 0;
  for (const point of isOpen && !fits(given, first) ? (first.open ?? []) : []) {
    if (point.kind !== "convention") continue;
    const { key, otherwise } = point;
    const conventions = { ...given.conventions, [key]: otherwise };
    const other = await prepare(conventions);
    if (!fits(given, other)) continue;
    const guess: Guess = {
      summary: `Read the grammar as with --convention ${key}=${otherwise}`,
      reason: "Only so are your samples judged rightly.",
      override: `--convention ${key}=VALUE`,
    };
    return { ...other, findings: [guess, ...other.findings], conventions };
  }
  return { ...first, conventions: given.conventions };
}

function fits({ accept, reject }: Evidence, { prepared }: Preparation): boolean {
  if (!prepared) return false;
  // Each step of a run tries the same samples, so the verdicts are cached.
  const known = verdicts.get(prepared) ?? new Map<string, string | undefined>();
  verdicts.set(prepared, known);
  const all = (samples: { text: string }[], wanted: string | undefined): boolean =>
    samples
      .filter(({ text }) => text.length <= MAX_SAMPLE_LENGTH)
      .slice(0, MAX_SAMPLES)
      .every(({ text }) => {
        if (!known.has(text)) known.set(text, parseSentence(prepared, text, {}).diagnostics[0]?.code);
        return known.get(text) === wanted;
      });
  return all(accept, undefined) && all(reject, "sentence/syntax");
}
