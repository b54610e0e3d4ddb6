import { isCode, isWhole } from "../text/terms.ts";
import type { QueryTerm } from "../text/text-index.ts";

// These were chosen on the tuning queries of bench/recall/. docs/memory.md says what they cost and gain.
const CLOSE = 0.28;
const CLOSE_BY_WORDS_ALONE = 0.25;
const WORTH_OF_WORDS = 0.3;
/** Having most of a query's words is close, whatever a model makes of them. */
const CLOSE_WORD_SHARE = 0.6;
/** A memory whose words are all in a long query is a little less sure a match than the other way round. */
const WORTH_OF_CONTAINMENT = 0.7;
/** A memory with all of a query's codes scores more than this, and then one with none of them scores no more. */
const EXACT = 0.8;
const [ALIKE_FROM, REPEAT_DISCOUNT] = [0.4, 0.5];

export interface Candidate {
  /** Its terms, with their weights. */
  terms: Map<string, number>;
  /** How near it is to the query, from 0 for unrelated to 1. Absent when there is no model. */
  meaning?: number;
}

interface Ranking<T> {
  query: QueryTerm[];
  /** The query is one name, such as a rule's, so it is matched as exactly as an error's code. */
  isName: boolean;
  limit: number;
  /** How near two candidates are to each other. */
  likeness(a: T, b: T): number;
}

/**
 * The candidates that are close, best first, and the earlier of two that tie. Scores are fused, not ranks, because
 * a rank cannot say that even the best is unrelated.
 */
export function rank<T extends Candidate>(candidates: T[], { query, isName, limit, likeness }: Ranking<T>) {
  const codes = query.filter(({ term }) => (isName ? isWhole(term) : isCode(term)));
  const left = candidates.flatMap((candidate) => {
    const { terms, meaning } = candidate;
    const words = overlap(query, terms);
    const exact = codes.filter(({ term }) => terms.has(term)).length;
    const fused = meaning === undefined ? words : raise(clamp(meaning), WORTH_OF_WORDS * words);
    const close =
      exact > 0 ||
      words >= CLOSE_WORD_SHARE ||
      fused >= (meaning === undefined ? CLOSE_BY_WORDS_ALONE : CLOSE);
    return close
      ? [{ candidate, fused, bonus: exact && (EXACT * (1 + exact / codes.length)) / 2, repeats: 0 }]
      : [];
  });

  const ceiling = left.some(({ bonus }) => bonus > 0) ? EXACT : 1;
  // One that repeats a better one counts for less, or five versions of one memory would crowd out the rest.
  const scoreOf = ({ fused, repeats, bonus }: (typeof left)[number]) =>
    raise(ceiling * fused * (1 - REPEAT_DISCOUNT * repeats), bonus);
  const ranked: { candidate: T; score: number }[] = [];
  while (left.length > 0 && ranked.length < limit) {
    const best = left.reduce((first, other) => (scoreOf(other) > scoreOf(first) ? other : first));
    left.splice(left.indexOf(best), 1);
    ranked.push({ candidate: best.candidate, score: scoreOf(best) });
    for (const other of left) {
      const alike = (likeness(best.candidate, other.candidate) - ALIKE_FROM) / (1 - ALIKE_FROM);
      other.repeats = Math.max(other.repeats, clamp(alike));
    }
  }
  return ranked;
}

/** From 0 to 1: how much of the query a memory has, or how much of the memory is in a long query. */
function overlap(query: QueryTerm[], memory: Map<string, number>): number {
  let [asked, found, shared] = [0, 0, 0];
  for (const { term, weight } of query) {
    const strength = memory.get(term);
    asked += weight;
    if (strength === undefined) continue;
    // A long memory still has the word, so its length only settles ties.
    found += weight * (0.9 + 0.1 * Math.min(strength, 1));
    shared++;
  }
  if (shared === 0) return 0;
  // One word in common is chance, however short the memory.
  return Math.max(found / asked, shared > 1 ? (WORTH_OF_CONTAINMENT * shared) / memory.size : 0);
}

/** Further evidence closes that share of the gap to 1, so it never lowers a score. */
function raise(score: number, evidence: number): number {
  return score + (1 - score) * evidence;
}

function clamp(value: number): number {
  return Math.min(Math.max(value, 0), 1);
}
