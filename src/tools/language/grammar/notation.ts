export const NOTATIONS = ["antlr", "abnf", "bnf", "iso-ebnf", "wirth", "w3c"] as const;
export type Notation = (typeof NOTATIONS)[number];

export const NOTATION_NAMES: Record<Notation, string> = {
  antlr: "ANTLR",
  abnf: "ABNF",
  bnf: "BNF",
  "iso-ebnf": "ISO 14977 EBNF",
  wirth: "Wirth's EBNF",
  w3c: "W3C EBNF",
};
