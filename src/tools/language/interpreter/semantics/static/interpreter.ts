import type { Node } from "../../ast/static/node.ts";
import { Checker, type Pass } from "./checker.ts";
import { defaultRunLimits, type Problem, problemOf, type RunLimits } from "./problem.ts";
import { type HandlerMap, type Machine, Runner } from "./runner.ts";
import { Scope } from "./scope.ts";
import { type Bindings, fromHost, toHost, type Value } from "./values.ts";

/** What a semantics module exports. */
export interface Semantics {
  run: object;
  check?: object;
  domain?: object;
}

export interface RunOptions {
  /** All that a program can reach outside itself. */
  bindings?: Bindings;
  limits?: Partial<RunLimits>;
  /** Called with each line of output as it is written. */
  onPrint?(line: string): void;
}

/** `output` has the lines that were printed, also before a failure. */
export type RunResult = { output: string[] } & (
  | { ok: true; value: unknown }
  | { ok: false; problems: Problem[] }
);

/** Checks and runs trees. What one defines at its top, the next can use, unless it failed. */
export class Interpreter {
  readonly #semantics: Semantics;
  readonly #limits: RunLimits;
  readonly #onPrint: RunOptions["onPrint"];
  readonly #globals: Scope;
  /** What each pass of checks knows of the global names. */
  #known: Record<"meaning" | "domain", Map<string, Value>>;
  #machine: Machine | undefined;
  /** Forgets the names of a run that has not ended well. The next run calls it, since no `catch` sees a timeout. */
  #undo: (() => void) | undefined;

  constructor(semantics: Semantics, { bindings = {}, limits, onPrint }: RunOptions = {}) {
    this.#semantics = semantics;
    const given = Object.entries(limits ?? {}).filter(([, limit]) => limit !== undefined);
    this.#limits = { ...defaultRunLimits, ...Object.fromEntries(given) };
    this.#onPrint = onPrint;
    const bound = fromHost(bindings) as Map<string, Value>;
    this.#globals = new Scope(undefined, new Map(bound));
    const names = new Map<string, Value>([...bound.keys()].map((name) => [name, null]));
    this.#known = { meaning: names, domain: names };
  }

  /** The problems of meaning, or if there are none, those of the domain. */
  check(root: Node): Problem[] {
    const known = { meaning: new Map(this.#known.meaning), domain: new Map(this.#known.domain) };
    for (const stage of ["meaning", "domain"] as const) {
      const problems: Problem[] = [];
      const pass: Pass = {
        handlers: handlersOf(this.#semantics[stage === "meaning" ? "check" : stage]),
        node: root,
        report: (message, { $at }) => problems.push({ stage, message, ...$at }),
      };
      try {
        if (pass.handlers.size > 0) new Checker(pass, new Scope(undefined, known[stage])).check(root);
      } catch (thrown) {
        problems.push(problemOf(thrown, pass.node.$at, this.#limits));
      }
      if (problems.length > 0) return problems.sort((a, b) => a.line - b.line || a.column - b.column);
    }
    this.#known = known;
    return [];
  }

  /** Checks a tree, and runs it if nothing is wrong. The lines go into `output`. */
  run(root: Node, output: string[] = []): RunResult {
    this.#undo?.();
    const { names } = this.#globals;
    const [known, before] = [this.#known, [...names]];
    this.#undo = () => {
      this.#known = known;
      names.clear();
      for (const [name, value] of before) names.set(name, value);
    };
    const problems = this.check(root);
    if (problems.length > 0) return { ok: false, problems, output };
    const print = (text: string): void => {
      for (const line of text.split("\n")) {
        output.push(line);
        this.#onPrint?.(line);
      }
    };
    const fresh = { node: root, steps: 0, calls: 0, printed: 0, blocks: [], print };
    // Functions that an earlier tree defined hold on to the machine.
    const machine = Object.assign(
      this.#machine ?? { handlers: handlersOf<Runner>(this.#semantics.run), limits: this.#limits },
      fresh,
    );
    this.#machine = machine;
    try {
      const value = toHost(new Runner(machine, this.#globals).run(root));
      this.#undo = undefined;
      return { ok: true, value, output };
    } catch (thrown) {
      return { ok: false, problems: [problemOf(thrown, machine.node.$at, this.#limits)], output };
    }
  }
}

function handlersOf<Context>(handlers: object = {}): HandlerMap<Context> {
  return new Map(Object.entries(handlers));
}
