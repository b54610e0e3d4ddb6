import { diffArrays } from "diff";
import { codeTokens, isReformatted, type Token } from "./code-tokens.ts";

const MAX_EDITS = 2000;

/** A run of the base's tokens, and the run that takes its place. Each ends before its `end`. */
interface Hunk {
  start: number;
  end: number;
  newStart: number;
  newEnd: number;
}

/**
 * A three-way merge by tokens, for a file that a formatter has been over, where every line would clash. Each of
 * the generator's changes is made in the user's text. Undefined if one of them meets another change of the user's.
 */
export function mergeCode(path: string, yours: string, base: string, generated: string): string | undefined {
  if (isReformatted(path, generated, base)) return yours;
  const [mine, old, next] = [yours, base, generated].map((text) => codeTokens(path, text));
  const [theirs, own] = old && mine && next ? [hunksOf(old, next), hunksOf(old, mine)] : [];
  if (!mine || !old || !next || !theirs || !own) return undefined;

  const indented = indenterFor(yours, base);
  let [merged, copied] = ["", 0];
  for (const { start, end, newStart, newEnd } of theirs) {
    const gapAt = (index: number): string => generated.slice(next[index - 1]?.end ?? 0, next[index]?.start);
    // A comment at the end of a line can stay in front of new text that starts the next.
    const startsLine = newEnd > newStart && /^;?\n\s*$/.test(gapAt(newStart));
    const note = own.find((edit) => startsLine && edit.start === start && addsEndComment(edit, mine, yours));
    const [met, second] = own.filter((edit) => edit !== note && edit.start <= end && edit.end >= start);
    if (met) {
      const keysOf = (tokens: Token[]): string => JSON.stringify(tokens.map(({ key }) => key));
      const isSame = keysOf(mine.slice(met.newStart, met.newEnd)) === keysOf(next.slice(newStart, newEnd));
      if (!second && met.start === start && met.end === end && isSame) continue;
      return undefined;
    }
    const earlier = own.filter((edit) => edit === note || edit.end < start);
    const shift = earlier.reduce(
      (sum, edit) => sum + (edit.newEnd - edit.newStart) - (edit.end - edit.start),
      0,
    );
    // With the space and the punctuation on both sides, so that the new text is well formed wherever it lands.
    let text = "";
    for (let index = newStart; index <= newEnd; index++) {
      text += indented(note && index === newStart ? gapAt(index).replace(";", "") : gapAt(index));
      if (index < newEnd) text += generated.slice(next[index]?.start, next[index]?.end);
    }
    merged += yours.slice(copied, mine[start + shift - 1]?.end ?? 0) + text;
    copied = mine[end + shift]?.start ?? yours.length;
  }
  return merged + yours.slice(copied);
}

function addsEndComment({ start, end, newStart, newEnd }: Hunk, tokens: Token[], text: string): boolean {
  const [before, added] = [tokens[newStart - 1], tokens[newStart]];
  if (start !== end || newEnd !== newStart + 1 || !before || !added) return false;
  return added.key.startsWith("//") && !text.slice(before.end, added.start).includes("\n");
}

function hunksOf(before: Token[], after: Token[]): Hunk[] | undefined {
  const runs = diffArrays(before, after, {
    comparator: (a, b) => a.key === b.key,
    maxEditLength: MAX_EDITS,
  });
  const hunks: Hunk[] = [];
  let [at, newAt] = [0, 0];
  for (const { added, removed, count } of runs ?? []) {
    const last = hunks.at(-1);
    const isChange = added || removed;
    const hunk =
      last?.end === at && last.newEnd === newAt
        ? last
        : { start: at, end: at, newStart: newAt, newEnd: newAt };
    if (!added) at += count;
    if (!removed) newAt += count;
    if (isChange && hunk !== last) hunks.push(hunk);
    if (isChange) Object.assign(hunk, { end: at, newEnd: newAt });
  }
  return runs && hunks;
}

/** Turns the generator's indentation into the user's. */
function indenterFor(yours: string, base: string): (space: string) => string {
  const unitOf = (text: string): string | undefined => /[{[(]\n([ \t]+)\S/.exec(text)?.[1];
  const [unit, ours] = [unitOf(yours), unitOf(base)];
  return (space) =>
    unit && ours ? space.replace(/(?<=\n)[ \t]+/g, (indent) => indent.replaceAll(ours, unit)) : space;
}
