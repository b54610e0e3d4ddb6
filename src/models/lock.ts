import { readFile } from "node:fs/promises";
import { z } from "zod";
import { decode } from "../core/decode.ts";
import { normaliseText } from "../core/source.ts";
import { codeOf, messageOf, SpecmillError } from "../core/specmill-error.ts";
import type { Reply } from "../core/usage.ts";
import { describeIssues } from "../core/zod-issues.ts";
import { problems } from "./problems.ts";

/** The replies lock, within `.specmill/`. */
export const LOCK_FILE = "replies.jsonl";

const VERSION = 1;

const line = z.object({
  version: z.literal(VERSION, "written by a newer Specmill"),
  key: z.string(),
  prompt: z.string(),
  model: z.string(),
  stop: z.enum(["length", "refusal"]).optional(),
  text: z.string(),
});

export function formatLock(replies: Reply[]): string {
  const lines = replies.map(({ key, prompt, model, stop, text }) => ({
    version: VERSION,
    key,
    prompt,
    model,
    stop,
    text,
  }));
  return lines.map((entry) => `${JSON.stringify(entry)}\n`).join("");
}

/** The replies in a lock file; none if there is no such file. */
export async function readLock(file: string): Promise<Reply[]> {
  let bytes: Buffer;
  try {
    bytes = await readFile(file);
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return [];
    throw new SpecmillError("input", { ...problems.badLock(messageOf(error)), file });
  }
  return normaliseText(decode(bytes).text)
    .split("\n")
    .flatMap((text, index) => {
      if (text.trim() === "") return [];
      try {
        const { version: _, ...reply } = line.parse(JSON.parse(text));
        return [reply];
      } catch (error) {
        const cause = error instanceof z.ZodError ? describeIssues(error).join("; ") : "it is not JSON";
        throw new SpecmillError("input", { ...problems.badLock(cause), file, line: index + 1 });
      }
    });
}
