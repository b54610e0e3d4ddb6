import { type ZodType, z } from "zod";
import type { Blueprint } from "../core/blueprint.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import type { Feedback, RunState, Update } from "../graph/state.ts";
import type { Section } from "../prompts/prompts.ts";
import { assertWithin } from "../workspace/input/within.ts";
import { MAX_COMPLEXITY } from "./analyst.ts";
import { targetOf } from "./catalogue.ts";
import type { Context, Step } from "./context.ts";
import { requirementOfLog } from "./error-log.ts";
import { evidenceForModel } from "./evidence-for-model.ts";
import { fillGaps } from "./fill-gaps.ts";
import { inheritUnmet, openRequirements, stillLeftOut } from "./inherit-unmet.ts";
import { requestOf } from "./learning.ts";
import { meetWishes } from "./meet-wishes.ts";
import { previousDelivery } from "./out-folder.ts";
import { problems } from "./problems.ts";
import { examplesFor, recallFor, repairsFor } from "./recalling.ts";
import { samplePreview } from "./sample-preview.ts";
import { specChange } from "./spec-change.ts";
import { readSpec } from "./structured-input.ts";

const CORE_ONLY =
  "This is too much for one design. Build the core that the rest can be added to without breaking it, the user's examples included. Mark the other requirements out of scope, and list them in `roadmap`, in the order in which to add them, each as a request for a change.";

/** Requirements, and whatever was sent back → the spec. */
export const architect: Step = async (state, context) => {
  const blueprint = await context.blueprint();
  // Refuse what cannot work before a design is paid for.
  targetOf(blueprint, state.settings.target);
  if (state.samples.some((sample) => !sample.covers || state.structured) && !takesSamples(blueprint)) {
    throw new SpecmillError("input", problems.samplesUnused(blueprint.kind));
  }
  if (state.samples.some(({ output }) => output) && !blueprint.acceptance?.comparesOutputs) {
    throw new SpecmillError("input", problems.examplesUnused(blueprint.kind));
  }
  return state.structured && !state.feedback
    ? importSpec(blueprint, state, context)
    : design(blueprint, state, context);
};

async function importSpec(blueprint: Blueprint, state: RunState, context: Context): Promise<Update> {
  const { name, start, conventions, heal, errorLog } = state.settings;
  const { spec: read, findings } = await readSpec(blueprint, state.sources, {
    name,
    start,
    conventions,
    evenIfUnsound: heal,
  });
  const diagnostics = context.note(findings);
  if (read === undefined) return { diagnostics, outcome: "input" };
  context.decide({
    summary: `Import ${state.sources.map((source) => source.name).join(", ")} as the spec`,
    reason: "A structured input is the design already, and the blueprint's reader keeps its meaning.",
  });
  const draft = await fillGaps(read, blueprint, state, context);
  const requirements =
    errorLog === undefined
      ? state.requirements
      : [...state.requirements, await requirementOfLog(errorLog, draft, blueprint, state, context)];
  const coverage = requirements.map(({ id }) => ({
    requirement: id,
    status: "covered" as const,
    how: "the imported spec",
  }));
  const spec = await adopt(blueprint, draft, state);
  const imported = { draft, spec, requirements, coverage, leftOut: await inheritUnmet(state) };
  const wishes = (await blueprint.wishes?.(state.sources)) ?? [];
  const met = await meetWishes(wishes, { ...state, ...imported }, context, (asking) =>
    design(blueprint, asking, context),
  );
  return { ...imported, ...met, diagnostics: [...diagnostics, ...(met.diagnostics ?? [])] };
}

async function design(blueprint: Blueprint, state: RunState, context: Context): Promise<Update> {
  const { feedback, requirements, samples } = state;
  const request = {
    kind: blueprint.kind,
    requirements,
    request: state.sources.map(({ text }) => text.trim()),
    samples: samples.map(({ text, output }) => (output ? [text, output.text] : text)),
  };
  const base = feedback ? state.draft : await deliveredSpec(blueprint, state, context, request);
  const amendment = base === undefined ? undefined : blueprint.amendment;
  const answer = await context.ask({
    prompt: amendment ? context.prompts.amend : feedback ? context.prompts.repair : context.prompts.architect,
    about: feedback
      ? { spec: state.draftReply ?? state.sources.map(({ text }) => text), feedback: feedback.about }
      : request,
    schema: designReply(amendment?.schema ?? blueprint.schema),
    sections: async () => [
      {
        title: `About the kind "${blueprint.kind}"`,
        guide: `${blueprint.summary}\n\n${blueprint.prompts?.architect ?? ""}`,
      },
      {
        title: "What this kind can and cannot do",
        guide: feedback?.from === "check" ? undefined : blueprint.abilities,
      },
      ...(await (feedback
        ? repairSections(feedback, state, context)
        : amendment
          ? redesignSections(base, state)
          : designSections(blueprint, state, context))),
    ],
  });
  const { spec: written, coverage, decisions } = answer.value;
  const draft = amendment ? amendment.apply(base, written) : written;
  for (const decision of decisions) context.decide(decision, answer);
  const summaries = decisions.map(({ summary }) => summary);
  const repair = {
    problems: feedback ? problemsOf(feedback, state) : [],
    summary: summaries.join("; "),
    change: specChange(state.draft, draft),
  };
  const restated = new Set(coverage.map(({ requirement }) => requirement));
  return {
    draft,
    draftReply: answer.id,
    spec: await adopt(blueprint, draft, state),
    coverage: [...state.coverage.filter(({ requirement }) => !restated.has(requirement)), ...coverage],
    leftOut: stillLeftOut(state, coverage),
    roadmap: answer.value.roadmap ?? state.roadmap,
    changes: feedback && state.shown ? [...state.changes, ...summaries] : [],
    choices: feedback && feedback.from !== "person" ? state.choices : [...state.choices, ...decisions],
    repairs: feedback ? { ...state.repairs, [feedback.from]: repair } : state.repairs,
    feedback: null,
    // What an import could not carry over is still missing after a change.
    diagnostics: state.structured ? state.diagnostics.architect : undefined,
  };
}

