/** A misspelt word, and the one that it can only have meant. */
export interface Typo {
  wrong: string;
  right: string;
}

/**
 * Whether two words differ only in letter case, or else by one letter or one swap.
 * A short word with one letter changed is more likely another word.
 */
export function isTypo(wrong: string, right: string): boolean {
  const [a = "", b = ""] = [wrong, right].map((word) => word.toLowerCase().replaceAll("_", ""));
  if (a === b) return true;
  const start = [...a].findIndex((letter, index) => letter !== b[index]);
  const [x, y] = [a, b].map((word) => word.slice(start < 0 ? a.length : start)) as [string, string];
  const isSwap = x.slice(2) === y.slice(2) && x[0] === y[1] && x[1] === y[0];
  return isSwap || (b.length >= 4 && (x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1)));
}

/** The typo, if the nearest known word is near enough to be sure of. */
export function typoOf(wrong: string, nearest: string | undefined): { typo?: Typo } {
  return nearest !== undefined && isTypo(wrong, nearest) ? { typo: { wrong, right: nearest } } : {};
}
