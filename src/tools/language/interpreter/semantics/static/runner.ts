import { childrenOf, isNode, type Node } from "../../ast/static/node.ts";
import { Failure, type RunLimits, tooLarge } from "./problem.ts";
import { Scope } from "./scope.ts";
import { type Callable, show, sortOf, type Value } from "./values.ts";

/** One function for each type of node. */
export type Handlers<Nodes, Context> = {
  // biome-ignore lint/suspicious/noConfusingVoidType: a statement's function has no return.
  [Type in keyof Nodes]?: (node: Nodes[Type], $: Context) => Value | undefined | void;
};

export type HandlerMap<Context> = Map<string, (node: Node, $: Context) => Value | undefined>;

/** What the runners of one run share. */
export interface Machine {
  handlers: HandlerMap<Runner>;
  limits: RunLimits;
  print(line: string): void;
  /** The node that is being run. */
  node: Node;
  steps: number;
  calls: number;
  printed: number;
  /** The labels of the blocks that can be left from here. */
  blocks: string[];
}

/** Not an `Error`: leaving is ordinary, and a stack trace would be most of its cost. */
class Leaving {
  readonly label: string;
  readonly value: Value;

  constructor(label: string, value: Value) {
    this.label = label;
    this.value = value;
  }
}

/** The `$` of the functions in `run`: a scope, and all that a program can do. */
export class Runner {
  readonly #machine: Machine;
  readonly #scope: Scope;

  constructor(machine: Machine, scope: Scope) {
    this.#machine = machine;
    this.#scope = scope;
  }

  /** The value of a node. A list is run in order and gives its last value, and an absent node gives null. */
  run(nodes: Node | readonly Node[] | undefined): Value {
    const machine = this.#machine;
    const { limits, node: outer } = machine;
    if (++machine.steps > limits.steps)
      throw new Failure("limit", `The program took more than the limit of ${limits.steps} steps.`, outer.$at);
    let value: Value = null;
    if (!isNode(nodes)) {
      for (const node of nodes ?? []) value = this.run(node);
      return value;
    }
    machine.node = nodes;
    const handler = machine.handlers.get(nodes.$type);
    value = handler ? (handler(nodes, this) ?? null) : this.run(onlyField(nodes));
    if ((typeof value === "string" || Array.isArray(value)) && value.length > limits.size)
      throw tooLarge(limits, nodes.$at);
    machine.node = outer;
    return value;
  }

  /** Runs a node that must give a number. */
  number(node: Node): number {
    const value = this.run(node);
    return typeof value === "number" ? value : this.fail(`Expected a number, found ${sortOf(value)}.`, node);
  }

  /** Runs a node that must give true or false. */
  boolean(node: Node): boolean {
    const value = this.run(node);
    return typeof value === "boolean"
      ? value
      : this.fail(`Expected true or false, found ${sortOf(value)}.`, node);
  }

  /** Writes a line of output, with a space between the values. */
  print(...values: Value[]): void {
    const machine = this.#machine;
    const line = values.map((value) => this.show(value)).join(" ");
    machine.printed += line.length + 1;
    if (machine.printed > machine.limits.size) throw tooLarge(machine.limits, machine.node.$at);
    machine.print(line);
  }

  /** A value as `print` writes it. */
  show(value: Value): string {
    return show(value, this.#machine.limits.size);
  }

  /** Ends the program with an error at `node`, which is by default the one being run. */
  fail(message: string, node: Node = this.#machine.node): never {
    throw new Failure("run", message, node.$at);
  }

  has(name: string): boolean {
    return this.#scope.holding(name) !== undefined;
  }

  /** The value of a name in this scope, an outer one or the host's bindings. It fails if there is none. */
  get(name: string): Value {
    return this.#holding(name).get(name) ?? null;
  }

  /** Gives a name a value in this scope. */
  define(name: string, value: Value): void {
    this.#scope.names.set(name, value);
  }

  /** Changes a name in the nearest scope that has it. It fails if there is none. */
  set(name: string, value: Value): void {
    this.#holding(name).set(name, value);
  }

  /** A runner for a new scope inside this one. */
  scope(): Runner {
    return new Runner(this.#machine, new Scope(this.#scope));
  }

  /** A closure over this scope. `leave("return", value)` ends a call of it. */
  function(parameters: readonly string[], body: Node | readonly Node[]): Callable {
    return (...values) => {
      if (values.length !== parameters.length)
        this.fail(
          `Expected ${parameters.length} argument${parameters.length === 1 ? "" : "s"}, found ${values.length}.`,
        );
      const inner = this.scope();
      for (const [index, name] of parameters.entries()) inner.define(name, values[index] ?? null);
      return this.#within(["return"], () => inner.run(body));
    };
  }

  call(callee: Value, values: readonly Value[]): Value {
    if (typeof callee !== "function") return this.fail(`Expected a function, found ${sortOf(callee)}.`);
    const machine = this.#machine;
    const { calls } = machine.limits;
    if (machine.calls >= calls)
      throw new Failure(
        "limit",
        `The program went past the limit of ${calls} calls within calls.`,
        machine.node.$at,
      );
    machine.calls++;
    try {
      return callee(...values);
    } finally {
      machine.calls--;
    }
  }

  /** Does `body`, unless `leave` with this label ends it sooner. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a loop's body has no return.
  block(label: string, body: () => Value | undefined | void): Value {
    return this.#within([...this.#machine.blocks, label], () => body() ?? null);
  }

  /** Ends the nearest `block` with this label, which then gives `value`. */
  leave(label: string, value: Value = null): never {
    if (!this.#machine.blocks.includes(label)) this.fail(`There is nothing to ${label} from here.`);
    throw new Leaving(label, value);
  }

  #within(blocks: string[], body: () => Value): Value {
    const machine = this.#machine;
    const { node, blocks: outer } = machine;
    machine.blocks = blocks;
    try {
      return body();
    } catch (thrown) {
      if (!(thrown instanceof Leaving && thrown.label === blocks.at(-1))) throw thrown;
      machine.node = node;
      return thrown.value;
    } finally {
      machine.blocks = outer;
    }
  }

  #holding(name: string): Map<string, Value> {
    return this.#scope.holding(name) ?? this.fail(`"${name}" is not defined.`);
  }
}

/** A node that only holds other nodes, such as a block or parentheses, needs no function. */
function onlyField(node: Node): Node[] {
  const fields = Object.entries(node).filter(([name]) => !name.startsWith("$"));
  if (fields.length > 1 || !fields.flatMap(([, value]) => value).every(isNode))
    throw new Error(`"run" has no function for the node ${node.$type}.`);
  return childrenOf(node);
}
