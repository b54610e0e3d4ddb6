import type { StartOptions } from "../../graph/options.ts";
import { type ReadFlags, type StartFlags, startOptions } from "../flags.ts";
import { followRun } from "../follow-run.ts";
import { guessExample, guessInputs } from "../guess-input.ts";

interface BuildFlags
  extends StartFlags,
    ReadFlags,
    Pick<StartOptions, "out" | "kind" | "target" | "name" | "accept" | "reject"> {
  example?: string[];
  watch?: boolean;
}

export async function build(words: string[], flags: BuildFlags): Promise<number> {
  const { out, kind, target, name, start, accept, reject } = flags;
  const options: StartOptions = {
    ...startOptions(flags),
    ...{ out, kind, target, name, start, accept, reject },
    input: await guessInputs(words),
    outIn: process.cwd(),
    examples: flags.example?.map(guessExample),
    conventions: flags.convention,
  };
  const yes = flags.watch || flags.yes;
  const run = (): Promise<number> =>
    followRun((mill, signal) => mill.stream({ ...options, yes, signal }), flags);
  return flags.watch ? (await import("../watch-input.ts")).watchInput([options.input].flat(), run) : run();
}
