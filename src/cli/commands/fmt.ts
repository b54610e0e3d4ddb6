import type { Diagnostic } from "../../core/diagnostic.ts";
import { withPaths } from "../../core/source.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { formatSpec } from "../../tools/domain/mill/format.ts";
import { readInput } from "../../workspace/input/read-input.ts";
import { rewrite } from "../../workspace/rewrite.ts";
import { EXIT } from "../exit-status.ts";
import type { CommonFlags } from "../flags.ts";
import { fileOrStandardInput } from "../guess-input.ts";
import { stderr, stdout } from "../terminal.ts";

interface Flags extends CommonFlags {
  write?: boolean;
  check?: boolean;
}

export async function fmt(file: string, { json, write, check }: Flags): Promise<number> {
  const { sources, folder } = await readInput({ input: [await fileOrStandardInput(file)] });
  const [source] = sources;
  const refuse = (message: string): never => {
    throw new SpecmillError("input", {
      code: "cli/usage",
      severity: "error",
      message,
      file,
    } satisfies Diagnostic);
  };
  if (!source || folder) return refuse("Name a spec's file, not a folder.");
  const { text, spec, diagnostics } = formatSpec(source);
  if (text === undefined) throw new SpecmillError("input", withPaths(diagnostics, sources));

  const changed = text !== source.text;
  if (write && !source.path?.endsWith(".mill")) refuse("--write rewrites a .mill file, and this is not one.");
  if (write && changed && source.path) await rewrite(source.path, text);
  if (json) stdout.json({ ok: !(check && changed), changed, text, spec, diagnostics });
  else if (check || write) stderr.line(`${file} ${changed ? (write ? "was" : "is not") : "is"} formatted.`);
  else stdout.write(text);
  return check && changed ? EXIT.checkFailed : EXIT.done;
}
