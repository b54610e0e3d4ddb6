/** One of ANTLR's target languages, and what a grammar's names must avoid in it. */
export interface Dialect {
  /** As ANTLR calls it. */
  language: string;
  /** Rules, labels of alternatives and modes with these names would break the generated code. */
  reserved: ReadonlySet<string>;
  /** So would grammars with these. */
  reservedForGrammars: ReadonlySet<string>;
}
