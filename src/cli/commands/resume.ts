import { limits } from "../../workspace/input/text-file.ts";
import type { RunFlags } from "../flags.ts";
import { followRun } from "../follow-run.ts";
import { readText } from "../guess-input.ts";
import { resumeOptionsFrom } from "../option-flags.ts";

interface ResumeFlags extends RunFlags {
  /** A file. */
  reply?: string;
}

export async function resume(run: string, flags: ResumeFlags): Promise<number> {
  const reply = flags.reply === undefined ? undefined : await readText(flags.reply, limits.sampleBytes);
  return followRun((mill, signal) => mill.stream(run, { ...resumeOptionsFrom(flags), reply, signal }), flags);
}
