import type { ParserTarget } from "./target.ts";
import { typescriptTarget } from "./typescript/index.ts";

/** The first is the default. */
export const parserTargets: readonly [ParserTarget, ...ParserTarget[]] = [typescriptTarget];

export function parserTarget(name: string | undefined): ParserTarget {
  const target = name === undefined ? parserTargets[0] : parserTargets.find((known) => known.name === name);
  if (!target) throw new Error(`There is no parser target "${name}".`);
  return target;
}
