import { existsSync } from "node:fs";
import { tallyActions } from "../../core/file.ts";
import { undoDelivery } from "../../graph/maintenance.ts";
import { MANIFEST } from "../../workspace/paths.ts";
import { loadCatalogue } from "../catalogue.ts";
import { deliveredFolder } from "../delivered-folder.ts";
import { EXIT } from "../exit-status.ts";
import type { CommonFlags } from "../flags.ts";
import { showDiagnostics } from "../show/diagnostics.ts";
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
    const { out, kind } = await deliveredFolder(
      dir ?? (existsSync(MANIFEST) ? "." : ((await latest()) ?? ".")),
    );
    const catalogue = await loadCatalogue();
    const blueprint = catalogue.kinds.includes(kind) ? await catalogue.load(kind) : undefined;
    const undone = await undoDelivery(store, out);
    const removed = undone.files.filter(({ action }) => action === "delete").map(({ path }) => path);
    const diagnostics = blueprint?.afterUndo?.(removed) ?? [];
    const lines = undone.files.map(
      ({ path, action }) => `  ${path}  ${stdout.paint("dim", OUTCOMES[action] ?? action)}`,
    );
    stderr.paragraphs(showDiagnostics(diagnostics, stderr.paint));
    if (json) stdout.json({ ...undone, diagnostics });
    else
      stdout.paragraphs(
        lines.join("\n"),
        `Took back the delivery of run ${undone.undid} in ${undone.out}: ${tallyActions(undone.files)}.`,
      );
    return EXIT.done;
  });
}
