import { join } from "node:path";
import { SpecmillError } from "../../core/specmill-error.ts";
import {
  formatTree,
  parseSentence,
  profile,
  type RuleCost,
  type Tree,
  treeSvg,
} from "../../tools/language/index.ts";
import { isFolder, limits, listFiles } from "../../workspace/input/text-file.ts";
import { EXIT } from "../exit-status.ts";
import { readText } from "../guess-input.ts";
import { type GrammarFlags, openGrammar } from "../open-grammar.ts";
import { problems } from "../problems.ts";
import { showDiagnostics } from "../show/diagnostics.ts";
import { showTable } from "../show/table.ts";
import { stderr, stdout } from "../terminal.ts";
import { watching } from "../watch.ts";

interface ParseFlags extends GrammarFlags {
  quiet?: boolean;
  tree?: keyof typeof TREES;
  profile?: boolean;
  watch?: boolean;
}

const TREES = { text: formatTree, json: (tree: Tree) => JSON.stringify(tree), svg: treeSvg };
const MAX_RULES = 10;

export async function parse(grammar: string, paths: string[], flags: ParseFlags): Promise<number> {
  if (!flags.watch) return parseOnce(grammar, paths, flags, () => {});
  if (flags.json || [grammar, ...paths].includes("-"))
    throw new SpecmillError("input", problems.usage("--watch needs files, and prints more than one result."));
  for (const path of [grammar, ...paths]) await isFolder(path);
  return watching([grammar, ...(flags.with ?? []), ...paths], (alsoWatch) =>
    parseOnce(grammar, paths, flags, alsoWatch),
  );
}

async function parseOnce(
  grammar: string,
  paths: string[],
  flags: ParseFlags,
  alsoWatch: (path: string) => void,
): Promise<number> {
  const { sources, prepared } = await openGrammar(grammar, flags);
  for (const { path } of sources) if (path) alsoWatch(path);
  const files = (await Promise.all(paths.map(filesAt))).flat();
  if (files.length === 0) throw new SpecmillError("input", problems.usage("There is no file to parse."));
  if (flags.tree === "svg" && files.length > 1)
    throw new SpecmillError("input", problems.usage("--tree svg draws one file."));
  const form = flags.tree ?? (files.length === 1 && !flags.quiet && !flags.profile ? "text" : undefined);
  // Asked for by name, the tree is all that standard output gets, so that it can be piped.
  const verdicts = flags.tree ? stderr : stdout;
  const { paint } = verdicts;

  const results = [];
  for (const file of files) {
    const text = await readText(file, limits.sampleBytes, { quietly: true });
    const { ok, diagnostics, tree } = parseSentence(prepared, text, { file });
    const costs = flags.profile && ok ? profile(prepared, text).slice(0, MAX_RULES) : undefined;
    results.push({ file, ok, diagnostics, ...(flags.json && !flags.quiet && { tree }), profile: costs });
    if (flags.json) continue;
    verdicts.line(`${ok ? paint("green", "✓") : paint("red", "✗")} ${file}`);
    verdicts.paragraphs(
      showDiagnostics(diagnostics, paint),
      costs && showTable(COST_HEADINGS, costs.map(costRow), paint),
    );
    if (tree && form === "json") stdout.json(tree);
    else if (tree && form) stdout.line(TREES[form](tree));
  }
  if (flags.json) stdout.json(results);
  return results.every(({ ok }) => ok) ? EXIT.done : EXIT.checkFailed;
}

const COST_HEADINGS = ["Rule", "Time", "Decisions", "Longest lookahead", "Full context", "Ambiguous"];

function costRow({ rule, milliseconds, decisions, lookahead, fullContext, ambiguous }: RuleCost): string[] {
  return [
    rule,
    `${milliseconds.toFixed(1)} ms`,
    ...[decisions, lookahead, fullContext, ambiguous].map(String),
  ];
}

async function filesAt(path: string): Promise<string[]> {
  if (path === "-" || !(await isFolder(path))) return [path];
  return (await listFiles(path, { deep: true })).map((file) => join(path, file));
}
