import { closest } from "../../../../core/closest.ts";
import type { Diagnostic, Place } from "../../../../core/diagnostic.ts";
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

  /** Reports a word that is not among the known ones, with the nearest of them. `meant` is one that it surely stands for. */
  unknown(at: string, diagnostic: Diagnostic, wrong: string, known: string[], meant?: string): void {
    const slips = known.filter((word) => isSlip(wrong, word));
    const sure = meant ?? (slips.length === 1 ? slips[0] : undefined);
    const right = sure ?? closest(wrong, known);
    const choices = known.length > 0 && known.length <= 20 ? `There are: ${known.join(", ")}.` : undefined;
    const hint = right === undefined ? choices : `Did you mean "${right}"?`;
    this.add(at, diagnostic, {
      ...(hint && { hint }),
      ...(sure !== undefined && { mend: { wrong, right: sure } }),
    });
  }
}

/** Whether two words differ only in letter case, or else by one letter or one swap. In a short word, that is another word. */
export function isSlip(wrong: string, right: string): boolean {
  const [a = "", b = ""] = [wrong, right].map((word) => word.toLowerCase().replaceAll("_", ""));
  if (a === b) return true;
  const start = [...a].findIndex((letter, index) => letter !== b[index]);
  const [x, y] = [a, b].map((word) => word.slice(start < 0 ? a.length : start)) as [string, string];
  const isSwap = x.slice(2) === y.slice(2) && x[0] === y[1] && x[1] === y[0];
  return isSwap || (b.length >= 4 && (x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1)));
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
