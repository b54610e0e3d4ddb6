import { z } from "zod";
import { readResult, summaryOf } from "../../graph/run-record.ts";
import { listDecisions } from "../../memory/decisions.ts";
import { ownRun, scopeOf } from "../access.ts";
import { parseRequest } from "../body.ts";
import { resumeRequest, resumeRun, startRequest, startRun } from "../requests.ts";
import { route } from "./route.ts";
import { accepted, decision, result, status, summary } from "./shapes.ts";

const idempotency = z.object({ "Idempotency-Key": z.string().min(1).max(255).optional() });

export const runRoutes = [
  route({
    method: "POST",
    path: "/runs",
    name: "startRun",
    summary: "Start a run. It is stored before the answer, and goes on until it waits or ends.",
    headers: {
      "Idempotency-Key": "The same request with the same key is one run, until that run is pruned.",
    },
    body: startRequest,
    status: 202,
    gives: accepted,
    async handle({ service, caller, request, body }) {
      const headers = parseRequest(idempotency, {
        "Idempotency-Key": request.headers.get("idempotency-key") ?? undefined,
      });
      const run = await startRun(service, caller, body, headers["Idempotency-Key"]);
      return Response.json(
        { run },
        { status: 202, headers: { location: `${service.settings.basePath}/runs/${run}` } },
      );
    },
  }),

  route({
    method: "GET",
    path: "/runs",
    name: "listRuns",
    summary: "List the runs, newest first.",
    query: z.strictObject({
      status: status.optional(),
      limit: z.coerce.number().int().min(1).max(200).default(50),
      before: z.string().optional().describe("The `next` of the page before."),
      scope: z.string().optional().describe("For the operator, who otherwise sees every scope."),
    }),
    gives: z.looseObject({ runs: z.array(summary), next: z.string().nullable() }),
    async handle({ service, caller, query: { limit, ...query } }) {
      if (service.only !== undefined)
        return { runs: [summaryOf(await ownRun(service, caller, service.only))], next: null };
      if (query.before !== undefined) await ownRun(service, caller, query.before);
      const scope = query.scope === undefined ? caller.scope : scopeOf(service, caller, query.scope);
      const found = await service.internals.resources.store.runs.list({ ...query, scope, limit: limit + 1 });
      const runs = found.slice(0, limit).map(summaryOf);
      return { runs, next: found.length > limit ? runs.at(-1)?.run : null };
    },
  }),

  route({
    method: "GET",
    path: "/runs/:id",
    name: "getRun",
    summary: "Get where a run stands.",
    gives: result,
    async handle({ service, caller, id }) {
      await ownRun(service, caller, id);
      return readResult(service.internals.resources.store, id);
    },
  }),

  route({
    method: "POST",
    path: "/runs/:id/resume",
    name: "resumeRun",
    summary: "Answer what a run waits for, or with no answer go on after it stopped.",
    body: resumeRequest,
    status: 202,
    gives: accepted,
    async handle({ service, caller, id, body }) {
      await resumeRun(service, caller, id, body);
      return { run: id };
    },
  }),

  route({
    method: "POST",
    path: "/runs/:id/cancel",
    name: "cancelRun",
    summary: "End a run for good. One that has ended stays as it is.",
    status: 202,
    gives: accepted,
    async handle({ service, caller, id }) {
      await service.dispatcher.cancel(await ownRun(service, caller, id));
      return { run: id };
    },
  }),

  route({
    method: "GET",
    path: "/runs/:id/log",
    name: "getLog",
    summary: "Get what was decided in a run, and why.",
    gives: z.array(decision),
    async handle({ service, caller, id }) {
      await ownRun(service, caller, id);
      return listDecisions(service.internals.resources.store, id);
    },
  }),
];
