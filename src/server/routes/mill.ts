import { z } from "zod";
import { SpecmillError } from "../../core/specmill-error.ts";
import { scopeOf } from "../access.ts";
import { problems } from "../problems.ts";
import { route } from "./route.ts";

/** The routes that are about no one run. */
export const millRoutes = [
  route({
    method: "GET",
    path: "/health",
    name: "getHealth",
    summary: "Say whether the server can use its store. If not, or if it is closing, the status is 503.",
    open: true,
    gives: z.looseObject({ status: z.literal("ok") }),
    async handle({ service }) {
      if (service.closing.aborted) throw new SpecmillError("unavailable", problems.unavailable());
      await service.internals.resources.store.orders.find("");
      return { status: "ok" };
    },
  }),

  route({
    method: "GET",
    path: "/metrics",
    name: "getMetrics",
    summary:
      "Get the runs by status, the queue's age and this process's requests, for Prometheus. For the operator.",
    gives: "text/plain",
    async handle({ service, caller }) {
      if (caller.scope !== undefined)
        throw new SpecmillError("input", problems.forbidden("read the metrics"));
      const text = await service.metrics.text(service.internals.resources.store);
      return new Response(text, { headers: { "content-type": "text/plain; version=0.0.4; charset=utf-8" } });
    },
  }),

  route({
    method: "GET",
    path: "/graph",
    name: "getGraph",
    summary: "Get the nodes that a run goes through, and the kinds that can be built.",
    gives: z.looseObject({
      nodes: z.array(
        z.looseObject({
          name: z.string(),
          is: z.enum(["agent", "tool", "gate", "custom"]),
          next: z.string().nullable(),
          back: z.array(z.string()),
        }),
      ),
      kinds: z.array(z.looseObject({ kind: z.string(), summary: z.string() })),
    }),
    handle: async ({ service: { internals } }) => ({
      nodes: Object.entries(internals.pipelineNodes).map(([name, { is, next, unless = {} }]) => ({
        name,
        is,
        next,
        back: Object.keys(unless),
      })),
      kinds: internals.resources.blueprints.entries.map(({ kind, summary }) => ({ kind, summary })),
    }),
  }),

  route({
    method: "GET",
    path: "/recall",
    name: "recall",
    summary: "Search what the scope's runs have learned, best first.",
    query: z.strictObject({
      query: z.string().trim().min(1).max(2000),
      limit: z.coerce.number().int().min(1).max(50).default(5),
      kind: z.string().optional(),
      scope: z.string().optional().describe("For the operator."),
    }),
    gives: z.array(z.looseObject({ id: z.string(), text: z.string(), score: z.number(), type: z.string() })),
    handle: ({ service, caller, request, query: { query, scope, ...filter } }) =>
      service.internals.mill.memory.recall(query, {
        ...filter,
        scope: scopeOf(service, caller, scope),
        signal: request.signal,
      }),
  }),
];
