import { ownValue } from "../static/values.ts";
import builder from "./builder.ts";
import builderCopies from "./builder.ts?32&copies";
import loops from "./loops.ts";
import loopCopies from "./loops.ts?16&copies";
import type reader from "./reader.ts";
import readerCopies from "./reader.ts?128&copies";
import type { Run } from "./run.ts";

/**
 * A JavaScript engine makes `object[key]` fast by remembering, at that place in the source, the one key and shape
 * that it has seen. Closures of one function share that memory, so an interpreter's sees every key and is ten times
 * slower. Generating code would give each key a place of its own. Instead, the bundle holds spare copies of three
 * small modules, and mappings that have proved busy take them. When none is left, the shared ones do the same work.
 */
export interface Sites {
  reader(key: string): Run;
  /** At least one member, and no name that `Object.prototype` has. */
  builder(names: string[], values: Run[]): Run;
  loop<Name extends keyof typeof loops>(name: Name): (typeof loops)[Name];
}

const UNROLLED = 8;

function inEights(
  names: string[],
  values: Run[],
  start: Run,
  builderFor: (last: number) => typeof builder,
): Run {
  let run = start;
  for (let from = 0; from < names.length; from += UNROLLED) {
    const to = from + UNROLLED;
    run = builderFor(to)(run, names.slice(from, to), values.slice(from, to));
  }
  return run;
}

export const sharedSites: Sites = {
  reader: (key) => (from) => (typeof from === "object" && from !== null ? ownValue(from, key) : null),
  builder(names, values) {
    const { start } = layoutOf(names);
    return inEights(names, values, start, () => builder);
  },
  loop: (name) => loops[name],
};

/** Plain objects with room for their members. The model keeps the layout known, so that wide ones stay compact. */
function layoutOf(names: string[]): { start: Run; model: object } {
  function Plain() {}
  Plain.prototype = Object.prototype;
  const Made = Plain as unknown as new () => object;
  const model = new Made();
  for (const name of names) {
    Object.defineProperty(model, name, { value: null, enumerable: true, writable: true, configurable: true });
  }
  return Object.assign(Plain, { start: () => new Made(), model });
}

const readers = new Map<string, Run>();
const layouts = new Map<string, { start: Run; builders: (typeof builder)[] }>();
const loopsTaken = { map: 0, filter: 0, sum: 0 };

/** The same key, or the same list of members, gets the same copy in every mapping. */
export const ownSites: Sites = {
  reader(key) {
    const spare = readers.has(key) ? undefined : (readerCopies.pop() as typeof reader | undefined);
    if (spare) readers.set(key, spare(key));
    return readers.get(key) ?? sharedSites.reader(key);
  },
  builder(names, values) {
    const [id, needed] = [JSON.stringify(names), Math.ceil(names.length / UNROLLED)];
    if (!layouts.has(id) && builderCopies.length >= needed) {
      const builders = builderCopies.splice(0, needed) as (typeof builder)[];
      layouts.set(id, { start: layoutOf(names).start, builders });
    }
    const layout = layouts.get(id);
    if (!layout) return sharedSites.builder(names, values);
    return inEights(names, values, layout.start, (last) => layout.builders[last / UNROLLED - 1] ?? builder);
  },
  loop: (name) => (loopCopies[loopsTaken[name]++ % loopCopies.length] as typeof loops)[name],
};
