import type { Random } from "../../../core/random.ts";
import { isTerminal } from "../grammar/grammar.ts";
import type { Part } from "./graph.ts";
import { randomCharacter } from "./random.ts";

/** A sentence's tokens, or its characters, and the alternatives that were chosen to make it. */
export interface Derivation {
  words: string[];
  taken: Set<Part>;
}

const MAX_LENGTH = 2000;

/** Makes sentences that go through a given part of a grammar, and through as much else that is new as they can. */
export class Generator {
  /** Each alternative, and the inside of each option and repeat, that the start rule leads to. */
  readonly turnings: Part[] = [];
  private readonly parents = new Map<Part, Part | undefined>();
  /** The size of the smallest derivation. */
  private readonly costs = new Map<Part, number>();
  private readonly root: Part;
  private readonly tokens: ReadonlySet<string> | undefined;
  private readonly random: Random;

  constructor(root: Part, tokens: ReadonlySet<string> | undefined, random: Random) {
    [this.root, this.tokens, this.random] = [root, tokens, random];
    const users = new Map<Part, Part[]>();
    this.parents.set(root, undefined);
    for (const part of this.parents.keys()) {
      const { expr } = part;
      for (const child of expr.type === "except" ? part.parts.slice(0, 1) : part.parts) {
        users.get(child)?.push(part) ?? users.set(child, [part]);
        if (this.parents.has(child)) continue;
        this.parents.set(child, part);
        const isWholeRule = expr.type === "ref" && child.expr.type !== "alt";
        if (isWholeRule || expr.type === "alt" || (expr.type === "repeat" && expr.min === 0))
          this.turnings.push(child);
      }
    }
    const pending = new Set([...this.parents.keys()].reverse());
    for (const part of pending) {
      pending.delete(part);
      const cost = 1 + this.costOfChildren(part);
      if (cost >= this.costOf(part)) continue;
      this.costs.set(part, cost);
      for (const user of users.get(part) ?? []) pending.add(user);
    }
  }

  /** Up to `detours` choices go to what is not `covered`, or at random if `wander`. Undefined if it gets too long. */
  through(
    target: Part,
    covered: ReadonlySet<Part>,
    detours: number,
    wander: boolean,
  ): Derivation | undefined {
    const path = new Map<Part, Part>();
    for (
      let part = target, parent = this.parents.get(part);
      parent;
      [part, parent] = [parent, this.parents.get(parent)]
    ) {
      path.set(parent, part);
    }
    const words: string[] = [];
    const taken = new Set<Part>();
    let left = detours;
    const isNew = (part: Part) => !covered.has(part) && !taken.has(part) && this.costOf(part) < MAX_LENGTH;
    const stack = [{ part: this.root, onPath: true, inToken: false }];
    for (let steps = 0, top = stack.pop(); top; top = stack.pop()) {
      if (steps++ > MAX_LENGTH * 20 || words.length > MAX_LENGTH) return undefined;
      const { part } = top;
      const { expr } = part;
      const opensToken =
        !top.inToken && isTerminal(expr, this.tokens ?? new Set()) && (!!this.tokens || expr.type === "set");
      if (opensToken) words.push("");
      if (expr.type === "set") words.push(`${words.pop()}${randomCharacter(this.random, expr.set)}`);
      taken.add(part);

      const next = top.onPath ? path.get(part) : undefined;
      let children = expr.type === "except" ? part.parts.slice(0, 1) : part.parts;
      if (expr.type === "alt") {
        const detour =
          next || left <= 0 ? undefined : this.random.pick(wander ? children : children.filter(isNew));
        if (detour) left--;
        const least = this.costOf(part) - 1;
        const chosen =
          next ?? detour ?? this.random.pick(children.filter((child) => this.costOf(child) === least));
        children = chosen ? [chosen] : [];
      } else if (expr.type === "repeat") {
        const isDetour = left > 0 && (wander ? this.random.below(2) === 0 : children.some(isNew));
        if (isDetour) left--;
        const rounds = Math.max(expr.min, next ? 1 : 0) + (isDetour ? 1 + this.random.below(2) : 0);
        children = Array(Math.min(rounds, expr.max)).fill(children[0]);
      }
      const onPath = children.indexOf(next ?? part);
      for (let at = children.length - 1; at >= 0; at--) {
        stack.push({
          part: children[at] ?? part,
          onPath: !!next && at === onPath,
          inToken: top.inToken || opensToken,
        });
      }
    }
    return { words: words.filter((word) => word !== ""), taken };
  }

  private costOf(part: Part): number {
    return this.costs.get(part) ?? Infinity;
  }

  private costOfChildren({ expr, parts }: Part): number {
    const costs = parts.map((part) => this.costOf(part));
    if (expr.type === "alt") return costs.reduce((least, cost) => Math.min(least, cost), Infinity);
    if (expr.type === "repeat") return expr.min === 0 ? 0 : expr.min * (costs[0] ?? 0);
    return expr.type === "except" ? (costs[0] ?? 0) : costs.reduce((sum, cost) => sum + cost, 0);
  }
}
