import {
  type ATNConfigSet,
  BailErrorStrategy,
  IntervalSet,
  type NoViableAltException,
  ParseCancellationException,
  type Parser,
  ParserATNSimulator,
  ParserRuleContext,
  PredictionMode,
  RuleStartState,
  type Token,
  type TokenStream,
} from "antlr4ng";
import { tooDeep } from "./limits.ts";

/** The first token that no sentence of the language has in that place, and the types that some have. */
export interface DeadEnd {
  token: Token;
  expected: number[];
}

export interface AttemptOptions {
  /** SLL is fast and never accepts too much, but only LL's rejections can be believed. */
  mode: "SLL" | "LL";
  depth: number;
  step: () => void;
}

/** Runs `enter` on a new parser, which stops at the first error. */
export function attempt<P extends Parser, Result>(
  parser: P,
  enter: (parser: P) => Result,
  { mode, depth, step }: AttemptOptions,
): { result: Result } | DeadEnd {
  const simulator = new Simulator(parser, depth, step);
  const strategy = new BailAndRemember();
  simulator.predictionMode = PredictionMode[mode];
  parser.interpreter = simulator;
  parser.errorHandler = strategy;
  parser.removeErrorListeners();
  limitDepth(parser, depth, step);
  try {
    return { result: enter(parser) };
  } catch (error) {
    if (!(error instanceof ParseCancellationException)) throw error;
    const here = strategy.deadEnd(parser);
    const ahead = simulator.furthest;
    if (!ahead || ahead.token.tokenIndex < here.token.tokenIndex) return here;
    if (ahead.token !== here.token) return ahead;
    return { token: here.token, expected: [...new Set([...here.expected, ...ahead.expected])] };
  }
}

function limitDepth(parser: Parser, limit: number, step: () => void): void {
  let depth = 0;
  const counted =
    <Args extends unknown[]>(change: 1 | -1, method: (...args: Args) => void) =>
    (...args: Args): void => {
      method.apply(parser, args);
      depth += change;
      if (change < 0) return;
      if (depth > limit) throw tooDeep(limit);
      step();
    };
  parser.enterRule = counted(1, parser.enterRule);
  parser.enterRecursionRule = counted(1, parser.enterRecursionRule);
  const { exitRule } = parser;
  parser.exitRule = counted(-1, () => {
    // A list that has grown keeps room for sixteen more, which would be much of a large tree's memory.
    if (parser.context) Object.assign(parser.context, { children: parser.context.children.slice() });
    exitRule.call(parser);
  });
  parser.unrollRecursionContexts = counted(-1, parser.unrollRecursionContexts);
}

/** By the time a parser fails it has left the loops and options that it could have gone on with. */
class BailAndRemember extends BailErrorStrategy {
  #index = -1;
  #state = -1;
  #context: ParserRuleContext | null = null;

  /** Called before each decision. The first at a token still has every way forward open. */
  override sync(parser: Parser): void {
    if (parser.inputStream.index === this.#index) return;
    this.#index = parser.inputStream.index;
    this.#state = parser.state;
    this.#context = parser.context;
  }

  override recoverInline(parser: Parser): never {
    this.sync(parser);
    throw new ParseCancellationException(new Error("mismatched token"));
  }

  override recover(parser: Parser): never {
    this.recoverInline(parser);
  }

  override reportError(): void {}

  deadEnd(parser: Parser): DeadEnd {
    const expected = parser.atn.getExpectedTokens(this.#state, callersOf(parser, this.#context)).toArray();
    return { token: parser.tokenStream.get(this.#index), expected };
  }
}

/** A context's chain as it was: a left-recursive rule may since have made the context a child of its own next round. */
function callersOf({ atn }: Parser, context: ParserRuleContext | null): ParserRuleContext | null {
  const calls: number[] = [];
  for (let link = context; link; link = link.parent) {
    if (!(atn.states[link.invokingState] instanceof RuleStartState)) calls.push(link.invokingState);
  }
  return calls.reduceRight<ParserRuleContext | null>(
    (parent, call) => new ParserRuleContext(parent, call),
    null,
  );
}

/** Meters prediction, and notes how far it had looked ahead whenever it found no way on. */
class Simulator extends ParserATNSimulator {
  furthest: DeadEnd | undefined;
  readonly #depth: number;
  readonly #step: () => void;
  #reaches = 0;

  constructor(parser: Parser, depth: number, step: () => void) {
    super(parser, parser.atn, parser.interpreter.decisionToDFA, parser.interpreter.sharedContextCache);
    this.#depth = depth;
    this.#step = step;
  }

  /** Prediction nests too, before the parser has entered a rule. Far past the limit, it gives wrong answers. */
  protected override computeReachSet(...args: Parameters<ParserATNSimulator["computeReachSet"]>) {
    const [first] = ++this.#reaches % 1024 === 0 ? args[0] : [];
    let depth = 0;
    for (let context = first?.context; context && !context.isEmpty(); context = context.getParent(0)) {
      if (++depth > this.#depth) throw tooDeep(this.#depth);
    }
    return super.computeReachSet(...args);
  }

  protected override closure_(...args: Parameters<ParserATNSimulator["closure_"]>): void {
    this.#step();
    super.closure_(...args);
  }

  override getExistingTargetState(...args: Parameters<ParserATNSimulator["getExistingTargetState"]>) {
    this.#step();
    return super.getExistingTargetState(...args);
  }

  protected override noViableAlt(
    input: TokenStream,
    context: ParserRuleContext,
    configs: ATNConfigSet,
    start: number,
  ): NoViableAltException {
    const exception = super.noViableAlt(input, context, configs, start);
    if (this.predictionMode !== PredictionMode.SLL && input.index > start)
      this.#retrace(input, context, start);
    return exception;
  }

  /** Prediction ignores who called the rule, so it may look past the error. This walks with the real callers. */
  #retrace(input: TokenStream, context: ParserRuleContext, start: number): void {
    const decision = this.predictionState?.dfa?.atnStartState;
    if (!decision) return;
    const stop = input.index;
    let alive = this.computeStartState(decision, context, true);
    for (input.seek(start); input.index < stop; input.consume()) {
      const next = this.computeReachSet(alive, input.LA(1), true);
      if (!next) break;
      alive = next;
    }
    if (input.index >= (this.furthest?.token.tokenIndex ?? 0)) {
      const expected = new IntervalSet();
      for (const config of alive) expected.addSet(this.atn.nextTokens(config.state));
      this.furthest = { token: input.get(input.index), expected: expected.toArray() };
    }
    input.seek(stop);
  }
}
