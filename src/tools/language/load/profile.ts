import {
  CharStream,
  CommonTokenStream,
  ParserATNSimulator,
  type ParserRuleContext,
  type TokenStream,
} from "antlr4ng";
import type { Prepared } from "./prepare-grammar.ts";

/** What choosing between alternatives took in one rule. */
export interface RuleCost {
  rule: string;
  decisions: number;
  milliseconds: number;
  /** The most tokens that one decision had to look at. */
  lookahead: number;
  /** Decisions that needed the whole call stack, and of those, the ones that had two answers. */
  fullContext: number;
  ambiguous: number;
}

/** Parses an accepted sentence again, from cold, and gives the rules by the time that their decisions took. */
export function profile({ compiled: { interpreters }, sourceNames }: Prepared, sentence: string): RuleCost[] {
  const tokens = new CommonTokenStream(interpreters.createLexer(CharStream.fromString(sentence)));
  tokens.fill();
  const parser = interpreters.createParser(tokens);
  const costs = new Map<string, RuleCost>();
  let current: { cost: RuleCost; start: number } | undefined;

  class Profiler extends ParserATNSimulator {
    override adaptivePredict(
      input: TokenStream,
      decision: number,
      context: ParserRuleContext | null,
    ): number {
      const generated = parser.ruleNames[this.atn.getDecisionState(decision)?.ruleIndex ?? 0] ?? "";
      const rule = sourceNames.get(generated) ?? generated;
      const cost = costs.get(rule) ?? {
        rule,
        decisions: 0,
        milliseconds: 0,
        lookahead: 1,
        fullContext: 0,
        ambiguous: 0,
      };
      costs.set(rule, cost);
      current = { cost, start: input.index };
      const started = performance.now();
      const alternative = super.adaptivePredict(input, decision, context);
      cost.milliseconds += performance.now() - started;
      cost.decisions++;
      return alternative;
    }

    override getExistingTargetState(...args: Parameters<ParserATNSimulator["getExistingTargetState"]>) {
      if (current)
        current.cost.lookahead = Math.max(current.cost.lookahead, tokens.index - current.start + 1);
      return super.getExistingTargetState(...args);
    }

    protected override reportAttemptingFullContext(): void {
      if (current) current.cost.fullContext++;
    }

    protected override reportAmbiguity(): void {
      if (current) current.cost.ambiguous++;
    }
  }

  parser.interpreter = new Profiler(parser, parser.atn, parser.interpreter.decisionToDFA);
  parser.interpreter.clearDFA();
  parser.removeErrorListeners();
  interpreters.enter(parser);
  return [...costs.values()].sort((a, b) => b.milliseconds - a.milliseconds);
}
