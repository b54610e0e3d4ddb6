import {
  type ATN,
  type ATNState,
  CharStream,
  CommonTokenStream,
  RuleStopState,
  RuleTransition,
  type Transition,
} from "antlr4ng";
import type { Interpreters } from "./antlr-ng/interpret.ts";
import { runParser } from "./static/run-parser.ts";
import { tokenise } from "./static/tokenise.ts";

const MAX_SENTENCES = 12;
const WALKS = 40;
/** How many untried transitions one walk takes before it heads for the end of the rule. */
const DETOURS = 12;
const MAX_STEPS = 5000;
const PLAIN = [..."abcxyz123ABC_ "].map((character) => character.charCodeAt(0));

/** Short sentences that take different ways through a grammar, and some near misses, judged by the interpreter. */
export function deriveSentences(
  interpreters: Interpreters,
  entry: string,
): { accept: string[]; reject: string[] } {
  const lexer = interpreters.createLexer(CharStream.fromString(""));
  const parser = interpreters.createParser(new CommonTokenStream(lexer));
  const texts = tokenTexts(interpreters, lexer.atn);
  const walk = createWalker(parser.atn, (transition) =>
    [...texts.keys()].find((type) => transition.matches(type, 1, parser.atn.maxTokenType)),
  );
  const language = { ...interpreters, sourceNames: new Map(), hasCode: false };
  const verdict = (text: string): string => {
    const result = runParser(language, text);
    return result.ok ? "accept" : result.error.code;
  };

  const accept = new Set<string>();
  for (let round = 0; round < WALKS && accept.size < MAX_SENTENCES; round++) {
    const words = walk(parser.ruleNames.indexOf(entry), round && DETOURS)?.map(
      (type) => texts.get(type) ?? "",
    );
    const sentence = words && [words.join(" "), words.join("")].find((text) => verdict(text) === "accept");
    if (sentence !== undefined) accept.add(sentence);
  }
  const misses = [...accept].flatMap((text) => [[...text].slice(0, -1).join(""), `${text}${text}`]);
  const reject = [...new Set(["", "\u0001", ...misses])].filter((text) => verdict(text) === "syntax");
  return { accept: [...accept], reject: reject.slice(0, MAX_SENTENCES) };
}

/** A text for each type of token, if one is found that no other token takes. */
function tokenTexts(interpreters: Interpreters, atn: ATN): Map<number, string> {
  const texts = new Map<number, string>();
  for (const [rule, type] of atn.ruleToTokenType.entries()) {
    for (let variant = 0; type > 0 && variant < 6 && !texts.has(type); variant++) {
      const preferred = [...PLAIN.slice(variant), ...PLAIN];
      const codes = walkerFor(atn, preferred)(rule, variant % 2 === 0 ? 0 : variant);
      const text = String.fromCodePoint(...(codes ?? []));
      const { list } = tokenise(interpreters.createLexer(CharStream.fromString(text)), () => {});
      if (list.length === 2 && list[0]?.type === type) texts.set(type, text);
    }
  }
  return texts;
}

function walkerFor(atn: ATN, preferred: number[]) {
  return createWalker(atn, (transition) =>
    [...preferred, transition.label?.minElement ?? 0, 0x21, 0x7e].find(
      (code) => code >= 0 && transition.matches(code, 0, 0x10ffff),
    ),
  );
}

/**
 * Walks a rule from start to stop, preferring transitions that no earlier walk took, and gives the symbols
 * passed.
 */
function createWalker(atn: ATN, symbolOf: (transition: Transition) => number | undefined) {
  const cost = costsOf(atn);
  const taken = new Set<Transition>();
  return (rule: number, detours: number): number[] | undefined => {
    const symbols: number[] = [];
    const pending = [atn.ruleToStartState[rule] as ATNState];
    for (let steps = 0, state = pending.pop(); state; state = pending.pop()) {
      if (steps++ > MAX_STEPS) return undefined;
      if (state instanceof RuleStopState) continue;
      const ways = state.transitions.filter((way) => cost(way) < Infinity).sort((a, b) => cost(a) - cost(b));
      const fresh = ways.length > 1 && detours > 0 ? ways.findLast((way) => !taken.has(way)) : undefined;
      const way = fresh ?? ways[0];
      if (!way) return undefined;
      if (fresh) detours--;
      taken.add(way);
      if (way instanceof RuleTransition) pending.push(way.followState);
      pending.push(way.target);
      const symbol = way.isEpsilon ? undefined : symbolOf(way);
      if (symbol !== undefined) symbols.push(symbol);
    }
    return symbols;
  };
}

const knownCosts = new WeakMap<ATN, (transition: Transition) => number>();

/** The fewest steps from a transition to the end of its rule. */
function costsOf(atn: ATN): (transition: Transition) => number {
  const known = knownCosts.get(atn);
  if (known) return known;
  const states = atn.states.flatMap((state) => state ?? []).reverse();
  const costs = new Map<ATNState, number>(
    states.flatMap((state) => (state instanceof RuleStopState ? [[state, 0]] : [])),
  );
  const from = (state: ATNState): number => costs.get(state) ?? Infinity;
  const cost = (way: Transition): number =>
    1 + from(way.target) + (way instanceof RuleTransition ? from(way.followState) : 0);
  for (let changed = true; changed; ) {
    changed = false;
    for (const state of states) {
      const least = Math.min(...state.transitions.map(cost));
      if (least >= from(state)) continue;
      costs.set(state, least);
      changed = true;
    }
  }
  knownCosts.set(atn, cost);
  return cost;
}
