import { type RunFlags, runOptions } from "../flags.ts";
import { followRun } from "../follow-run.ts";

export function change(
  dir: string,
  text: string,
  flags: RunFlags & { dryRun?: boolean; scope?: string; baseUrl?: string },
): Promise<number> {
  const options = {
    input: { path: dir },
    change: text,
    dryRun: flags.dryRun,
    scope: flags.scope,
    baseUrl: flags.baseUrl,
    ...runOptions(flags),
  };
  return followRun((mill, signal) => mill.stream({ ...options, signal }), flags);
}
