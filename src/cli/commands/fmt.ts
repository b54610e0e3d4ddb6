import { withPaths } from "../../core/source.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { formatSpec } from "../../tools/backend/index.ts";
import { readInput } from "../../workspace/input/read-input.ts";
import { rewrite } from "../../workspace/rewrite.ts";
import { EXIT } from "../exit-status.ts";
import type { CommonFlags } from "../flags.ts";
import { fileOrStandardInput } from "../guess-input.ts";
import { problems } from "../problems.ts";
import { showDiagnostics } from "../show/diagnostics.ts";
import { stderr, stdout } from "../terminal.ts";

interface Flags extends CommonFlags {
  write?: boolean;
  check?: boolean;
}

export async function fmt(file: string, { json, write, check }: Flags): Promise<number> {
  const given = await readInput({ input: [await fileOrStandardInput(file)] });
  const [source] = given.sources;
  const refuse = (message: string): never => {
    throw new SpecmillError("input", { ...problems.usage(message), file });
  };
  if (!source || given.folder) return refuse("Name a spec's file, not a folder.");
  const { text, spec, diagnostics: found } = formatSpec(source);
  const diagnostics = [...given.diagnostics, ...withPaths(found, [source])];
  if (text === undefined) throw new SpecmillError("input", diagnostics);

  const changed = text !== source.text;
  if (write && !source.path?.endsWith(".mill")) refuse("--write rewrites a .mill file, and this is not one.");
  if (write && changed && source.path) await rewrite(source.path, text);
  const ok = !(check && changed);
  if (json) stdout.json({ ok, changed, text, spec, diagnostics });
  else {
    stderr.paragraphs(showDiagnostics(diagnostics, stderr.paint));
    if (check || write) stderr.line(`${file} ${changed ? (write ? "was" : "is not") : "is"} formatted.`);
    else stdout.write(text);
  }
  return ok ? EXIT.done : EXIT.checkFailed;
}
