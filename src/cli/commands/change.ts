import type { RunFlags } from "../flags.ts";
import { followRun } from "../follow-run.ts";
import { startOptionsFrom } from "../option-flags.ts";

export function change(dir: string, text: string, flags: RunFlags): Promise<number> {
  const options = { ...startOptionsFrom(flags), input: { path: dir }, change: text };
  return followRun((mill, signal) => mill.stream({ ...options, signal }), flags);
}
