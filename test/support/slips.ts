/** Each text that differs from this one by one slip: a sign is dropped, or one of `keywords` loses or swaps a letter. */
export function* slipsOf(
  text: string,
  signs: RegExp,
  keywords: string,
): Generator<{ slip: string; text: string }> {
  const changed = (at: number, written: string, typed: string) => ({
    slip: `${text.slice(Math.max(0, at - 25), at)}[${written} → ${typed}]${text.slice(at + written.length, at + written.length + 20)}`,
    text: text.slice(0, at) + typed + text.slice(at + written.length),
  });
  for (const { 0: sign, index } of text.matchAll(signs)) yield changed(index, sign, " ");
  if (keywords === "") return;
  for (const { 0: word, index } of text.matchAll(
    new RegExp(`\\b(${keywords.replaceAll(" ", "|")})\\b`, "g"),
  )) {
    yield changed(index, word, word.slice(0, -1));
    const swapped = word.slice(0, -2) + word.at(-1) + word.at(-2);
    if (swapped !== word) yield changed(index, word, swapped);
  }
}
