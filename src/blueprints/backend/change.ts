import type { Doubt, Risk } from "../../core/blueprint.ts";
import { didYouMean } from "../../core/closest.ts";
import { type Diagnostic, defineDiagnostics } from "../../core/diagnostic.ts";
import type { BackendSpec } from "../../tools/backend/index.ts";
import {
  apiBreaks,
  dataRisks,
  domainOf,
  exposures,
  likelyRenames,
  lostEvents,
  openAccess,
  type Pairing,
  pairDomains,
  targetNamed,
  unfillable,
} from "../../tools/backend/index.ts";

const problems = defineDiagnostics("backend", {
  neverWas: {
    severity: "warning",
    message: (part: string, was: string, _known: string[]) =>
      `${part} was "${was}", but the last delivery has no such name, so it counts as new.`,
    hint: (_part: string, was: string, known: string[]) => didYouMean(was, known),
  },
  migrationRemoved: {
    severity: "warning",
    message: () => "This migration is removed, but no database is touched.",
    hint: "If one has it applied, build again and roll it back first.",
  },
  cannotFill: {
    severity: "error",
    message: (field: string) =>
      `${field} is new, required and unique, and no such values can be made up for the rows that are there.`,
    hint: "Deliver it as optional first, fill it in, and then make it required.",
  },
});

export function pairingOf(spec: BackendSpec, previous: BackendSpec): Pairing {
  return pairDomains(domainOf(previous), domainOf(spec));
}

/** What is sound by itself, but cannot be reached from the last delivery. */
export function changeProblems(spec: BackendSpec, previous: BackendSpec): Diagnostic[] {
  const pairing = pairingOf(spec, previous);
  return [
    ...unfillable(pairing).map(({ table, column }) =>
      problems.cannotFill(`${table.entity.name}.${column.source.name}`),
    ),
    ...strayRenames(pairing),
  ];
}

function strayRenames({ before, after, entities, columns }: Pairing): Diagnostic[] {
  const stray = (label: string, was: string | undefined, earlier: { name: string }[]): Diagnostic[] => {
    const known = earlier.map(({ name }) => name);
    return was === undefined || known.includes(was) ? [] : [problems.neverWas(label, was, known)];
  };
  return after.entities.flatMap((entity) => {
    const old = entities.get(entity);
    if (!old) return stray(entity.name, entity.was, before.entities);
    const added = entity.columns.filter((column) => !columns.has(column) && !column.reference);
    return added.flatMap(({ name, was }) => stray(`${entity.name}.${name}`, was, old.columns));
  });
}

export function doubts(spec: BackendSpec, previous: BackendSpec): Doubt<BackendSpec>[] {
  return likelyRenames(pairingOf(spec, previous));
}

export function risks(spec: BackendSpec, previous?: BackendSpec): Risk[] {
  const open = openAccess(domainOf(spec));
  if (!previous) return open;
  const known = openAccess(domainOf(previous)).map(({ summary }) => summary);
  const pairing = pairingOf(spec, previous);
  return [
    ...dataRisks(pairing),
    ...exposures(pairing).map((summary): Risk => ({ level: "high", summary })),
    ...open.filter(({ summary }) => !known.includes(summary)),
    ...lostEvents(pairing).map(
      (name): Risk => ({
        level: "high",
        summary: `The event ${name} is no longer published, so no handler of it will run.`,
      }),
    ),
    ...apiBreaks(pairing).map((text): Risk => ({ level: "medium", summary: `Breaks API clients: ${text}` })),
  ];
}

export function afterUndo(removed: string[]): Diagnostic[] {
  return removed
    .filter(targetNamed().isMigrationFile)
    .map((file) => ({ ...problems.migrationRemoved(), file }));
}
