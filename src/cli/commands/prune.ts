import { count } from "../../core/count.ts";
import { prune as pruneStore } from "../../store/prune.ts";
import { EXIT } from "../exit-status.ts";
import type { CommonFlags } from "../flags.ts";
import { stdout } from "../terminal.ts";
import { withStore } from "../with-store.ts";

export function prune({
  olderThan,
  waiting,
  dryRun,
  json,
}: CommonFlags & { olderThan: number; waiting?: boolean; dryRun?: boolean }): Promise<number> {
  return withStore(async ({ db }) => {
    const removed = await pruneStore(db, { before: new Date(Date.now() - olderThan), waiting, dryRun });
    if (json) stdout.json(removed);
    else if (dryRun) stdout.line(`${count(removed.runs, "run")} would be removed.`);
    else stdout.line(`Removed ${count(removed.runs, "run")} and ${count(removed.contents, "stored file")}.`);
    return EXIT.done;
  });
}
