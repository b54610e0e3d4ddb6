/** The candidate that `word` is probably a misspelling of. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.min(3, Math.ceil(word.length / 3));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance <= limit) [best, limit] = [candidate, distance - 1];
  }
  return best;
}

/** A hint that names the closest candidate, if any is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const match = closest(word, candidates);
  return match === undefined ? undefined : `Did you mean "${match}"?`;
}

/** The keyword that `word` misses by one letter, or by two that have changed places. It is stricter than `closest`. */
export function misspelling(word: string, keywords: string[]): string | undefined {
  const typed = word.toLowerCase();
  if (typed.length < 3 || typed.length > 40 || keywords.some((one) => one === word)) return undefined;
  const swaps = [...typed].map(
    (letter, at) => typed.slice(0, at) + (typed[at + 1] ?? "") + letter + typed.slice(at + 2),
  );
  return keywords.find(
    (one) => swaps.includes(one.toLowerCase()) || editDistance(typed, one.toLowerCase()) <= 1,
  );
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replace = (above[j] ?? 0) + (a[i] === b[j] ? 0 : 1);
      row.push(Math.min(replace, (above[j + 1] ?? 0) + 1, (row[j] ?? 0) + 1));
    }
    above = row;
  }
  return above[b.length] ?? 0;
}
