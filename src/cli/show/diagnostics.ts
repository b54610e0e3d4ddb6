import { type Diagnostic, formatPlace } from "../../core/diagnostic.ts";
import { indent, type Paint, wrap } from "../terminal.ts";

const STYLE = { error: "red", warning: "yellow", info: "cyan" } as const;
const MAX_EXCERPT_WIDTH = 100;

/** Errors last, where the eye ends up. */
export function showDiagnostics(diagnostics: Diagnostic[], paint: Paint): string {
  const ordered = (["info", "warning", "error"] as const).flatMap((severity) =>
    diagnostics.filter((one) => one.severity === severity),
  );
  return ordered.map((diagnostic) => showDiagnostic(diagnostic, paint)).join("\n");
}

function showDiagnostic(diagnostic: Diagnostic, paint: Paint): string {
  const { severity, code, message, hint } = diagnostic;
  const place = formatPlace(diagnostic);
  const label = paint(STYLE[severity], code === "guess" || code === "note" ? code : severity);
  const head = `${place ? `${paint("bold", place)}: ` : ""}${label}: ${message}${severity === "info" ? "" : paint("dim", ` [${code}]`)}`;
  const below = [showExcerpt(diagnostic, paint), hint && paint("dim", wrap(hint, ""))]
    .filter(Boolean)
    .join("\n");
  return below ? `${wrap(head)}\n${indent(below)}` : wrap(head);
}

function showExcerpt({ excerpt, line, column, severity }: Diagnostic, paint: Paint): string | undefined {
  if (excerpt === undefined || line === undefined) return undefined;
  const characters = [...excerpt];
  const at = (column ?? 1) - 1;
  const from = at > MAX_EXCERPT_WIDTH - 20 ? at - 40 : 0;
  const [lead, tail] = [from > 0 ? "…" : "", characters.length > from + MAX_EXCERPT_WIDTH ? "…" : ""];
  const shown = `${paint("dim", `${line} |`)} ${lead}${characters.slice(from, from + MAX_EXCERPT_WIDTH).join("")}${tail}`;
  if (column === undefined) return shown;
  const gap = [...lead, ...characters.slice(from, at)].map(blankLike).join("");
  return `${shown}\n${paint("dim", `${" ".repeat(String(line).length)} |`)} ${gap}${paint(STYLE[severity], "^")}`;
}

/** As wide as the character is in a terminal. */
function blankLike(character: string): string {
  if (character === "\t") return "\t";
  if (/\p{M}/u.test(character)) return "";
  return /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/u.test(character)
    ? "  "
    : " ";
}
