import { charSetRules, reachableRules } from "../../grammar/analysis.ts";
import { withoutDeadRules } from "../../grammar/dead-rules.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { toLoops } from "../../grammar/loops.ts";
import { problems, Refusal } from "../../grammar/problems.ts";
import type { Rules } from "../../grammar/tree.ts";
import { withoutEmptyRepeats } from "../../rewrite/closures.ts";
import { writeOutCounts } from "../../rewrite/counts.ts";
import { workOutExceptions } from "../../rewrite/exceptions.ts";
import { removeLeftRecursion } from "../../rewrite/left-recursion.ts";
import type { RewriteLog } from "../../rewrite/log.ts";
import { mergeRuns } from "../../rewrite/runs.ts";
import { layOutByCharacter } from "./by-character.ts";
import { layOutByToken } from "./by-token.ts";
import type { Layout } from "./layout.ts";

/** Rewrites a grammar until ANTLR accepts it and means the same by it. */
export function layOut({ rules, start, lexicon }: Grammar, log: RewriteLog): Layout {
  const first = rules.get(start);
  const used = reachableRules(rules, [start]);
  const alive = (some: Rules): Rules => {
    const left = withoutDeadRules(some);
    if (!left.has(start)) throw new Refusal(problems.emptyLanguage(start), first?.at);
    return left;
  };
  const forParser = (given: Rules): Rules => {
    const mended = alive(withoutEmptyRepeats(alive(workOutExceptions(given, log)), log));
    const direct = alive(removeLeftRecursion(writeOutCounts(mended, log), start, log));
    const rewritten = alive(withoutEmptyRepeats(direct, log));
    // A rule that a rewrite made unused is dropped. One that was already unused in the source is kept.
    const kept = reachableRules(
      rewritten,
      [...rewritten.keys()].filter(
        (name) => name === start || (rules.has(name) && !used.has(name) && !lexicon),
      ),
    );
    const sets = lexicon ? undefined : charSetRules(rewritten);
    return new Map([...rewritten].filter(([name]) => kept.has(name) || sets?.has(name)));
  };
  if (!lexicon || !first)
    return layOutByCharacter(
      mergeRuns(forParser(toLoops(rules, true, log.of("loop"))), start, log),
      start,
      log,
    );
  const layout = layOutByToken(rules, first, lexicon, log);
  return { ...layout, parser: forParser(layout.parser) };
}
