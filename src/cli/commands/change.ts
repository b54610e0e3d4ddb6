import { type StartFlags, startOptions } from "../flags.ts";
import { followRun } from "../follow-run.ts";

export function change(dir: string, text: string, flags: StartFlags): Promise<number> {
  const options = { ...startOptions(flags), input: { path: dir }, change: text };
  return followRun((mill, signal) => mill.stream({ ...options, signal }), flags);
}
