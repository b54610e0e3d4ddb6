import { count } from "../../core/count.ts";
import { formatPlace } from "../../core/diagnostic.ts";
import { fence } from "../../core/fence.ts";
import { inlineCode, plainLine, visible } from "../../tools/code/markdown.ts";
import type { Prepared } from "../../tools/language/index.ts";
import { defaultRunLimits, quoteInFull } from "../../tools/language/index.ts";
import { changesBetween } from "./changes.ts";
import { meaning } from "./meaning/load.ts";
import { isWhole } from "./meaning/whole.ts";
import { checkSpec, preparedOf } from "./prepare.ts";
import type { LanguageSpec } from "./schema.ts";

const MAX_LINES = 40;
const MAX_LINE_LENGTH = 160;

/** The design, for a person who is about to approve it. */
export async function describe(spec: LanguageSpec, previous?: LanguageSpec): Promise<string> {
  const prepared = await preparedOf(spec);
  const { compiled, converted } = prepared;
  const kinds = compiled.rules.map(({ kind }) => kind);
  const facts = [
    `Starts at ${inlineCode(prepared.start)}`,
    count(kinds.filter((kind) => kind === "parser").length, "rule"),
    count(kinds.filter((kind) => kind === "token").length, "named token"),
    `${count(spec.accept.length, "sample")} to accept and ${spec.reject.length} to reject.`,
  ];
  const spacing = converted?.spacing === "skip" ? "white space is skipped" : "every character counts";
  const code = compiled.code.map(({ text, place }) => `// ${formatPlace(place)}\n${text}`);
  const before = previous && (await checkSpec(previous)).prepared;
  const changes = previous ? changesBetween({ spec: previous, prepared: before }, { spec, prepared }) : [];
  return [
    `# ${plainLine(spec.name)}`,
    plainLine(spec.description),
    facts.join(", "),
    converted && `Converted from ${converted.notation.toUpperCase()}; ${spacing}.`,
    previous && `## What changed\n\n${changes.map((change) => `- ${change}`).join("\n") || "Nothing."}`,
    `## Rules\n\n${firstRules(prepared)}`,
    isWhole(spec) && (await (await meaning()).describeMeaning(spec)),
    code.length > 0 && `## Code that will run on this machine\n\n${fence(visible(code.join("\n")))}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

function firstRules({ compiled: { rules } }: Prepared): string {
  const lines: string[] = [];
  let shown = 0;
  for (const { text } of rules) {
    const oneLine = text.replace(/\s*\n\s*/g, " ");
    const next = oneLine.length <= MAX_LINE_LENGTH / 2 || !text.includes("\n") ? [oneLine] : text.split("\n");
    if (shown > 0 && lines.length + next.length > MAX_LINES) break;
    lines.push(
      ...next
        .slice(0, MAX_LINES)
        .map((line) => (line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line)),
    );
    shown++;
  }
  const rest = shown < rules.length ? `\n\n… and ${rules.length - shown} more.` : "";
  return fence(visible(lines.join("\n")), "antlr") + rest;
}

/** The language's name, purpose and words. Whoever writes checks from this cannot copy the rules' mistakes. */
export async function outside(spec: LanguageSpec): Promise<string> {
  const { literals, rules } = (await preparedOf(spec)).compiled;
  const tokens = rules.filter(({ kind }) => kind === "token").map(({ name }) => name);
  return [
    `Name: ${spec.name}`,
    spec.description && `Description: ${spec.description}`,
    literals.length > 0 && `Keywords and symbols: ${literals.map(quoteInFull).sort().join(" ")}`,
    tokens.length > 0 && `Kinds of token: ${tokens.sort().join(", ")}`,
    isWhole(spec) &&
      `Programs are run. One reaches a limit after ${defaultRunLimits.steps} steps or ${defaultRunLimits.calls} calls within calls.`,
  ]
    .filter(Boolean)
    .join("\n");
}
