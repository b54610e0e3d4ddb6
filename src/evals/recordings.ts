import { existsSync } from "node:fs";
import { z } from "zod";
import { messageOf, SpecmillError } from "../core/specmill-error.ts";
import { describeIssues } from "../core/zod-issues.ts";
import { writeWhole } from "./json-files.ts";
import { problems } from "./problems.ts";
import { readText } from "./suite/document.ts";

const line = z.object({
  version: z.literal(1, "it was written by a newer Specmill"),
  case: z.string(),
  /** The label of the variant's model, and the rest of the variant's label. */
  provider: z.string(),
  setting: z.string(),
  repeat: z.number(),
  prompt: z.string(),
  model: z.string(),
  key: z.string(),
  inputTokens: z.number(),
  outputTokens: z.number(),
  cost: z.number().nullable(),
  milliseconds: z.number(),
  stop: z.enum(["length", "refusal"]).optional(),
  text: z.string(),
});

/** A reply that is kept with a suite. Like a lock's, it is keyed by what was asked, so it outlives a new blueprint. */
export type Recording = z.infer<typeof line>;

/** Which repetition of which case, in which variant, a recording belongs to. */
export type RepetitionId = Pick<Recording, "case" | "provider" | "setting" | "repeat">;

export function isOf(repetition: RepetitionId, recording: Recording): boolean {
  return (["case", "provider", "setting", "repeat"] as const).every(
    (member) => repetition[member] === recording[member],
  );
}

export async function readRecordings(file: string | undefined): Promise<Recording[]> {
  if (file === undefined || !existsSync(file)) return [];
  return (await readText(file)).split("\n").flatMap((json, index) => {
    try {
      return json.trim() === "" ? [] : [line.parse(JSON.parse(json))];
    } catch (error) {
      const cause = error instanceof z.ZodError ? describeIssues(error).join("; ") : messageOf(error);
      throw new SpecmillError("input", {
        ...problems.badFile("a recorded reply", cause),
        file,
        line: index + 1,
      });
    }
  });
}

/** Replaces the recordings of these repetitions, and keeps the others. */
export async function writeRecordings(
  file: string,
  repetitions: RepetitionId[],
  fresh: Recording[],
): Promise<void> {
  const kept = (await readRecordings(file)).filter(
    (recording) => !repetitions.some((repetition) => isOf(repetition, recording)),
  );
  const order = (recording: Recording): string =>
    JSON.stringify([recording.case, recording.provider, recording.setting, recording.repeat]);
  const all = [...kept, ...fresh].sort((a, b) => Number(order(a) > order(b)) - Number(order(a) < order(b)));
  await writeWhole(file, all.map((recording) => `${JSON.stringify(line.parse(recording))}\n`).join(""));
}
