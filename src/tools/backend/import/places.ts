import { placeAt, type Source } from "../../../core/source.ts";
import type { At } from "./tables.ts";

/** Offsets → places. A large dump has thousands of diagnostics, so its lines are found once. */
export function placesIn(source: Source): (offset: number) => At {
  let starts: number[] | undefined;
  return (offset) => () => {
    starts ??= [0, ...Array.from(source.text.matchAll(/\n/g), ({ index }) => index + 1)];
    const line = starts.findLastIndex((start) => start <= offset);
    const text = source.text.slice(starts[line], starts[line + 1]);
    const column = [...source.text.slice(starts[line], offset)].length + 1;
    return { ...placeAt({ name: source.name, text }, 1, column), line: line + 1 };
  };
}

/** A piece of the source, short enough for a message. */
export function brief(text: string): string {
  const line = text.slice(0, 1000).replace(/\s+/g, " ").trim();
  return line.length > 120 ? `${[...line].slice(0, 117).join("")}...` : line;
}
