import type { Diagnostic } from "../../../../core/diagnostic.ts";
import { placeAt, type Source } from "../../../../core/source.ts";
import type { ParseError } from "../../../language/index.ts";
import { problems } from "./problems.ts";
import { parseMill } from "./tree.ts";

const MAX_ERRORS = 20;

const FORMS: [RegExp, string][] = [
  [/^rule\b(?!\s*:)/, 'rule "The message": condition'],
  [/^allow\b/, "allow create, read: role, other own"],
  [/^no\b(?!\s*:)/, "no overlap (start, end) per field unless condition"],
  [/^event\b(?!\s*:)/, "event Name on create"],
  [/^(primary|unique|index)\b(?!\s*:)/, "unique (field, other)"],
  [/^function\b/, "function name(parameter: type): type = expression"],
  [/^import\b/, 'import "other.mill"'],
  [/^sign\b/, "sign up as role"],
  [/^roles\b/, "roles first, second"],
  [/->/, "from -> to by role when condition"],
  [/^[^{}]+$/, "name: type modifiers"],
];

/** The parser stops at an error, so that line is blanked and the text is parsed again, to find the others. */
export function syntaxErrors(source: Source, first: ParseError): Diagnostic[] {
  const lines = source.text.split("\n");
  const found: Diagnostic[] = [];
  for (let error: ParseError | undefined = first; error && found.length < MAX_ERRORS; ) {
    const line = lines[error.line - 1] ?? "";
    const form = FORMS.find(([pattern]) => pattern.test(line.trim()))?.[1];
    found.push({
      ...problems.syntax(plainly(error.message), form),
      ...placeAt(source, error.line, error.column),
    });
    // Without its braces, the rest of the text would mean something else.
    if (error.code !== "syntax" || /^\s*$|[{}]|\/\*/.test(line)) break;
    lines[error.line - 1] = "";
    const again = parseMill(lines.join("\n"), "file");
    error = again.ok ? undefined : again.error;
  }
  return found;
}

/** Any keyword can be a name, so a list of the tokens that were expected is mostly noise. */
export function plainly(message: string): string {
  return message
    .replace(/^Expected .* or one of \d+ others, found /, "Did not expect ")
    .replace("the end of the input.", 'the end of the text. Is a bracket or a "}" missing?')
    .replace(/"\\n"|NEWLINE/g, "the end of the line")
    .replace("STRING", "a text in quotes")
    .replace("NUMBER", "a number");
}
