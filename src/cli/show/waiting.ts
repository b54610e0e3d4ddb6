import type { Result, Waiting } from "../../graph/result.ts";
import { indent, type Paint, wrap } from "../terminal.ts";
import { showRisks, showUnmet, withoutUnmet } from "./caveats.ts";
import { showChecks, showRequirements } from "./checks.ts";
import { showDiagnostics } from "./diagnostics.ts";
import { showDiff } from "./diff.ts";
import { self } from "./shell.ts";

/** What a person needs in order to answer a gate, as paragraphs. */
export function showWaiting(
  result: Result,
  waiting: Waiting,
  paint: Paint,
  { wholeDiff = false } = {},
): string[] {
  const list = (title: string, items: string[]): string =>
    items.length > 0
      ? [paint("bold", title), ...items.map((item) => wrap(`  • ${item}`, "    "))].join("\n")
      : "";
  // The design and the plan show it among their other diagnostics.
  const notTaken = showDiagnostics(
    result.diagnostics.filter(({ code }) => code === "run/asked-anew"),
    paint,
  );
  switch (waiting.for) {
    case "questions":
      return [
        notTaken,
        ...waiting.questions.map(({ question, assumption }, index) =>
          wrap(
            `${paint("bold", `${index + 1}. ${question}`)}\n   ${paint("dim", `Otherwise: ${assumption}`)}`,
            "   ",
          ),
        ),
      ];
    case "design":
      return [
        showMarkdown(waiting.design, paint),
        showRequirements(result, paint),
        list("Assumptions", waiting.assumptions),
        list("Changed since you saw it", waiting.changes),
        showUnmet(result.unmet, paint),
        showDiagnostics(
          withoutUnmet(result.diagnostics).filter(({ code }) => code !== "note"),
          paint,
        ),
      ];
    case "plan":
      return [
        showUnmet(result.unmet, paint),
        showDiff(result.files, waiting.diff ?? [], paint, wholeDiff),
        showChecks(result.checks, paint),
        showRisks(waiting.risks, paint),
        showDiagnostics(
          withoutUnmet(result.diagnostics).filter(({ severity }) => severity !== "info"),
          paint,
        ),
      ];
    case "reply":
      return [notTaken, waiting.prompt, `## The schema\n\n${JSON.stringify(waiting.schema)}`];
    case "node":
      return [notTaken, `${paint("bold", `${waiting.node} asks:`)}\n${indent(waiting.prompt)}`];
  }
}

/** The commands that answer a gate. */
export function showResume(waiting: Waiting, paint: Paint): string {
  const approve = `--approve ${waiting.token}`;
  const losesData = waiting.for === "plan" && waiting.risks.some((risk) => risk.losesData);
  const revise = '--revise "what to change"';
  const [what, ...ways] = {
    questions: ["answers, or leave to take the assumptions", '--answer "your answers"', approve],
    design: ["approval of the design", approve, revise],
    plan: losesData
      ? ["approval of a plan that loses data", `${approve} --allow-data-loss`]
      : ["approval of the plan", approve],
    reply: ["a model's reply to the prompt above", "--reply FILE"],
    node: ["an answer", approve, '--answer "your comment"'],
  }[waiting.for];
  const commands = ways.map((way) => `  ${paint("cyan", `${self} resume ${waiting.run} ${way}`)}`);
  if (waiting.for === "plan")
    commands.push(
      `  ${paint("cyan", `${self} status ${waiting.run} --diff`)}  ${paint("dim", "# every change in full")}`,
    );
  return [`${paint("yellow", "Waiting")} for ${what}:`, ...commands].join("\n");
}

/** Headings in bold, and code set in without its fences. */
function showMarkdown(markdown: string, paint: Paint): string {
  let fence: string | undefined;
  const lines = markdown
    .trim()
    .split("\n")
    .flatMap((line) => {
      const bar = /^`{3,}/.exec(line)?.[0];
      if (bar && (fence === undefined || line.trim() === fence)) {
        fence = fence === undefined ? bar : undefined;
        return [];
      }
      if (fence !== undefined) return [indent(line, "    ")];
      const heading = /^#+ (.*)/.exec(line)?.[1];
      return [
        heading
          ? paint("bold", heading)
          : wrap(
              line.replace(/\*\*(.+?)\*\*/g, (_, text) => paint("bold", text)),
              "",
            ),
      ];
    });
  return lines.join("\n");
}
