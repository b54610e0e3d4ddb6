/** Each is far above what published grammars need. docs/grammars.md lists them. */
export const LIMITS = {
  characters: 2_000_000,
  rules: 5_000,
  /** Brackets within brackets, in one rule. */
  nesting: 50,
  /** Rules that use rules that use rules, without coming back. */
  chain: 500,
  repeatCount: 10_000,
  /** The parts of one rule, as written or as rewritten. */
  ruleSize: 20_000,
  /** States of the automaton that compares tokens or works out an exception. */
  states: 20_000,
  errors: 100,
} as const;
