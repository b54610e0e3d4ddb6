import { SpecmillError } from "../../core/specmill-error.ts";
import { problems } from "../../memory/recall/problems.ts";
import { EXIT } from "../exit-status.ts";
import type { FilterFlags } from "../flags.ts";
import { showMemory } from "../show/memories.ts";
import { stdout } from "../terminal.ts";
import { onNotice, withMemories } from "../with-memories.ts";

export async function recall(words: string[], flags: FilterFlags): Promise<number> {
  const { json, type: types, kind, limit } = flags;
  const query = words.join(" ");
  if (query.trim() === "") throw new SpecmillError("input", problems.badInput("The query", "it is empty"));
  const found = await withMemories(flags, (memories) =>
    memories.recall(query, { types, kind, limit, onNotice }),
  );
  if (json) stdout.json(found);
  else
    stdout.line(found.map((memory) => showMemory(memory, stdout.paint)).join("\n") || "No memory is close.");
  return EXIT.done;
}
