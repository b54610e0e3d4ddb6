/** What one parse may take. Past a limit the text is refused, which says nothing about its syntax. */
export interface Limits {
  /** The length of the text, in UTF-16 units. */
  length: number;
  /** Rules within rules. The default keeps both the parser and `JSON.stringify` within Node's stack. */
  depth: number;
  seconds: number;
}

export const defaultLimits: Readonly<Limits> = { length: 10_000_000, depth: 1500, seconds: 20 };

export type RefusalCode = "too-large" | "too-deep" | "too-slow" | "out-of-memory";

/** Unwinds a parse that has reached a limit. */
export class Refusal extends Error {
  readonly code: RefusalCode;

  constructor(code: RefusalCode, message: string) {
    super(message);
    this.code = code;
  }
}

const STEPS_BETWEEN_LOOKS = 4096;
const USABLE_HEAP = 0.7;

/** A function to call at each small step of work. It throws a `Refusal` when time or memory runs out. */
export function createMeter(seconds: number): () => void {
  const deadline = performance.now() + seconds * 1000;
  let steps = 0;
  return () => {
    if (++steps % STEPS_BETWEEN_LOOKS !== 0) return;
    if (performance.now() > deadline) {
      throw new Refusal("too-slow", `Parsing took longer than the limit of ${seconds} s.`);
    }
    // Asked for this way, and not imported, so that the parser also runs in a browser.
    const heap = globalThis.process?.getBuiltinModule?.("node:v8").getHeapStatistics();
    if (heap && heap.used_heap_size > heap.heap_size_limit * USABLE_HEAP) {
      throw new Refusal("out-of-memory", "Parsing needs more memory than this process has.");
    }
  };
}

export function tooDeep(depth: number): Refusal {
  return new Refusal("too-deep", `The text is nested too deeply: the limit is ${depth} rules within rules.`);
}
