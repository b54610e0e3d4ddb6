import { writeFile } from "node:fs/promises";
import { count } from "../../core/count.ts";
import { messageOf, SpecmillError } from "../../core/specmill-error.ts";
import { problems } from "../../memory/recall/problems.ts";
import { limits } from "../../workspace/input/text-file.ts";
import { EXIT } from "../exit-status.ts";
import type { FilterFlags, MemoryFlags } from "../flags.ts";
import { readText } from "../guess-input.ts";
import { showMemory } from "../show/memories.ts";
import { stdout } from "../terminal.ts";
import { onNotice, withMemories } from "../with-memories.ts";

const MAX_IMPORT_BYTES = 256 * 2 ** 20;

export function list(flags: FilterFlags): Promise<number> {
  return withMemories(flags, async (memories, scope) => {
    const found = await memories.list({ types: flags.type, kind: flags.kind, limit: flags.limit });
    const shown = found.map((memory) => showMemory(memory, stdout.paint)).join("\n");
    return print(flags, found, shown || `No memories were found in the scope "${scope}".`);
  });
}

export async function add(words: string[], flags: MemoryFlags & { kind?: string }): Promise<number> {
  const given = words.join(" ");
  const text = given === "-" ? (await readText(given, limits.sourceBytes)).trim() : given;
  const memory = await withMemories(flags, (memories) => memories.remember({ text, kind: flags.kind }));
  return print(flags, memory, `Remembered as ${memory.id}.`);
}

export function forget(ids: string[], flags: MemoryFlags): Promise<number> {
  return withMemories(flags, async (memories, scope) => {
    const forgotten = [...new Set(ids)];
    const unknown = [];
    for (const id of forgotten) {
      if (!(await memories.forget(id, { onNotice }))) unknown.push(problems.notFound(id, scope));
    }
    if (unknown.length > 0) throw new SpecmillError("input", unknown);
    return print(flags, { forgotten }, `Forgot ${counted(forgotten.length)}.`);
  });
}

export async function exportMemories(
  file: string | undefined,
  flags: MemoryFlags & { everyScope?: boolean },
): Promise<number> {
  const text = await withMemories(flags, (memories) => memories.export({ everyScope: flags.everyScope }));
  const lines = text.split("\n").slice(0, -1);
  if (file !== undefined && file !== "-") {
    await writeFile(file, text, { mode: 0o600 }).catch((error) => {
      throw new SpecmillError("input", { ...problems.unwritable(messageOf(error)), file });
    });
    return print(flags, { file, memories: lines.length }, `Wrote ${counted(lines.length)} to ${file}.`);
  }
  const records: unknown[] = lines.map((line) => JSON.parse(line));
  // Not as text, which would have its control characters replaced.
  for (const value of flags.json ? [records] : records) stdout.json(value, { readable: false });
  return EXIT.done;
}

export async function importMemories(file: string, flags: MemoryFlags): Promise<number> {
  const text = await readText(file, MAX_IMPORT_BYTES);
  const options = { scope: flags.scope, file: file === "-" ? "standard input" : file };
  const { read, added } = await withMemories(flags, (memories) => memories.import(text, options));
  return print(flags, { read, added }, `Read ${counted(read)}, and added ${added}.`);
}

export async function reindex(flags: MemoryFlags): Promise<number> {
  const built = await withMemories(flags, (memories) => memories.reindex({ onNotice }));
  const how = built.model ? `by full text and with ${built.model}` : "by full text";
  return print(flags, built, `Indexed ${counted(built.memories)} ${how}.`);
}

function counted(memories: number): string {
  return count(memories, "memory", "memories");
}

function print({ json }: MemoryFlags, value: unknown, text: string): number {
  if (json) stdout.json(value);
  else stdout.line(text);
  return EXIT.done;
}
