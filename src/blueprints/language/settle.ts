import { type Guess, isGuess } from "../../core/blueprint.ts";
import type { Conventions, Preparation } from "../../tools/language/index.ts";
import { parseSentence } from "../../tools/language/index.ts";
import type { LanguageSpec } from "./schema.ts";

/** The guesses that a grammar's text often cannot settle. */
const DOUBTFUL = /^--convention (spacing|keywordCase|keywords)=(\w+)$/;
const [MOST_SAMPLES, LONGEST_SAMPLE] = [30, 2000];

export interface Settled extends Preparation {
  /** The spec's, and any that its samples decided. */
  conventions: Conventions | undefined;
}

const verdicts = new WeakMap<object, Map<string, string | undefined>>();

/**
 * Where the user's samples are misjudged, and turning one doubtful guess round judges them all rightly, that
 * guess was wrong. `prepare` reads the grammar with the conventions that it is given.
 */
export async function settleBySamples(
  spec: LanguageSpec,
  prepare: (conventions: Conventions | undefined) => Promise<Preparation>,
): Promise<Settled> {
  const first = await prepare(spec.conventions);
  const notation = first.prepared?.converted?.notation;
  // Samples to reject would be satisfied by any stricter reading, so they decide nothing alone.
  const isOpen = notation !== undefined && notation !== "abnf" && spec.accept.length > 0;
  for (const finding of isOpen && !fits(spec, first) ? first.findings : []) {
    const [flag, key, value] = (isGuess(finding) && DOUBTFUL.exec(finding.override ?? "")) || [];
    if (!flag || !key) continue;
    const conventions = { ...spec.conventions, [key]: value };
    const other = await prepare(conventions);
    if (!fits(spec, other)) continue;
    const guess: Guess = {
      summary: `Read the grammar as with ${flag}`,
      reason: "Only so are your samples judged rightly.",
      override: `--convention ${key}=VALUE`,
    };
    return { ...other, findings: [guess, ...other.findings], conventions };
  }
  return { ...first, conventions: spec.conventions };
}

function fits({ accept, reject }: LanguageSpec, { prepared }: Preparation): boolean {
  if (!prepared) return false;
  // Every step of a run asks again.
  const known = verdicts.get(prepared) ?? new Map<string, string | undefined>();
  verdicts.set(prepared, known);
  const all = (samples: { text: string }[], wanted: string | undefined): boolean =>
    samples
      .filter(({ text }) => text.length <= LONGEST_SAMPLE)
      .slice(0, MOST_SAMPLES)
      .every(({ text }) => {
        if (!known.has(text)) known.set(text, parseSentence(prepared, text, {}).diagnostics[0]?.code);
        return known.get(text) === wanted;
      });
  return all(accept, undefined) && all(reject, "sentence/syntax");
}
