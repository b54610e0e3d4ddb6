import type { Risk } from "../../core/blueprint.ts";
import type { Diagnostic } from "../../core/diagnostic.ts";
import { titleOfUnmet, type Unmet } from "../../core/unmet.ts";
import { type Paint, wrap } from "../terminal.ts";

const RISK_STYLE = { low: "dim", medium: "yellow", high: "red" } as const;

/** Each thing that is unmet, with the reason below it. */
export function showUnmet(unmet: Unmet[], paint: Paint): string {
  if (unmet.length === 0) return "";
  const lines = unmet.flatMap((one) => [
    wrap(`  ${paint("yellow", "!")} ${oneLine(titleOfUnmet(one))}`, "    "),
    wrap(`    ${oneLine(one.why)}`, "    "),
  ]);
  return [paint("bold", "Unmet"), ...lines].join("\n");
}

/** Without the warnings that only repeat what is unmet. */
export function withoutUnmet(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ code }) => code !== "run/out-of-scope" && code !== "run/partial");
}

export function showRisks(risks: Risk[], paint: Paint): string {
  if (risks.length === 0) return "";
  const lines = risks.map(({ level, summary }) =>
    wrap(`  • ${paint(RISK_STYLE[level], level)}: ${summary}`, "    "),
  );
  return [paint("bold", "Risks"), ...lines].join("\n");
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, " ");
}
