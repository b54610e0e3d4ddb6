import { z } from "zod";
import { previousDelivery } from "../../agents/out-folder.ts";
import { fingerprint } from "../../core/fingerprint.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { findRun } from "../../graph/run-record.ts";
import type { RunState } from "../../graph/state.ts";
import { ownRun } from "../access.ts";
import type { Versions } from "../preview/tasks.ts";
import { problems } from "../problems.ts";
import { content } from "../requests.ts";
import type { Service } from "../service.ts";
import { route } from "./route.ts";
import { diagnostic } from "./shapes.ts";

const diagrams = z.array(z.looseObject({ title: z.string(), note: z.string().optional(), svg: z.string() }));
const design = z.looseObject({ markdown: z.string(), diagrams });
const file = z.looseObject({ name: z.string(), text: z.string() });

export const previewRoutes = [
  route({
    method: "GET",
    path: "/runs/:id/design",
    name: "getDesign",
    summary:
      "Get a run's design as of its last stop, with its diagrams and, at the design gate, what changed.",
    gives: design.extend({
      previous: z
        .looseObject({
          of: z.enum(["round", "delivery"]),
          diagrams,
          patch: z.string().describe("A unified diff of the two specs, as YAML."),
        })
        .optional(),
    }),
    async handle({ service, caller, request, id }) {
      await ownRun(service, caller, id);
      const { kind, spec, waiting } = (await findRun(service.internals.resources.store, id)).stored.result;
      if (spec === undefined) throw new SpecmillError("input", problems.noDesign(id));
      const before = waiting?.for === "design" ? await specBefore(service, id, kind) : undefined;
      const previous = before && fingerprint(before.spec) !== fingerprint(spec) ? before : undefined;
      return service.previews.design({ kind, spec, previous }, { ...caller, signal: request.signal });
    },
  }),

  route({
    method: "GET",
    path: "/playground",
    name: "getPlayground",
    summary: "Get an example to edit, for each kind that has one.",
    gives: z.array(
      z.looseObject({
        kind: z.string(),
        title: z.string(),
        input: file,
        sample: file.extend({ title: z.string() }).optional(),
      }),
    ),
    handle: ({ service, caller, request }) =>
      service.previews.starters({ ...caller, signal: request.signal }),
  }),

  route({
    method: "POST",
    path: "/preview",
    name: "preview",
    summary:
      "Check a spec, describe it and try it on a sample. Nothing is stored, and none of its code is run.",
    body: z.strictObject({ kind: z.string(), input: content, sample: content.optional() }),
    gives: z.looseObject({
      diagnostics: z.array(diagnostic),
      design: design.optional(),
      trial: z
        .looseObject({
          title: z.string(),
          tree: z.looseObject({}).optional().describe("Nodes of `{ label?, text?, children? }`."),
          output: z.string().optional(),
          diagnostics: z.array(diagnostic),
        })
        .optional(),
    }),
    handle: ({ service, caller, request, body }) =>
      service.previews.preview(body, { ...caller, signal: request.signal }),
  }),
];

/** The one that the design gate compares with. */
async function specBefore({ internals }: Service, run: string, kind: string): Promise<Versions["previous"]> {
  const state: Partial<RunState> = (await internals.mill.graph.getState({ configurable: { thread_id: run } }))
    .values;
  if (state.shown) return { of: "round", spec: state.shown.spec };
  // A host's graph keeps its checkpoints itself.
  if (!state.settings) return undefined;
  const delivery = await previousDelivery(state as RunState, await internals.resources.blueprints.load(kind));
  return delivery && { of: "delivery", spec: delivery.spec };
}
