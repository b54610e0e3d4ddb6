import { closest } from "../../../../core/closest.ts";
import type { Diagnostic, Place } from "../../../../core/diagnostic.ts";
import type { Typo } from "../../syntax/typo.ts";
import { isTypo } from "../../syntax/typo.ts";
import { problems } from "./problems.ts";

/** A diagnostic about a part of the spec. */
export interface Problem extends Diagnostic {
  at: string;
  /** Code points from the start of that part. */
  offset?: number;
  /** A word that is probably misspelt, and what was meant. */
  typo?: Typo;
  /** A field that is used but not declared. Its type is given where only one could be meant. */
  missingField?: { name: string; type?: string };
}

/** All that is wrong with a spec. A group's field is checked in each entity, and reported once. */
export class Problems {
  readonly #found = new Map<string, Problem>();

  get all(): Problem[] {
    return [...this.#found.values()];
  }

  add(at: string, diagnostic: Diagnostic, more: Partial<Problem> = {}): void {
    const key = at.startsWith("#fields") ? `${at} ${diagnostic.code}` : `${at} ${diagnostic.message}`;
    if (!this.#found.has(key)) this.#found.set(key, { ...diagnostic, ...more, at });
  }

  /** Reports a word that is not among the known ones, with the nearest of them. `meant` is one that it surely stands for. */
  unknown(
    at: string,
    diagnostic: Diagnostic & Partial<Problem>,
    wrong: string,
    known: string[],
    meant?: string,
  ): void {
    const slips = known.filter((word) => isTypo(wrong, word));
    const sure = meant ?? (slips.length === 1 ? slips[0] : undefined);
    const right = sure ?? closest(wrong, known);
    const choices = known.length > 0 && known.length <= 20 ? `There are: ${known.join(", ")}.` : undefined;
    const hint = right === undefined ? choices : `Did you mean "${right}"?`;
    this.add(at, diagnostic, {
      ...(hint && { hint }),
      ...(sure !== undefined && { typo: { wrong, right: sure } }),
    });
  }
}

/** Names that must differ from each other. */
export class Namespace {
  readonly #holders = new Map<string, string>();
  readonly #problems: Problems;

  constructor(found: Problems) {
    this.#problems = found;
  }

  /** Takes each name, given with what it is, such as `the column "a"`. It reports the first that is taken. */
  claim(holder: string, at: string, names: string[]): boolean {
    const taken = names.find((name) => this.#holders.has(name));
    if (taken === undefined) for (const name of names) this.#holders.set(name, holder);
    else this.#problems.add(at, problems.nameClash(this.#holders.get(taken) ?? "", holder, taken));
    return taken === undefined;
  }
}

/** A problem as a diagnostic, at its place in the text if that is known. */
export function locate(
  { at, offset = 0, typo: _, missingField: __, ...diagnostic }: Problem,
  places?: Map<string, Place>,
): Diagnostic {
  for (let anchor = at; anchor !== ""; anchor = anchor.replace(/[#.]?[^#.]*$/, "")) {
    const place = places?.get(anchor);
    if (place) return { ...diagnostic, ...place, column: (place.column ?? 1) + (anchor === at ? offset : 0) };
  }
  return diagnostic;
}
