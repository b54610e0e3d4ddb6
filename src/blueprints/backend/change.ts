import type { Doubt, Risk } from "../../core/blueprint.ts";
import { type Diagnostic, defineDiagnostics } from "../../core/diagnostic.ts";
import { apiBreaks } from "../../tools/domain/change/api-breaks.ts";
import { likelyRenames } from "../../tools/domain/change/doubts.ts";
import { type Pairing, pairDomains } from "../../tools/domain/change/pairing.ts";
import { domainOf } from "../../tools/domain/resolve/resolve.ts";
import type { BackendSpec } from "../../tools/domain/spec.ts";
import { dataRisks, unfillable } from "../../tools/service/schema/risks.ts";

const problems = defineDiagnostics("backend", {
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
  return unfillable(pairingOf(spec, previous)).map(({ table, column }) =>
    problems.cannotFill(`${table.entity.name}.${column.source.name}`),
  );
}

export function doubts(spec: BackendSpec, previous: BackendSpec): Doubt<BackendSpec>[] {
  return likelyRenames(pairingOf(spec, previous));
}

export function risks(spec: BackendSpec, previous?: BackendSpec): Risk[] {
  if (!previous) return [];
  const pairing = pairingOf(spec, previous);
  return [
    ...dataRisks(pairing),
    ...apiBreaks(pairing).map((text): Risk => ({ level: "medium", summary: `Breaks API clients: ${text}` })),
  ];
}
