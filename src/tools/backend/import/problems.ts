import { count } from "../../../core/count.ts";
import { defineDiagnostics } from "../../../core/diagnostic.ts";

const [error, warning, info] = ["error", "warning", "info"] as const;
const MAX_NAMED = 12;

function some(names: string[]): string {
  const more = names.length - MAX_NAMED;
  return names.slice(0, MAX_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

export const problems = defineDiagnostics("import", {
  syntax: { severity: error, message: (what: string) => `${what}.` },
  unexpected: {
    severity: error,
    message: (word: string, where: string, _hint?: string) => `${word} is not expected ${where}.`,
    hint: (_word: string, _where: string, hint = "Is a comma missing before it, or a word misspelt?") => hint,
  },
  misspelt: {
    severity: error,
    message: (word: string, _meant: string) => `"${word}" is not understood here.`,
    hint: (_word: string, meant: string) => `Did you mean "${meant}"?`,
  },
  nothingToImport: { severity: error, message: (what: string) => `It declares no ${what}.` },
  tooLarge: {
    severity: error,
    message: (what: string, most: number) => `There are more than ${count(most, what)}.`,
    hint: "Import a part of the schema.",
  },
  mixedFormats: {
    severity: info,
    message: (format: string, names: string[]) => `Only the ${format} is imported, and not ${some(names)}.`,
  },
  badReference: { severity: error, message: (reference: string, why: string) => `${reference} ${why}.` },
  leftOut: {
    severity: warning,
    message: (what: string, why = "a spec cannot say it") => `${what} is left out: ${why}.`,
  },
  changed: { severity: warning, message: (what: string, how: string) => `${what} ${how}.` },
  brokenCycle: {
    severity: warning,
    message: (column: string, cycle: string[]) =>
      `${column} is made optional, because a cycle of required references (${cycle.join(" → ")}) lets no first row be saved.`,
  },
  noKey: {
    severity: warning,
    message: (table: string, key: string) => `${table} has no primary key, so ${key}.`,
  },
  secret: {
    severity: info,
    message: (columns: string[]) =>
      `These look like passwords or tokens, so they can be written and are never returned: ${some(columns)}.`,
    hint: 'To have one returned, take "secret" off its line. Values are stored as they are sent, not hashed.',
  },
  adminOnly: {
    severity: info,
    message: () => "Only an admin may use the imported entities. Each has createdAt and updatedAt.",
    hint: 'To open one, change its "allow" line in the .mill file.',
  },
  passedOver: {
    severity: info,
    message: (what: string, names: string[]) => `Passed over, as ${what}: ${some(names)}.`,
  },
  adapted: { severity: info, message: (how: string, names: string[]) => `${how}: ${some(names)}.` },
});
