import { Random } from "../../../core/random.ts";
import type { Source } from "../../../core/source.ts";
import { codeOf, has } from "../grammar/char-set.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { type UnderstandOptions, withGrammar } from "../infer/understand.ts";
import { ambiguousRules } from "./earley.ts";
import { Generator } from "./generator.ts";
import type { Part } from "./graph.ts";
import { nearMiss } from "./near-miss.ts";
import { Recogniser } from "./recogniser.ts";

export interface LabellingOptions extends UnderstandOptions {
  seed?: number;
  /** The most steps that the recogniser may take. Steps are counted, not timed, so the result is repeatable. */
  steps?: number;
}

export interface LabelledSentences {
  /** Each is labelled by the recogniser of the source grammar. */
  sentences: { text: string; accept: boolean }[];
  /** How much of what the start rule leads to was used by the accepted sentences. */
  coverage: {
    rules: { covered: number; total: number };
    /** Each alternative counts, and so does the inside of each option and repeat. */
    alternatives: { covered: number; total: number };
    /** The rules with an alternative that no sentence used. */
    incomplete: string[];
  };
  /** Rules that can match a part of `example` in two ways. ANTLR takes the first. */
  ambiguities: { rule: string; example: string }[];
}

const STEPS = 1_500_000;
const DETOURS = 24;
const RETRIES = 4;
const MIN_SENTENCES = 12;
const NEAR_MISSES = 60;

class OutOfSteps extends Error {}

/**
 * Sentences that cover the source grammar's alternatives, and near misses, to try a generated parser on.
 * Undefined if the grammar has errors, which `convertGrammar` reports.
 */
export function labelledSentences(
  sources: Source[],
  options: LabellingOptions = {},
): LabelledSentences | undefined {
  return withGrammar(sources, options, (grammar) => labelSentences(grammar, options)).result;
}

function labelSentences(grammar: Grammar, { seed = 1, steps = STEPS }: LabellingOptions): LabelledSentences {
  const { lexicon, rules } = grammar;
  let allowance = 0;
  const within = (share: number, work: () => void) => {
    allowance += steps * share;
    try {
      work();
    } catch (error) {
      if (!(error instanceof OutOfSteps)) throw error;
    }
  };
  const spend = (cost = 1) => {
    allowance -= cost;
    if (allowance < 0) throw new OutOfSteps();
  };
  const recogniser = new Recogniser(grammar, spend);
  const random = new Random(seed);
  const generator = new Generator(recogniser.root, lexicon?.tokens, random);
  const gap = lexicon && has(lexicon.blanks, codeOf(" ")) ? " " : "";
  const verdicts = new Map<string, boolean>();
  const examples = new Map<string, string>();
  const judge = (text: string): boolean => {
    const known = verdicts.get(text);
    if (known !== undefined) return known;
    const match = recogniser.match(text);
    verdicts.set(text, match !== undefined);
    for (const rule of match ? ambiguousRules(match) : []) {
      if (text.length < (examples.get(rule)?.length ?? Infinity)) examples.set(rule, text);
    }
    return match !== undefined;
  };

  const covered = new Set<Part>();
  const accepted: string[][] = [];
  const attempt = (target: Part, detours: number, wander: boolean) => {
    const made = generator.through(target, covered, detours, wander);
    spend(made?.taken.size ?? 10_000);
    if (!made || !judge(made.words.join(gap))) return;
    accepted.push(made.words);
    for (const part of made.taken) covered.add(part);
  };
  within(0.8, () => {
    attempt(recogniser.root, 0, false);
    // The nearest come first, because they are cheap and the steps may run out.
    for (let round = 0; round <= RETRIES; round++) {
      for (const turning of generator.turnings) {
        if (!covered.has(turning)) attempt(turning, round === 0 ? DETOURS : round * 2 - 2, round > 1);
      }
    }
    for (let count = accepted.length; count < MIN_SENTENCES; count++) attempt(recogniser.root, count, true);
  });
  within(0.2, () => {
    const vocabulary = [...new Set(accepted.flat())];
    const short = accepted
      .toSorted((a, b) => a.length - b.length)
      .slice(0, Math.max(MIN_SENTENCES, accepted.length / 2));
    for (let count = 0; count < NEAR_MISSES; count++)
      judge(nearMiss(random.pick(short) ?? [], vocabulary, gap, random));
  });

  const isOwn = (rule: string) => !rules.get(rule)?.made;
  const turnings = generator.turnings.filter(({ rule }) => isOwn(rule));
  const reached = turnings.filter((turning) => covered.has(turning));
  const rulesOf = (parts: Part[]) => [...new Set(parts.map(({ rule }) => rule))];
  return {
    sentences: [...verdicts].map(([text, accept]) => ({ text, accept })),
    coverage: {
      rules: { covered: rulesOf(reached).length, total: rulesOf(turnings).length },
      alternatives: { covered: reached.length, total: turnings.length },
      incomplete: rulesOf(turnings.filter((turning) => !covered.has(turning))),
    },
    ambiguities: [...examples].map(([rule, example]) => ({ rule, example })),
  };
}
