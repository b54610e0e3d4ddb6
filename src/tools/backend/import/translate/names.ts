import {
  camelCase,
  fileStem,
  kebabCase,
  listNames,
  pascalCase,
  plural,
  referenceNames,
} from "../../syntax/names.ts";
import { NAME } from "../../syntax/vocabulary.ts";
import type { Notes } from "../notes.ts";
import type { Named } from "../tables.ts";

const MAX_NAME_LENGTH = 100;

/** Gives out names such that nothing which is derived from two of them is the same. */
export class Names {
  readonly #taken: Set<string>;

  constructor(taken: string[] = []) {
    this.#taken = new Set(taken);
  }

  /** The first of the wanted names that is free, or else the last with a number. */
  take(wanted: string[], claims: (name: string) => string[]): string {
    const isFree = (name: string): boolean => !claims(name).some((claim) => this.#taken.has(claim));
    let name = wanted.find(isFree);
    for (let n = 2; name === undefined; n++) name = [`${wanted.at(-1)}${n}`].find(isFree);
    for (const claim of claims(name)) this.#taken.add(claim);
    return name;
  }

  /** A name for the database: the source's own, if the service can use it. */
  stored({ stored, at }: Named, usual: string, label: string, notes: Notes): string | undefined {
    let usable = (stored ?? usual).replace(/["'.:\\\p{C}]/gu, "_") || usual;
    while (Buffer.byteLength(usable) > 63) usable = [...usable].slice(0, -4).join("");
    const name = this.take([usable], (one) => [`stored ${one}`]);
    if (stored !== undefined && name !== stored)
      notes.changed(label, `is ${name} in the database, because the service cannot use its own name`, at);
    return name === usual ? undefined : name;
  }
}

export function entityName({ name, called = name }: Named): string {
  const words = pascalCase(called.normalize("NFC").slice(0, MAX_NAME_LENGTH));
  return NAME.test(words) ? words : `Table${words}`;
}

export function fieldName({ name, called = name }: Pick<Named, "name" | "called">): string {
  const text = (called || name).normalize("NFC").slice(0, MAX_NAME_LENGTH);
  const words = NAME.test(text) && !text.startsWith("__") && kebabCase(text) ? text : camelCase(text);
  return NAME.test(words) ? words : `field${words}`;
}

/** All that a name would clash by, in the model or in a target. */
export const claimsOf = {
  entity: (name: string): string[] => [
    // The service puts these around a name that it uses itself.
    `class ${name.toLowerCase().replace(/(?<=^(app|api|auth|platform|signin|signup|useraccount))record$/, "")}`,
    `folder ${fileStem(name)}`,
    `route ${kebabCase(plural(name)).replace(/^app-(?=(users|auth|health|docs)$)/, "")}`,
  ],
  value: (name: string): string[] => [name, name in {} ? `${name}_` : name],
  reference: (name: string): string[] => Object.values(referenceNames(name)).flatMap(claimsOf.value),
  list: (name: string): string[] => [name, ...Object.values(listNames(name))].flatMap(claimsOf.value),
};
