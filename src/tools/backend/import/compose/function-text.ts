const indentOf = (line: string): number => line.search(/\S|$/);

/** One function of a file in any usual language, with the comments above it. It goes by indentation. */
export function functionText(file: string, path: string): string | undefined {
  let lines = file.split("\n");
  for (const name of path.split(".")) {
    const word = `(?<![\\w$.])${name.replaceAll("$", "\\$")}(?![\\w$])`;
    const declarations = [
      `^\\s*(\\w+ )*(def|function\\*?|fn|fun|func( \\(.*?\\))?|sub|class|const|let|var) +(self\\.)?${word}`,
      `^\\s*(?!(return|await|new|throw|else)\\b)([\\w<>[\\],*&?]+ +)*${word}\\s*\\([^;]*$`,
    ].map((pattern) => new RegExp(pattern));
    const start = declarations
      .map((form) => lines.findIndex((line) => line.length < 1000 && form.test(line)))
      .find((index) => index >= 0);
    if (start === undefined) return undefined;
    lines = blockAt(lines, start);
  }
  const indent = Math.min(...lines.filter((line) => line.trim()).map(indentOf));
  return lines
    .map((line) => line.slice(indent))
    .join("\n")
    .trimEnd();
}

function blockAt(lines: string[], start: number): string[] {
  const indent = indentOf(lines[start] ?? "");
  const goesOn = (line: string): boolean =>
    line.trim() === "" ||
    indentOf(line) > indent ||
    (/^\s*([{})\]]|end\b)/.test(line) && indentOf(line) === indent);
  const end = lines.findIndex((line, index) => index > start && !goesOn(line));
  let first = start;
  while (/^\s*(#|\/\/|\/?\*|@)/.test(lines[first - 1] ?? "")) first--;
  return lines.slice(first, end < 0 ? undefined : end);
}
