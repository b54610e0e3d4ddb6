import type { Blueprint } from "../../core/blueprint.ts";
import {
  amend,
  amendmentSchema,
  type BackendSpec,
  backendSchema,
  checkSpec,
  compile,
  domainOf,
  fixMill,
  locate,
  millFiles,
  outlineOf,
  printMill,
  readSpec,
  resolve,
  targetNamed,
  targetNames,
  traceLog,
  wishesIn,
} from "../../tools/backend/index.ts";
import { isMill } from "../../tools/backend/recognise.ts";
import architect from "./architect.md?raw";
import { afterUndo, changeProblems, doubts, pairingOf, risks } from "./change.ts";
import { describe } from "./describe.ts";
import { examples } from "./examples.ts";
import { backendIdentity } from "./identity.ts";
import { playground } from "./playground.ts";
import { type BackendCase, caseSchema, scenarioOf } from "./scenario.ts";
import techLead from "./tech-lead.md?raw";

/** A domain model → a service that has been started and exercised. */
export const backend = {
  ...backendIdentity,
  schema: backendSchema,
  targets: targetNames,
  prompts: { architect, techLead },
  examples,
  read: readSpec,
  wishes: wishesIn,
  check(spec, { previous }) {
    const { domain, problems, guesses } = checkSpec(spec);
    return [
      ...problems.map((problem) => locate(problem)),
      ...(domain && previous ? changeProblems(spec, previous) : []),
      ...guesses,
    ];
  },
  amendment: { schema: amendmentSchema, apply: amend },
  doubts,
  fix: (sources) => (sources.every(isMill) ? fixMill(sources) : { sources, fixes: [] }),
  trace(spec, log) {
    const { domain } = resolve(spec);
    return domain ? traceLog(domain, log, targetNamed()) : [];
  },
  risks,
  renames: (spec, previous, { target }) => targetNamed(target).renames(pairingOf(spec, previous)),
  afterUndo,
  describe,
  playground,
  emit(spec, { target, previous: delivered }) {
    const previous = delivered && { domain: domainOf(delivered.spec), files: delivered.files };
    const program = compile(domainOf(spec), previous?.domain);
    return [
      ...printMill(spec),
      ...targetNamed(target).emit(program, { specFile: millFiles(spec)[0], previous }),
    ];
  },
  specFiles: (spec) => ({ sources: millFiles(spec) }),
  next: (_spec, { target }) => targetNamed(target).next,
  acceptance: { schema: caseSchema, outside: (spec) => outlineOf(domainOf(spec)) },
  build: (staged) => targetNamed(staged.target).build(staged, { strictly: !staged.previous }),
  verify: (staged, scenarios) =>
    targetNamed(staged.target).verify(staged, {
      domain: domainOf(staged.spec),
      previous: staged.previous && domainOf(staged.previous),
      scenarios,
      databaseUrl: process.env.SPECMILL_VERIFY_DATABASE_URL || undefined,
      onlyScenarios: staged.onlyAcceptance,
    }),
  assertions: { scenario: scenarioOf },
} satisfies Blueprint<BackendSpec, BackendCase>;
