import { readResult, summaryOf } from "../../graph/run-record.ts";
import type { Store } from "../../store/store.ts";
import { EXIT, exitStatusOf } from "../exit-status.ts";
import type { CommonFlags } from "../flags.ts";
import { printResult } from "../show/result.ts";
import { self } from "../show/shell.ts";
import { type Style, stdout } from "../terminal.ts";
import { withStore } from "../with-store.ts";

const STYLES: Record<string, Style> = {
  delivered: "green",
  waiting: "yellow",
  failed: "red",
  running: "cyan",
  queued: "cyan",
};

export function status(
  run: string | undefined,
  flags: CommonFlags & { diff?: boolean; limit: number },
): Promise<number> {
  return withStore(async (store) => {
    if (run === undefined) return list(store, flags);
    const result = await readResult(store, run);
    if (flags.json) stdout.json(result);
    else printResult(result, { wholeDiff: flags.diff });
    return exitStatusOf(result);
  });
}

async function list(store: Store, { json, limit }: CommonFlags & { limit: number }): Promise<number> {
  const runs = (await store.runs.list({ limit }))
    .map(summaryOf)
    .map((run) => ({ ...run, at: run.updatedAt }));
  const { paint } = stdout;
  if (json) stdout.json(runs);
  else if (runs.length === 0) stdout.line(`No runs yet. Start one with \`${self} build\`.`);
  else {
    for (const { run, status, waiting, kind, input, at } of runs) {
      const state = paint(STYLES[status] ?? "dim", (waiting ? `waiting: ${waiting}` : status).padEnd(18));
      const when = new Date(at).toLocaleString("sv").slice(0, 16);
      stdout.line(`${run}  ${paint("dim", when)}  ${state}  ${kind.padEnd(9)} ${input}`);
    }
  }
  return EXIT.done;
}
