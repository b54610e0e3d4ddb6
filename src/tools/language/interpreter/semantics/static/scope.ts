import type { Value } from "./values.ts";

export class Scope {
  readonly names: Map<string, Value>;
  readonly #outer: Scope | undefined;

  constructor(outer?: Scope, names = new Map<string, Value>()) {
    this.#outer = outer;
    this.names = names;
  }

  /** The names of the nearest scope that has `name`. */
  holding(name: string): Map<string, Value> | undefined {
    return this.names.has(name) ? this.names : this.#outer?.holding(name);
  }
}
