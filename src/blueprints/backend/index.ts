import type { Blueprint } from "../../core/blueprint.ts";
import {
  amend,
  amendmentSchema,
  type BackendSpec,
  backendSchema,
  domainOf,
  emitService,
  fixMill,
  isMill,
  locate,
  millFiles,
  printMill,
  resolve,
  traceLog,
} from "../../tools/backend/index.ts";
import architect from "./architect.md?raw";
import { afterUndo, changeProblems, doubts, risks } from "./change.ts";
import { describe, outside } from "./describe.ts";
import { examples } from "./examples.ts";
import { backendIdentity } from "./identity.ts";
import { playground } from "./playground.ts";
import { read, wishes } from "./read.ts";
import { type BackendCase, caseSchema, scenarioOf } from "./scenario.ts";
import techLead from "./tech-lead.md?raw";

/** A domain model → a service that has been started and exercised. */
export const backend = {
  ...backendIdentity,
  schema: backendSchema,
  targets: ["nestjs"],
  prompts: { architect, techLead },
  examples,
  read,
  wishes,
  check(spec, { previous }) {
    const { domain, problems, guesses } = resolve(spec);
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
    return domain ? traceLog(domain, log) : [];
  },
  risks,
  afterUndo,
  describe,
  playground,
  emit: (spec, { previous }) => [
    ...printMill(spec),
    ...emitService(domainOf(spec), {
      specFile: millFiles(spec)[0],
      previous: previous && { domain: domainOf(previous.spec), files: previous.files },
    }),
  ],
  specFiles: (spec) => ({ sources: millFiles(spec) }),
  next: () => [
    "npm install && npm run build",
    "ADMIN_EMAIL=admin@example.com ADMIN_PASSWORD=change-me-now npm start",
  ],
  acceptance: { schema: caseSchema, outside },
  build: async (staged) =>
    (await import("../../tools/backend/targets/nestjs/run/build.ts")).buildService(staged, {
      strictly: !staged.previous,
    }),
  async verify(staged, scenarios) {
    const { verifyService } = await import("../../tools/backend/targets/nestjs/run/verify.ts");
    const databaseUrl = process.env.SPECMILL_VERIFY_DATABASE_URL || undefined;
    const { spec, previous, onlyAcceptance: onlyScenarios } = staged;
    return verifyService(staged, {
      domain: domainOf(spec),
      previous: previous && domainOf(previous),
      scenarios,
      databaseUrl,
      onlyScenarios,
    });
  },
  assertions: { scenario: scenarioOf },
} satisfies Blueprint<BackendSpec, BackendCase>;
