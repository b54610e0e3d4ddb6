const WORD = String.raw`[\p{L}\p{N}][\p{L}\p{N}+#./-]*`;
const NAME = `(${WORD}(?: ${WORD}){0,2}?)`;
const LEAD = "(?:(?:build|make|write|generate|create|give|i need|i want)(?: me)? )?(?:an? |the )?";
const FORMS = [
  `${LEAD}(?:parser|grammar) (?:for|of) (?:the )?${NAME}(?: (?:language|files?|format|syntax|grammar))?`,
  `${LEAD}${NAME} (?:parser|grammar)`,
].map((form) => new RegExp(`^${form}$`, "iu"));

/** The name in a request that is nothing but "a parser for NAME". One that says any more describes its own language. */
export function subjectOf(request: string): string | undefined {
  const text = request.trim().replace(/\s+/g, " ").replace(/[.!]$/, "");
  const name = text.length > 100 ? undefined : FORMS.map((form) => form.exec(text)?.[1]).find(Boolean);
  return name === undefined || /^(an?|my|our|the|some|this|these)\b/i.test(name) ? undefined : name;
}

/** What names are compared by: `C++` and `cpp`, or `SQLiteParser.g4` and `SQLite`, have the same key. */
export function keyOf(name: string): string {
  const stem = name.replace(/\.(g4|[ae]?bnf)$/i, "").replace(/(?<=.)_?(Parser|Lexer|Grammar)$/i, "");
  return stem
    .toLowerCase()
    .replaceAll("+", "p")
    .replaceAll("#", "sharp")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** 2 if a file is named for the subject, 1 if for a version of it or if its folder is, else 0. */
export function likeness(subject: string, path: string): number {
  const [file = "", folder = ""] = path.split("/").reverse();
  const wanted = keyOf(subject);
  if (keyOf(file) === wanted) return 2;
  return [file, folder].some((name) => keyOf(name).replace(/v?\d+$/, "") === wanted || keyOf(name) === wanted)
    ? 1
    : 0;
}
