import { hasFailed, tallyChecks } from "../../core/check.ts";
import { isError } from "../../core/diagnostic.ts";
import { createMill } from "../../create-mill.ts";
import { shareParts } from "../../graph/share-parts.ts";
import { isFolder } from "../../workspace/input/text-file.ts";
import { loadConfig } from "../config.ts";
import { EXIT } from "../exit-status.ts";
import { showRisks, showUnmet } from "../show/caveats.ts";
import { showDiagnostics } from "../show/diagnostics.ts";
import { indent, stdout } from "../terminal.ts";

export async function share(
  parts: string[],
  flags: { in: string; yes?: boolean; allowNative?: boolean; json?: boolean },
): Promise<number> {
  for (const path of [...parts, flags.in]) await isFolder(path);
  const mill = await createMill(await loadConfig());
  const shared = await shareParts(mill, parts, { ...flags, folder: flags.in }).finally(() => mill.close());
  const status = shared.ok ? EXIT.done : EXIT.checkFailed;
  if (flags.json) {
    stdout.json(shared);
    return status;
  }
  const { paint } = stdout;
  for (const { folder, result } of shared.projects) {
    const errors = result.diagnostics.filter(isError);
    stdout.line(
      result.status === "failed"
        ? `${paint("red", "✗")} ${folder}`
        : `${paint("green", "✓")} ${folder}: ${tallyChecks(result.checks)}`,
    );
    stdout.paragraphs(indent(showUnmet(result.unmet, paint)), indent(showRisks(result.risks, paint)));
    if (errors.length > 0) stdout.line(showDiagnostics(errors, paint));
    for (const { name, detail = "" } of result.checks.filter(hasFailed)) stdout.line(`  ${name}: ${detail}`);
  }
  const delivered = shared.projects.filter(({ result }) => result.status === "delivered").length;
  const next = shared.ok ? " Add --yes to deliver them." : "";
  stdout.line(
    delivered > 0 ? `Delivered ${delivered} of ${shared.projects.length}.` : `Nothing was written.${next}`,
  );
  return status;
}
