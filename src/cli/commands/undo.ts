import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { tallyActions } from "../../core/file.ts";
import { undoDelivery } from "../../graph/upkeep.ts";
import { MANIFEST } from "../../workspace/paths.ts";
import { EXIT } from "../exit-status.ts";
import type { CommonFlags } from "../flags.ts";
import { stderr, stdout } from "../terminal.ts";
import { withStore } from "../with-store.ts";

const OUTCOMES: Record<string, string> = {
  create: "back",
  update: "as before",
  merge: "as before, with your edits",
  delete: "removed",
  keep: "left, as you changed it",
};

export function undo(dir: string | undefined, { json }: CommonFlags): Promise<number> {
  return withStore(async (store) => {
    const latest = async (): Promise<string | null | undefined> =>
      (await store.runs.list()).find(({ status, out }) => status === "delivered" && out)?.out;
    const undone = await undoDelivery(
      store,
      resolve(dir ?? (existsSync(MANIFEST) ? "." : ((await latest()) ?? "."))),
    );
    const lines = undone.files.map(
      ({ path, action }) => `  ${path}  ${stdout.paint("dim", OUTCOMES[action] ?? action)}`,
    );
    const migration = undone.files.find(
      ({ path, action }) => action === "delete" && /(^|\/)migrations\//.test(path),
    );
    if (migration)
      stderr.line(
        `${migration.path} is removed, but no database is touched. If one has it applied, build again and roll it back first.`,
      );
    if (json) stdout.json(undone);
    else
      stdout.paragraphs(
        lines.join("\n"),
        `Took back the delivery of run ${undone.undid} in ${undone.out}: ${tallyActions(undone.files)}.`,
      );
    return EXIT.done;
  });
}
