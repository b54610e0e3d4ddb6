import { ownValue } from "../../static/values.ts";
import builder, { type Member } from "./builder.ts";
import builderCopies from "./builder.ts?32&copies";
import forms from "./forms.ts";
import formCopies from "./forms.ts?24&copies";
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
  builder(members: Member[], fixedSize: number): Run;
  form<Name extends keyof typeof forms>(name: Name): (typeof forms)[Name];
}

const UNROLLED = 8;

function inEights(members: Member[], fixedSize: number, start: Run, builders: (typeof builder)[] = []): Run {
  let run = start;
  for (let from = 0; from < members.length; from += UNROLLED) {
    const build = builders[from / UNROLLED] ?? builder;
    run = build(run, members.slice(from, from + UNROLLED), from === 0 ? fixedSize : 0);
  }
  return run;
}

export const sharedSites: Sites = {
  reader: (key) => (from) => (typeof from === "object" && from !== null ? ownValue(from, key) : null),
  builder: (members, fixedSize) => inEights(members, fixedSize, starterOf(members)),
  form: (name) => forms[name],
};

/** Makes plain objects with room for their members. The model keeps the layout known, so that wide ones stay compact. */
function starterOf(members: Member[]): Run {
  function Plain() {}
  Plain.prototype = Object.prototype;
  const Made = Plain as unknown as new () => object;
  Plain.model = new Made();
  for (const { name } of members) {
    Object.defineProperty(Plain.model, name, {
      value: null,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  return () => new Made();
}

const readers = new Map<string, Run>();
const layouts = new Map<string, { start: Run; builders: (typeof builder)[] }>();
const formsTaken = new Map<string, number>();

/** The same key, or the same list of members, gets the same copy in every mapping. */
export const ownSites: Sites = {
  reader(key) {
    const spare = readers.has(key) ? undefined : (readerCopies.pop() as typeof reader | undefined);
    if (spare) readers.set(key, spare(key));
    return readers.get(key) ?? sharedSites.reader(key);
  },
  builder(members, fixedSize) {
    const id = JSON.stringify(members.map(({ name }) => name));
    const needed = Math.ceil(members.length / UNROLLED);
    if (!layouts.has(id) && builderCopies.length >= needed) {
      layouts.set(id, {
        start: starterOf(members),
        builders: builderCopies.splice(0, needed) as (typeof builder)[],
      });
    }
    const layout = layouts.get(id);
    return inEights(members, fixedSize, layout?.start ?? starterOf(members), layout?.builders);
  },
  // These are handed out in rotation: sharing one among a few mappings costs little.
  form(name) {
    const taken = formsTaken.get(name) ?? 0;
    formsTaken.set(name, (taken + 1) % formCopies.length);
    return (formCopies[taken] as typeof forms)[name];
  },
};
