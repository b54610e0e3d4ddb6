import { existsSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { count } from "../../core/count.ts";
import type { Choice } from "../../core/decision.ts";
import { align, type Drift, findDrift, needsAttention, setProtection } from "../../workspace/drift.ts";
import { deliveredFolder } from "../delivered-folder.ts";
import { EXIT } from "../exit-status.ts";
import type { CommonFlags } from "../flags.ts";
import { indent, stdout } from "../terminal.ts";

interface Flags extends CommonFlags {
  diff?: boolean;
  align?: boolean;
  protect?: string[];
  unprotect?: string[];
}

export async function drift(dir: string, flags: Flags): Promise<number> {
  const { out } = await deliveredFolder(dir);
  const [add = [], remove = []] = [flags.protect, flags.unprotect].map((paths) =>
    paths?.map((path) => placeIn(out, path)),
  );
  if (add.length + remove.length > 0) await setProtection(out, { add, remove });
  const restored = flags.align ? await align(out) : [];
  const choices: Choice[] = [
    ...add.map((path) => ({
      summary: `Protect ${path}`,
      reason: "The user asked for it. No delivery touches it from now on.",
    })),
    ...remove.map((path) => ({ summary: `Stop protecting ${path}`, reason: "The user asked for it." })),
    ...restored.map(({ path, backup }) => ({
      summary: `Restore ${path}`,
      reason: backup
        ? `--align was given. What it held is in ${backup}.`
        : "--align was given, and it had been deleted.",
    })),
  ];
  const run = choices.length > 0 ? await log(out, choices) : undefined;

  const files = await findDrift(out);
  const open = files.filter(needsAttention).length;
  const verdict =
    open > 0
      ? `${count(open, "file")} with unprotected edits. They are merged at the next build.`
      : "No unprotected edits.";
  if (flags.json) stdout.json({ ok: open === 0, run, files, restored });
  else
    stdout.paragraphs(
      choices.map(({ summary, reason }) => `${summary}. ${stdout.paint("dim", reason)}`).join("\n"),
      files.map((file) => show(file, flags.diff)).join("\n"),
      verdict,
    );
  return open > 0 && choices.length === 0 ? EXIT.checkFailed : EXIT.done;
}

/** A path may be given from the folder, or as the shell completes it. */
function placeIn(out: string, path: string): string {
  const fromHere = relative(out, resolve(path));
  const inside =
    !existsSync(resolve(out, path)) && !fromHere.startsWith("..")
      ? fromHere
      : relative(out, resolve(out, path));
  return inside.split(sep).join("/") || ".";
}

async function log(out: string, choices: Choice[]): Promise<string> {
  const [{ withStore }, { logMaintenance }] = await Promise.all([
    import("../with-store.ts"),
    import("../../graph/maintenance.ts"),
  ]);
  return withStore((store) => logMaintenance(store, "drift", out, choices));
}

function show(file: Drift, withPatch = false): string {
  const { paint } = stdout;
  const line = `  ${paint(needsAttention(file) ? "yellow" : "dim", file.change.padEnd(11))} ${file.path}${file.protected ? paint("dim", " (protected)") : ""}`;
  return withPatch && file.patch ? `${line}\n${indent(file.patch.trimEnd(), "      ")}` : line;
}
