import type { Source } from "../../../core/source.ts";
import type { Notes } from "./notes.ts";
import { brief, placesIn } from "./places.ts";
import type { At } from "./tables.ts";
import type { Token } from "./tokens.ts";

/** A source while it is being read. */
export interface File {
  notes: Notes;
  at(part: { offset: number } | undefined): At;
  /** These tokens as they were written, for a message. */
  quote(tokens: Token[]): string;
}

export function openFile(source: Source, notes: Notes): File {
  const places = placesIn(source);
  return {
    notes,
    at: (part) => places(part?.offset ?? 0),
    quote: (tokens) => brief(source.text.slice(tokens[0]?.offset ?? 0, tokens.at(-1)?.end ?? 0)),
  };
}
