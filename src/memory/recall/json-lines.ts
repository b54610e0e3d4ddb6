import { z } from "zod";
import type { Diagnostic } from "../../core/diagnostic.ts";
import { longNumberFault, parseExactJson, stringifyExactJson } from "../../core/exact-json.ts";
import type { Memory } from "../../core/memory.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { describeIssues } from "../../core/zod-issues.ts";
import { newMemory } from "./input.ts";
import { problems } from "./problems.ts";

const VERSION = 1;
const MAX_PROBLEMS = 20;

const exported = newMemory.extend({ version: z.literal(VERSION).optional() });
const versioned = z.object({ version: z.number() });

/** Each line has the version, so exports can be joined, split and filtered as lines. */
export function toJsonLines(memories: Memory[]): string {
  return memories.map((memory) => `${JSON.stringify({ version: VERSION, ...memory })}\n`).join("");
}

/** Throws for the lines that are wrong, so that a file is taken whole or not at all. */
export function fromJsonLines(text: string, file?: string): z.infer<typeof newMemory>[] {
  const diagnostics: Diagnostic[] = [];
  const lines = linesOf(text.replace(/^\uFEFF/, ""));
  const memories = lines.flatMap((line, index) => {
    if (line.trim() === "" || diagnostics.length >= MAX_PROBLEMS) return [];
    const read = readLine(line);
    if (!Array.isArray(read)) return [read];
    diagnostics.push(...read.map((problem) => ({ ...problem, ...(file && { file }), line: index + 1 })));
    return [];
  });
  if (diagnostics.length > 0) throw new SpecmillError("input", diagnostics);
  return memories;
}

/** `export --json` prints one array, and its items count as lines. */
function linesOf(text: string): string[] {
  try {
    if (/^\s*\[/.test(text))
      return (parseExactJson(text) as unknown[]).map((item) => stringifyExactJson(item));
  } catch {}
  return text.split(/\r\n?|\n/);
}

function readLine(line: string): z.infer<typeof newMemory> | Diagnostic[] {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    return [problems.badInput("The line", "it is not JSON, and each line must be one memory")];
  }
  const long = longNumberFault({ name: "", text: line });
  if (long) return [{ ...long, file: undefined, line: undefined }];
  const version = versioned.safeParse(value).data?.version ?? VERSION;
  if (version > VERSION) return [problems.newerFormat(version, VERSION)];
  const parsed = exported.safeParse(value);
  return parsed.data ?? describeIssues(parsed.error).map((cause) => problems.badInput("The memory", cause));
}
