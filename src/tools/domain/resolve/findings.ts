import { closest } from "../../../core/closest.ts";
import type { Diagnostic, Place } from "../../../core/diagnostic.ts";
import { problems } from "./problems.ts";

/** A diagnostic about a part of the spec. */
export interface Problem extends Diagnostic {
  at: string;
  /** Code points from the start of that part. */
  offset?: number;
  /** A word that is probably misspelt, and what was meant. */
  mend?: { wrong: string; right: string };
}

/** All that is wrong with a spec. A group's field is checked in each entity, and reported once. */
export class Problems {
  readonly #found = new Map<string, Problem>();

  get all(): Problem[] {
    return [...this.#found.values()];
  }

  add(at: string, diagnostic: Diagnostic, more: Pick<Problem, "offset" | "mend" | "hint"> = {}): void {
    const key = at.startsWith("#fields") ? `${at} ${diagnostic.code}` : `${at} ${diagnostic.message}`;
    if (!this.#found.has(key)) this.#found.set(key, { ...diagnostic, ...more, at });
  }

  /** Reports a word that is not among the known ones, with the nearest of them. */
  unknown(
    at: string,
    diagnostic: Diagnostic,
    wrong: string,
    known: string[],
    right = closest(wrong, known),
  ): void {
    const choices = known.length > 0 && known.length <= 20 ? { hint: `There are: ${known.join(", ")}.` } : {};
    this.add(
      at,
      diagnostic,
      right === undefined ? choices : { hint: `Did you mean "${right}"?`, mend: { wrong, right } },
    );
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
  { at, offset = 0, mend: _, ...diagnostic }: Problem,
  places?: Map<string, Place>,
): Diagnostic {
  for (let anchor = at; anchor !== ""; anchor = anchor.replace(/[#.]?[^#.]*$/, "")) {
    const place = places?.get(anchor);
    if (place) return { ...diagnostic, ...place, column: (place.column ?? 1) + (anchor === at ? offset : 0) };
  }
  return diagnostic;
}
