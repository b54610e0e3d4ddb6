import { z } from "zod";
import type { Blueprint, LazyBlueprint } from "../core/blueprint.ts";
import type { Source } from "../core/source.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { problems } from "./problems.ts";

export type CatalogueEntry = Blueprint | LazyBlueprint;

/** The kinds that a mill can build. */
export class Catalogue {
  /** The user's first, so that they get the first look at an input. */
  readonly entries: readonly CatalogueEntry[];

  /** A blueprint of the user's takes the place of a built-in one of the same kind. */
  constructor(builtIn: readonly CatalogueEntry[], own: readonly CatalogueEntry[] = []) {
    const kinds = own.map(({ kind }) => kind);
    const mistakes = [
      ...kinds.filter((kind, index) => kinds.indexOf(kind) !== index).map(problems.duplicateKind),
      ...own.flatMap((entry) =>
        ("load" in entry ? ["kind", "summary", "recognises"] : ["kind", "summary", "schema", "emit"])
          .filter((member) => !Reflect.get(entry, member))
          .map((member) => problems.badBlueprint(entry.kind, member)),
      ),
    ];
    if (mistakes.length > 0) throw new SpecmillError("input", mistakes);
    this.entries = [...own, ...builtIn.filter(({ kind }) => !kinds.includes(kind))];
  }

  get kinds(): string[] {
    return this.entries.map(({ kind }) => kind);
  }

  readonly companions = (source: Source): string[] =>
    this.entries.flatMap((entry) => entry.companions?.(source) ?? []);

  entry(kind: string): CatalogueEntry {
    const entry = this.entries.find((candidate) => candidate.kind === kind);
    if (!entry) throw new SpecmillError("input", problems.unknownKind(kind, this.kinds));
    return entry;
  }

  async load(kind: string): Promise<Blueprint> {
    const entry = this.entry(kind);
    return "load" in entry ? entry.load() : entry;
  }

  /** A kind's spec, as people and models write it. */
  async jsonSchema(kind: string): Promise<object> {
    return z.toJSONSchema((await this.load(kind)).schema, { io: "input", unrepresentable: "any" });
  }
}

/** The target that was asked for, or the blueprint's default. */
export function targetOf(
  { targets }: Pick<Blueprint, "targets">,
  asked: string | undefined,
): string | undefined {
  if (asked === undefined) return targets?.[0];
  if (targets && !targets.includes(asked))
    throw new SpecmillError("input", problems.unknownTarget(asked, targets));
  return asked;
}
