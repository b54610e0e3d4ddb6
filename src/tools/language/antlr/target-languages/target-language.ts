/** One of ANTLR's target languages, and what a grammar's names must avoid in it. */
export interface TargetLanguage {
  /** As ANTLR calls it. */
  name: string;
  /** Rules, labels of alternatives and modes with these names would break the generated code. */
  reserved: ReadonlySet<string>;
  /** So would grammars with these. */
  reservedForGrammars: ReadonlySet<string>;
  /** Whole families of names that are reserved too. It must match nothing that ends with `_`. */
  reservedFamilies?: RegExp;
  /**
   * Every identifier that generated code makes from a name. None may be reserved, or made from another name too.
   * Without it, the language takes any word for a member, and only `reserved` matters.
   */
  identifiersOf?(name: string, role: Role): string[];
  /** Whether a class is visible to other packages only if it begins with a capital. */
  exportsByCapital?: boolean;
  /** Any text as a string literal. */
  quote(text: string): string;
}

/** A mode, a channel and a fragment count as tokens. A `field` is the label of an element, as in `left=sum`. */
export type Role = "rule" | "token" | "alternative" | "field";

/** `rule` gives `Rule`, as in ANTLR's `RuleContext` and `visitRule`. */
export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function wordsIn(...lists: string[]): Set<string> {
  return new Set(lists.flatMap((list) => list.trim().split(/\s+/)));
}
