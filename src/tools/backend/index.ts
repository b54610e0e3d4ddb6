/**
 * Backends: a compiler from a spec to a running service.
 *
 *     syntax, import → model → api → operations → program → targets
 *                            → sql                → conformance
 *
 * `syntax` reads `.mill` text and `import` other schemas, both to one spec. `model` resolves and type-checks it.
 * From the model, `api` derives routes and payloads, `operations` the steps of each route, and `sql` tables and
 * migrations. A target only prints these. `conformance` derives tests from the model and the API, never from a
 * target. `change` compares two models, and `examples` finds valid rows.
 *
 * The rest of `src/` imports only this file and `recognise.ts`. docs/architecture.md has the map.
 */
// biome-ignore-all assist/source/organizeImports: they are grouped by stage

// Reading and printing specs
export { ExpressionError, parseExpression, type Syntax } from "./syntax/expression.ts";
export { formatSpec } from "./syntax/mill/format.ts";
export { millFiles, printMill } from "./syntax/mill/print-mill.ts";
export { amendmentSchema, type BackendSpec, backendSchema } from "./syntax/spec.ts";
export { readSpec, wishesIn } from "./load/read-spec.ts";

// The model
export { accessTable, classDiagram, describeDomain, stateDiagram } from "./model/describe.ts";
export { fixMill } from "./model/fix.ts";
export { locate } from "./model/resolve/findings.ts";
export { domainOf, resolve } from "./model/resolve/resolve.ts";
export { outlineOf } from "./api/outline.ts";

// Changes to a delivered spec
export { amend } from "./change/amend.ts";
export { apiBreaks } from "./change/api-breaks.ts";
export { differences } from "./change/differences.ts";
export { likelyRenames } from "./change/doubts.ts";
export { exposures, lostEvents, openAccess } from "./change/exposures.ts";
export { type Pairing, pairDomains } from "./change/pairing.ts";
export { dataRisks, unfillable } from "./sql/risks.ts";

// Generating and running a service
export { compile } from "./program/program.ts";
export { traceLog } from "./program/trace.ts";
export { checkSpec, targetNamed, targetNames } from "./targets/targets.ts";
