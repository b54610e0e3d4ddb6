export type Severity = "error" | "warning" | "info";

/** Something wrong with, or worth knowing about, an input or a spec. */
export interface Diagnostic {
  /** Stable and searchable, as `area/what-is-wrong`. */
  code: string;
  severity: Severity;
  message: string;
  file?: string;
  /** From 1. */
  line?: number;
  /** From 1, in code points. */
  column?: number;
  /** The text of that line, so that it can be shown without the file. */
  excerpt?: string;
  /** What to do about it. */
  hint?: string;
}

export type Place = Pick<Diagnostic, "file" | "line" | "column" | "excerpt">;

interface CatalogueEntry {
  severity: Severity;
  message: (...args: never[]) => string;
  hint?: string | ((...args: never[]) => string | undefined);
}

type Catalogue<Entries extends Record<string, CatalogueEntry>> = {
  [Name in keyof Entries]: (...args: Parameters<Entries[Name]["message"]>) => Diagnostic;
};

/**
 * One area's diagnostics, as typed functions. The entry `undefinedRule` of the area `grammar` has the code
 * `grammar/undefined-rule`. Add the place by spreading: `{ ...problems.undefinedRule(name), ...place }`.
 */
export function defineDiagnostics<Entries extends Record<string, CatalogueEntry>>(
  area: string,
  entries: Entries,
): Catalogue<Entries> {
  const makers = Object.entries(entries).map(([name, { severity, message, hint }]) => {
    const code = `${area}/${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    const make = (...args: never[]): Diagnostic => {
      const advice = typeof hint === "function" ? hint(...args) : hint;
      return { code, severity, message: message(...args), ...(advice ? { hint: advice } : {}) };
    };
    return [name, make];
  });
  return Object.fromEntries(makers);
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}

/** `file:line:column`, or as much of it as is known. */
export function formatPlace({ file, line, column }: Place): string {
  return [file, line, line === undefined ? undefined : column].filter((part) => part !== undefined).join(":");
}

/** One line of plain text, for an error's message or a prompt. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const place = formatPlace(diagnostic);
  const hint = diagnostic.hint ? ` ${diagnostic.hint}` : "";
  return `${place ? `${place}: ` : ""}${diagnostic.message}${hint} [${diagnostic.code}]`;
}
