const PASSAGE_LENGTH = 200;
const MAX_PASSAGES = 16;

/**
 * A query, and if it is long, its parts too. A model reads only the start of a long text, and blurs that, while
 * what matters in a request may be one sentence near its end.
 */
export function passagesOf(query: string): string[] {
  const text = query.trim();
  if (text.length <= PASSAGE_LENGTH) return [text];
  const length = Math.max(PASSAGE_LENGTH, Math.ceil(text.length / MAX_PASSAGES));
  const parts: string[] = [];
  for (let from = 0; from < text.length; ) {
    const to = from + endOfPart(text.slice(from, from + length + 1), length);
    parts.push(text.slice(from, to).trim());
    from = to;
  }
  return [...new Set([text, ...parts.filter(Boolean)])];
}

/** At a paragraph if there is one in the later half, else at a sentence, else at a word. */
function endOfPart(window: string, length: number): number {
  if (window.length <= length) return window.length;
  const ends = ["\n\n", "\n", ". ", "。", " "].map((mark) => window.lastIndexOf(mark) + 1);
  return ends.find((end) => end > length / 2) ?? length;
}
