import type { Wish } from "../../../../core/blueprint.ts";
import type { Source } from "../../../../core/source.ts";
import { schemaFormatOf } from "../format-of.ts";
import { Notes } from "../notes.ts";
import { readCompose } from "./read-compose.ts";

const CARRY =
  "Carry what it computes into a function of the spec, with examples that its code gives, and use that function.";

/** The bullets of features and guides. What is wrong with the text has been said when it was imported. */
export function wishesOf(sources: Source[]): Wish[] {
  const texts = sources.filter((source) => schemaFormatOf(source) === "compose");
  const { wishes } = readCompose(texts, new Notes(), sources);
  return wishes.map((wish) => (wish.attached ? { ...wish, text: `${wish.text} (${CARRY})` } : wish));
}
