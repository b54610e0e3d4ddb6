import { limits } from "../../workspace/input/text-file.ts";
import { type RunFlags, runOptions } from "../flags.ts";
import { followRun } from "../follow-run.ts";
import { readText } from "../guess-input.ts";

interface ResumeFlags extends RunFlags {
  approve?: string;
  revise?: string;
  answer?: string;
  /** A file. */
  reply?: string;
}

export async function resume(run: string, flags: ResumeFlags): Promise<number> {
  const { approve, revise, answer } = flags;
  const reply = flags.reply === undefined ? undefined : await readText(flags.reply, limits.sampleBytes);
  return followRun(
    (mill, signal) => mill.stream(run, { approve, revise, answer, reply, ...runOptions(flags), signal }),
    flags,
  );
}
