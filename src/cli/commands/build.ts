import type { StartOptions } from "../../graph/options.ts";
import type { RunFlags } from "../flags.ts";
import { followRun } from "../follow-run.ts";
import { guessExample, guessInputs } from "../guess-input.ts";
import { startOptionsFrom } from "../option-flags.ts";

interface BuildFlags extends RunFlags {
  example?: string[];
  watch?: boolean;
}

export async function build(words: string[], flags: BuildFlags): Promise<number> {
  const options: StartOptions = {
    ...startOptionsFrom(flags),
    input: await guessInputs(words),
    outIn: process.cwd(),
    examples: flags.example?.map(guessExample),
  };
  const yes = flags.watch || options.yes;
  const run = (): Promise<number> =>
    followRun((mill, signal) => mill.stream({ ...options, yes, signal }), flags);
  return flags.watch ? (await import("../watch-input.ts")).watchInput([options.input].flat(), run) : run();
}
