import type { StartOptions } from "../../graph/options.ts";
import { type ReadFlags, type RunFlags, runOptions } from "../flags.ts";
import { followRun } from "../follow-run.ts";
import { guessExample, guessInputs } from "../guess-input.ts";

type Passed =
  | "out"
  | "kind"
  | "target"
  | "name"
  | "accept"
  | "reject"
  | "dryRun"
  | "frozen"
  | "verify"
  | "baseUrl"
  | "maxRepairs"
  | "scope";

export async function build(
  words: string[],
  flags: RunFlags & ReadFlags & Pick<StartOptions, Passed> & { example?: string[]; watch?: boolean },
): Promise<number> {
  const { out, kind, target, name, start, accept, reject, dryRun, frozen, verify, maxRepairs, scope } = flags;
  const options: StartOptions = {
    input: await guessInputs(words),
    outIn: process.cwd(),
    examples: flags.example?.map(guessExample),
    conventions: flags.convention,
    baseUrl: flags.baseUrl,
    ...{ out, kind, target, name, start, accept, reject, dryRun, frozen, verify, maxRepairs, scope },
    ...runOptions(flags),
  };
  const yes = flags.watch || flags.yes;
  const run = (): Promise<number> =>
    followRun((mill, signal) => mill.stream({ ...options, yes, signal }), flags);
  return flags.watch ? (await import("../watch-input.ts")).watchInput([options.input].flat(), run) : run();
}
