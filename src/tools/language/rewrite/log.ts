import type { Guess } from "../../../core/blueprint.ts";
import { listed } from "../grammar/problems.ts";

const REWRITES = {
  loop: ["Wrote the recursion as a loop in", "A long list would otherwise nest as deep as it is long."],
  leftRecursion: ["Removed indirect or hidden left recursion from", "ANTLR accepts only the direct kind."],
  precedence: [
    "Earlier alternatives bind tighter, and group to the left, in",
    "The source lets their operators group in any way, and ANTLR builds one tree.",
  ],
  closure: [
    "Made each round of a repeat consume something in",
    "ANTLR refuses a repeat of what can match nothing.",
  ],
  count: ["Wrote out the counted repeats in", "ANTLR has only ?, * and +."],
  exception: ["Worked out the exceptions in", "ANTLR cannot subtract one rule from another."],
  runs: [
    "Kept one of each two repeats that meet, such as white space, in",
    "Either could match the same run, and choosing would take time in the square of its length.",
  ],
  inlined: ["Inlined the characters of", "A rule call for each character is slow."],
  overlap: [
    "Listed the other tokens that can stand for",
    "The same text matches several tokens, and ANTLR's lexer gives it only to the first.",
  ],
  renamed: ["Renamed", "The name is taken, by ANTLR, by a target language or by another rule."],
} as const;

/** Gathers the rewrites, so that each kind is reported once, with the rules that it touched. */
export class RewriteLog {
  private readonly touched = new Map<keyof typeof REWRITES, string[]>();

  add(kind: keyof typeof REWRITES, rule: string): void {
    this.touched.get(kind)?.push(rule) ?? this.touched.set(kind, [rule]);
  }

  /** `add`, for code that knows nothing of the log. */
  of(kind: keyof typeof REWRITES): (rule: string) => void {
    return (rule) => this.add(kind, rule);
  }

  findings(): Guess[] {
    return [...this.touched].map(([kind, rules]) => ({
      summary: `${REWRITES[kind][0]} ${listed(rules)}`,
      reason: `${REWRITES[kind][1]} The language is the same.`,
    }));
  }
}
