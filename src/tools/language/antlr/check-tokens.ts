import { type ATN, type ATNState, CharStream, type Lexer, RuleStopState, RuleTransition } from "antlr4ng";
import type { Report } from "../../../core/blueprint.ts";
import { type Linked, placeIn } from "./link.ts";
import { problems } from "./problems.ts";

const MAX_STEPS = 2000;

/** Reports tokens that the parser waits for, such as keywords, whose every text is taken by an earlier rule. */
export function checkTokens(
  createLexer: (input: CharStream) => Lexer,
  parser: ATN,
  linked: Linked,
  report: Report,
): void {
  const labels = parser.states.flatMap(
    (state) => state?.transitions.flatMap(({ label }) => label?.toArray() ?? []) ?? [],
  );
  const used = new Set(labels);
  const { atn, ruleNames } = createLexer(CharStream.fromString(""));
  atn.modeToStartState.forEach((modeStart, mode) => {
    // While the earlier rules have few texts, as keywords do, comparing those is far quicker than running the lexer.
    let earlier: Set<string> | undefined = new Set();
    for (const { target } of modeStart?.transitions ?? []) {
      const name = ruleNames[target.ruleIndex] ?? "";
      const rule = linked.rules.get(name);
      const type = atn.ruleToTokenType[target.ruleIndex] ?? 0;
      const texts = fewTextsOf(target);
      const isFirst = texts?.some((text) => earlier?.has(text.toLowerCase()) === false);
      if (!texts) earlier = undefined;
      for (const text of texts ?? []) earlier?.add(text.toLowerCase());
      if (!texts || isFirst || !rule || !used.has(type)) continue;
      let winner: number | undefined;
      const shadowed = texts.every((text) => {
        const lexer = createLexer(CharStream.fromString(text));
        // The lexer's commands must not run: only the choice of a rule matters.
        lexer.popMode = () => 0;
        winner = lexer.interpreter.match(lexer.inputStream, mode);
        return winner !== type;
      });
      const by = shadowed && ruleOfType(atn, ruleNames, winner);
      if (by) report({ ...problems.shadowedToken(name, by), ...placeIn(linked.files, rule.token) });
    }
  });
}

function ruleOfType(atn: ATN, ruleNames: string[], type: number | undefined): string | undefined {
  const name = type ? ruleNames[atn.ruleToTokenType.indexOf(type)] : undefined;
  return name?.startsWith("T__") ? "a literal in a parser rule" : name && `"${name}"`;
}

/** The texts that a token rule matches, unless they are many. Of a letter in both cases, one is taken. */
function fewTextsOf(start: ATNState): string[] | undefined {
  const texts: string[] = [];
  const open = [{ state: start, text: "", returns: [] as ATNState[] }];
  for (let steps = 0, next = open.pop(); next; next = open.pop()) {
    if (steps++ > MAX_STEPS) return undefined;
    const { state, text, returns } = next;
    if (state instanceof RuleStopState) {
      const [caller, ...outer] = returns;
      if (caller) open.push({ state: caller, text, returns: outer });
      else texts.push(text);
      continue;
    }
    for (const transition of state.transitions) {
      const { target, label } = transition;
      if (transition instanceof RuleTransition) {
        open.push({ state: target, text, returns: [transition.followState, ...returns] });
      } else if (transition.isEpsilon) open.push({ state: target, text, returns });
      else if (!label || label.length > 64 || label.minElement < 0) return undefined;
      else if (!transition.matches(label.minElement, 0, 0x10ffff)) return undefined;
      else {
        const letters = label.toArray().map((code) => String.fromCodePoint(code));
        const bothCases = letters.length === 2 && letters[0]?.toLowerCase() === letters[1];
        for (const letter of bothCases ? letters.slice(1) : letters) {
          open.push({ state: target, text: text + letter, returns });
        }
      }
    }
  }
  return texts;
}