/** The spec in the output folder, if a request that has changed is to amend it. One that has not is replayed. */
async function deliveredSpec(
  blueprint: Blueprint,
  state: RunState,
  context: Context,
  request: unknown,
): Promise<unknown> {
  if (!blueprint.amendment || state.settings.out === undefined) return undefined;
  await assertWithin(state.settings.out, state.settings.within);
  const previous = await previousDelivery(state, blueprint);
  return previous && !(await context.hasReply(context.prompts.architect, request))
    ? previous.spec
    : undefined;
}

function redesignSections(delivered: unknown, state: RunState): Section[] {
  return [
    { title: "The spec", data: delivered },
    ...state.sources.map(({ text }) => ({ title: "What the user writes now", data: text })),
    {
      title: "The change that is wanted: to meet these requirements, each of which needs its coverage",
      data: state.requirements,
    },
    { title: "Assumptions", data: state.assumptions },
  ];
}

async function designSections(blueprint: Blueprint, state: RunState, context: Context): Promise<Section[]> {
  return [
    {
      title: "Verified specs for other requests, to show the form",
      data: await examplesFor(state, blueprint, context),
    },
    {
      title: "Choices and comments from similar work",
      data: await recallFor(context, requestOf(state), ["decision", "said", "note"]),
    },
    ...state.sources.map(({ text }) => ({ title: "What the user wrote", data: text })),
    { title: "Requirements", data: state.requirements },
    { title: "Assumptions", data: state.assumptions },
    { title: "Design a core", guide: (state.complexity ?? 0) > MAX_COMPLEXITY ? CORE_ONLY : undefined },
    { title: "The user's examples", data: samplePreview(state.samples) },
  ];
}

/** A repair gets neither the request nor the examples, and for a fault of form not even the requirements. */
async function repairSections(feedback: Feedback, state: RunState, context: Context): Promise<Section[]> {
  const { from } = feedback;
  const problems = problemsOf(feedback, state);
  return [
    {
      title: "What mended such problems before",
      data: from === "person" ? [] : await repairsFor(problems, context),
    },
    { title: "Requirements", data: from === "check" ? undefined : state.requirements },
    {
      title:
        "Unmet from earlier work (leave these alone; list one in `coverage` only if the spec now meets all of it)",
      data: from === "person" ? openRequirements(state) : undefined,
    },
    { title: "The spec", data: state.draft },
    {
      title: from === "person" ? "The change that is wanted" : `Problems found by ${from}`,
      data: problems.join("\n\n"),
    },
  ];
}

/** A person's words and the spec's diagnostics are the same in every run. What was found by running it is not. */
function problemsOf({ from, problems }: Feedback, state: RunState): string[] {
  return from === "person" || from === "check"
    ? problems
    : problems.map((one) => evidenceForModel(one, state));
}

/** A draft with the user's samples and flags. */
export async function adopt(
  blueprint: Blueprint,
  draft: unknown,
  { settings, samples }: RunState,
): Promise<unknown> {
  const { name, start, conventions } = settings;
  return blueprint.adopt ? blueprint.adopt(draft, { name, start, conventions, samples }) : draft;
}

function takesSamples(blueprint: Blueprint): boolean {
  return blueprint.adopt !== undefined || blueprint.acceptance?.fromSample !== undefined;
}

function designReply(spec: ZodType) {
  return z.object({
    decisions: z
      .array(
        z.object({
          summary: z.string().describe("What you chose, in a line."),
          reason: z.string(),
          alternatives: z.array(z.string()).describe("What you turned down."),
        }),
      )
      .min(1),
    spec,
    roadmap: z
      .array(z.string())
      .optional()
      .describe("Only if you are told to design a core: the later steps."),
    coverage: z.array(
      z.object({
        requirement: z.string().describe("Its id, such as R1."),
        status: z
          .enum(["covered", "partial", "out-of-scope"])
          .describe("`covered` only if all of it is met. `partial` if any part of it is not."),
        how: z
          .string()
          .describe(
            "The part of the spec that meets it. If partial, what is missing and why. Or why no spec can.",
          ),
      }),
    ),
  });
}
