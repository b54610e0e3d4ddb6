import { join } from "node:path";
import { isError } from "../../core/diagnostic.ts";
import { withPaths } from "../../core/source.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { formatTree, loadGrammar } from "../../grammar.ts";
import { readInput } from "../../workspace/input/read-input.ts";
import { isFolder, limits, listFiles } from "../../workspace/input/text-file.ts";
import { EXIT } from "../exit-status.ts";
import type { ReadFlags } from "../flags.ts";
import { fileOrStandardInput, readText } from "../guess-input.ts";
import { showDiagnostics } from "../show/diagnostics.ts";
import { stderr, stdout } from "../terminal.ts";

interface ParseFlags extends ReadFlags {
  /** Further files of the grammar. */
  with?: string[];
  quiet?: boolean;
}

export async function parse(grammarFile: string, paths: string[], flags: ParseFlags): Promise<number> {
  const { sources } = await readInput({
    input: await Promise.all([grammarFile, ...(flags.with ?? [])].map(fileOrStandardInput)),
  });
  const grammar = await loadGrammar(sources, { start: flags.start, conventions: flags.convention });
  const diagnostics = withPaths(grammar.diagnostics, sources);
  if (diagnostics.some(isError)) throw new SpecmillError("input", diagnostics);
  stderr.paragraphs(
    showDiagnostics(
      diagnostics.filter(({ severity }) => severity === "warning"),
      stderr.paint,
    ),
  );

  const files = (await Promise.all(paths.map(filesAt))).flat();
  const results = [];
  for (const file of files) {
    const { ok, diagnostics, tree } = grammar.parse(await readText(file, limits.sampleBytes), { file });
    results.push({ file, ok, diagnostics, ...(flags.json && !flags.quiet && { tree }) });
    if (flags.json) continue;
    const { paint } = stdout;
    stdout.line(`${ok ? paint("green", "✓") : paint("red", "✗")} ${file}`);
    stdout.paragraphs(
      showDiagnostics(diagnostics, paint),
      tree && files.length === 1 && !flags.quiet ? formatTree(tree).trimEnd() : "",
    );
  }
  if (flags.json) stdout.json(results);
  return results.every(({ ok }) => ok) ? EXIT.done : EXIT.checkFailed;
}

async function filesAt(path: string): Promise<string[]> {
  if (path === "-" || !(await isFolder(path))) return [path];
  return (await listFiles(path, { deep: true })).map((file) => join(path, file));
}
