import { childrenOf, isNode, type Node } from "../../ast/static/node.ts";
import type { HandlerMap } from "./runner.ts";
import { Scope } from "./scope.ts";
import type { Value } from "./values.ts";

/** What the checkers of one pass share. */
export interface Pass {
  handlers: HandlerMap<Checker>;
  /** The node that is being checked. */
  node: Node;
  report(message: string, node: Node): void;
}

/** The `$` of the functions in `check` and `domain`. Its scopes hold what is known of a name, such as its type. */
export class Checker {
  readonly #pass: Pass;
  readonly #scope: Scope;

  constructor(pass: Pass, scope: Scope) {
    this.#pass = pass;
    this.#scope = scope;
  }

  /** Checks a node or a list, and gives what its function gave. A node with no function has its children checked. */
  check(nodes: Node | readonly Node[] | undefined): Value {
    let value: Value = null;
    if (!isNode(nodes)) {
      for (const node of nodes ?? []) value = this.check(node);
      return value;
    }
    const pass = this.#pass;
    const outer = pass.node;
    pass.node = nodes;
    const handler = pass.handlers.get(nodes.$type);
    if (handler) value = handler(nodes, this) ?? null;
    else {
      const children = childrenOf(nodes);
      const last = this.check(children);
      value = children.length === 1 ? last : null;
    }
    pass.node = outer;
    return value;
  }

  /** Notes a problem at `node`, which is by default the one being checked, and carries on. */
  report(message: string, node: Node = this.#pass.node): void {
    this.#pass.report(message, node);
  }

  has(name: string): boolean {
    return this.#scope.holding(name) !== undefined;
  }

  /** What was defined for a name. It is null for an unknown name, and for one of the host's. */
  get(name: string): Value {
    return this.#scope.holding(name)?.get(name) ?? null;
  }

  define(name: string, known: Value = null): void {
    this.#scope.names.set(name, known);
  }

  /** A checker for a new scope inside this one. */
  scope(): Checker {
    return new Checker(this.#pass, new Scope(this.#scope));
  }
}
