import { runInNewContext } from "node:vm";
import { type ATN, LL1Analyzer } from "antlr4ng";
import { findLeftRecursion } from "../left-recursion.ts";
import { AnalysisPipeline, type Grammar, LeftRecursionDetector, SymbolChecks } from "./modules.ts";
import { shortcuts } from "./shortcuts.ts";

const MAX_SECONDS = 60;
const MAX_STEPS_PER_DECISION = 500_000;

/** Runs ANTLR's analysis, and throws if it gets out of hand. Only generated code needs each decision's look-ahead. */
export function boundAnalysis<Result>(run: () => Result, { lookAhead = true } = {}): Result {
  const restorers = [
    replace(LL1Analyzer.prototype, "doLook", limitedLook()),
    replace(LeftRecursionDetector.prototype, "check", checkLeftRecursion),
    replace(SymbolChecks.prototype, "checkForAttributeConflicts", checkAttributesIfAny()),
    ...shortcuts().map((shortcut) => replace(...shortcut)),
    ...(lookAhead ? [] : [replace(AnalysisPipeline.prototype, "processParser", () => {})]),
  ];
  try {
    // A script's timeout is the only thing that can stop any other synchronous code.
    return runInNewContext("run()", { run }, { timeout: MAX_SECONDS * 1000 });
  } catch (error) {
    if (Object(error).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new Error(`it took longer than the limit of ${MAX_SECONDS} s`);
  } finally {
    for (const restore of restorers) restore();
  }
}

/** ANTLR makes the instances itself, so only their class can be reached. It is put back before anything else runs. */
function replace(prototype: object, name: string, method: unknown): () => void {
  const original = Reflect.get(prototype, name);
  Reflect.set(prototype, name, method);
  return () => Reflect.set(prototype, name, original);
}

/** Look-ahead follows every chain of rules to a first token, which can be exponential in time and in memory. */
function limitedLook() {
  const look = Reflect.get(LL1Analyzer.prototype, "doLook");
  let analyser: object | undefined;
  let steps = 0;
  return function (this: object, ...args: unknown[]): void {
    if (analyser !== this) [analyser, steps] = [this, 0];
    if (++steps > MAX_STEPS_PER_DECISION) throw new Error("a rule can begin in too many ways");
    look.apply(this, args);
  };
}

/** ANTLR copies every rule's name three times for each rule, also for one that has nothing to check. */
function checkAttributesIfAny() {
  const check = Reflect.get(SymbolChecks.prototype, "checkForAttributeConflicts");
  return function (this: object, rule: Parameters<typeof check>[0]): void {
    if (rule.args ?? rule.retvals ?? rule.locals) check.call(this, rule);
  };
}

interface Detector {
  g: Grammar;
  atn: ATN;
  listOfRecursiveCycles: unknown[][];
  leftRecursionCycles(file: string, cycles: unknown[][]): void;
}

/** ANTLR's own check is exponential too, and misses what comes after an alternative that can match nothing. */
function checkLeftRecursion(this: Detector): void {
  const cycles = findLeftRecursion(this.atn).map((rules) => rules.map((index) => this.g.getRule(index)));
  this.listOfRecursiveCycles = cycles;
  if (cycles.length > 0) this.leftRecursionCycles(this.g.fileName, cycles);
}
