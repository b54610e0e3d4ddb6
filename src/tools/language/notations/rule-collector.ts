import type { Report } from "../../../core/blueprint.ts";
import type { Source } from "../../../core/source.ts";
import { LIMITS } from "../grammar/limits.ts";
import { located, problems, Refusal } from "../grammar/problems.ts";
import { EMPTY, type Expr, type Rule } from "../grammar/tree.ts";

const MAX_SKIP_WARNINGS = 10;

/** Collects a file's rules, with what stands around them: comments, prose and rules that cannot be read. */
export class RuleCollector {
  private readonly rules: Rule[] = [];
  private readonly failures = new Map<Rule, Refusal>();
  private readonly skipped: { offset: number; lines: number }[] = [];
  private comments: string[] = [];
  private skipping = false;
  private readonly source: Source;

  constructor(source: Source) {
    this.source = source;
  }

  comment(lines: string[]): void {
    for (const line of lines) this.comments.push(line);
  }

  blankLine(): void {
    if (this.comments.at(-1)) this.comments.push("");
  }

  skipLine(offset: number): void {
    const last = this.skipped.at(-1);
    if (this.skipping && last) last.lines++;
    else this.skipped.push({ offset, lines: 1 });
    this.skipping = true;
  }

  /** Adds a rule. If `read` refuses, the rule still counts as defined, so that one mistake gives one error. */
  rule(name: string, offset: number, read: (rule: Rule) => Expr): void {
    const at = { source: this.source, offset };
    if (this.rules.length >= LIMITS.rules)
      throw new Refusal(problems.limit("Too many rules", LIMITS.rules), at);
    const rule: Rule = { name, at, body: EMPTY, comments: this.comments, notes: [] };
    this.rules.push(rule);
    this.comments = [];
    this.skipping = false;
    try {
      rule.body = read(rule);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.failures.set(rule, error);
      rule.broken = true;
    }
  }

  /** In a document, what only looks like a rule (`x = 5 in this case`) is prose, unless `isNeeded`. */
  finish(report: Report, isDocument: boolean, isNeeded: (rule: Rule, all: Rule[]) => boolean): Rule[] {
    const prose = new Set<Rule>();
    for (const [rule, { diagnostic, at }] of [...this.failures].slice(0, LIMITS.errors + 1)) {
      const isProse = isDocument && !isNeeded(rule, this.rules);
      if (isProse) prose.add(rule);
      report(
        located(
          isProse ? problems.damage(`Skipped "${rule.name}", which does not read as a rule.`) : diagnostic,
          at,
        ),
      );
    }
    if (this.rules.length > 0) {
      const runs = this.skipped.slice(0, isDocument ? 1 : MAX_SKIP_WARNINGS);
      const rest = this.skipped.slice(runs.length).reduce((sum, { lines }) => sum + lines, 0);
      runs.forEach(({ offset, lines }, index) => {
        const warning = problems.skippedText(lines);
        if (rest > 0 && index === runs.length - 1) warning.message += ` So were ${rest} more, further down.`;
        report(located(warning, { source: this.source, offset }));
      });
    }
    for (const text of this.comments) if (text) this.rules.at(-1)?.notes.push({ text, option: -1 });
    return this.rules.filter((rule) => !prose.has(rule));
  }
}

/** The lines of a comment, without its marks. */
export function commentLines(comment: string): string[] {
  const inner = /^[(/]\*/.test(comment)
    ? comment.slice(2, -2)
    : comment.replace(/^(?:;+|#+|!!|\/\/+|--+)/, "");
  const lines = inner.split("\n").map((line) => line.replace(/^\s*\*+(?:\s|$)/, "").trim());
  return lines.filter((line, at) => line !== "" || (at > 0 && at < lines.length - 1));
}
