import { type ATN, type ATNState, RuleStopState, RuleTransition } from "antlr4ng";

/** The groups of rules, by index, that can reach each other without reading anything. */
export function findLeftRecursion(atn: ATN): number[][] {
  const empty = new Set<number>();
  let openers: Set<number>[] = [];
  for (let known = -1; known < empty.size; ) {
    known = empty.size;
    openers = atn.ruleToStartState.map((start) => openersOf(start, empty));
  }
  const reach = openers.map((direct) => {
    const reached = new Set(direct);
    for (const rule of reached) for (const next of openers[rule] ?? []) reached.add(next);
    return reached;
  });
  return reach.flatMap((reached, rule) => {
    const group = [...reached].filter((other) => reach[other]?.has(rule)).sort((a, b) => a - b);
    return group[0] === rule ? [group] : [];
  });
}

/** The rules that a rule can begin with. If it can match nothing, it is added to `empty`. */
function openersOf(start: ATNState | null, empty: Set<number>): Set<number> {
  const openers = new Set<number>();
  const states = new Set(start ? [start] : []);
  for (const state of states) {
    if (state instanceof RuleStopState) {
      empty.add(state.ruleIndex);
      continue;
    }
    for (const transition of state.transitions) {
      if (transition instanceof RuleTransition) {
        openers.add(transition.target.ruleIndex);
        if (empty.has(transition.target.ruleIndex)) states.add(transition.followState);
      } else if (transition.isEpsilon) states.add(transition.target);
    }
  }
  return openers;
}
