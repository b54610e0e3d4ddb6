import type { Blueprint } from "../core/blueprint.ts";
import type { RunState } from "../graph/state.ts";
import type { Context } from "./context.ts";

const MAX_EXCERPT_LENGTH = 4000;
const ALARMING = /error|exception|fail|fatal|"status":\s*[45]\d\d/i;
const SECRETS =
  /(?<=bearer )[\w.~+/=-]+|(?<=:\/\/[^\s:/@]{1,100}:)[^\s@]+(?=@)|(?<=(?:password|secret|token|api[_-]?key)"?\s?[:=]\s?"?)[^\s",]+/gi;

/** What a model is shown of a log: of a long one the last lines that look like errors, and of any no credentials. */
export function excerptOfLog(log: string): string {
  const lines = log.slice(-1_000_000).split("\n");
  const alarming = lines.filter(
    (line, index) => ALARMING.test(line) || ALARMING.test(lines[index - 1] ?? ""),
  );
  const kept = log.length > MAX_EXCERPT_LENGTH && alarming.length > 0 ? [...new Set(alarming)] : lines;
  return kept
    .join("\n")
    .slice(-2 * MAX_EXCERPT_LENGTH)
    .replace(SECRETS, "***")
    .slice(-MAX_EXCERPT_LENGTH);
}

/** An error as a requirement, so that the tech lead writes a check for it before the spec is touched. */
export async function requirementOfLog(
  log: string,
  spec: unknown,
  blueprint: Blueprint,
  state: RunState,
  context: Context,
): Promise<RunState["requirements"][number]> {
  const parts = (await blueprint.trace?.(spec, log)) ?? [];
  context.decide({
    summary:
      parts.length > 0 ? `Trace the error to ${parts.join("; ")}` : "The error names no part of the spec",
    reason: "The log was searched for the spec's names, and for what they become in the generated project.",
  });
  const text = [
    "The error below must no longer happen. Its check sends what led to the error and expects what should have happened, so it fails now.",
    ...(parts.length > 0 ? [`The log points to: ${parts.join("; ")}.`] : []),
    log,
  ];
  return { id: `R${state.requirements.length + 1}`, text: text.join("\n") };
}
