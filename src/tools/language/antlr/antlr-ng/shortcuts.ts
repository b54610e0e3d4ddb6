import { IntervalSet } from "antlr4ng";
import { CommonTree, LexerATNFactory } from "./modules.ts";

type Method = (this: object, ...args: unknown[]) => unknown;

/** Faster versions of methods in which antlr-ng spends much of its time, as `[prototype, name, method]`. */
export function shortcuts(): [object, string, unknown][] {
  return [
    // Only the log reads it, and that is thrown away.
    [CommonTree.prototype, "toStringTree", () => ""],
    [LexerATNFactory.prototype, "checkRangeAndAddToSet", addRangeAtOnce()],
  ];
}

/** ANTLR looks for a collision by asking the set about each of what may be a million characters. */
function addRangeAtOnce(): Method {
  const add = Reflect.get(LexerATNFactory.prototype, "checkRangeAndAddToSet") as Method;
  return function (...args) {
    const [root, ast, set, first, last, ignoresCase, before] = args as [
      unknown,
      unknown,
      IntervalSet,
      number,
      number,
      boolean,
      { collision: boolean } | null,
    ];
    const isFree =
      args.length === 7 &&
      !ignoresCase &&
      !before?.collision &&
      set.and(IntervalSet.of(first, last)).length === 0;
    if (!isFree) return add.apply(this, args);
    // It does not look for a second collision.
    const status = add.call(this, root, ast, set, first, last, false, { ...before, collision: true });
    return { ...(status as object), collision: false };
  };
}
