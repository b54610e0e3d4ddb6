import { z } from "zod";
import { count } from "../core/count.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { Requirement } from "../core/requirement.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import type { RunState, Update } from "../graph/state.ts";
import type { Context, Step } from "./context.ts";
import { findExisting } from "./find-existing.ts";
import { requestOf } from "./learning.ts";
import { nearMiss } from "./near-miss.ts";
import { problems } from "./problems.ts";
import { builtBefore, recallFor } from "./recalling.ts";
import { samplePreview } from "./sample-preview.ts";
import { type Recognised, recognise } from "./structured-input.ts";

const MAX_QUESTIONS = 3;
const MAX_NAMED = 6;

/** Past this score one design cannot be got right, or reviewed, at one go. */
export const MAX_COMPLEXITY = 7;

/** Input → the kind, requirements, assumptions and questions. */
export const analyst: Step = async (state, context) => {
  // The requirements were written as if each assumption held.
  if (state.answers?.text === null) return {};
  const found = await recognise(state.sources, context.blueprints, state.settings.kind);
  const structured = found && (state.settings.wholeFolder || found.sources.length === state.sources.length);
  if (structured) return takeAsItIs(found, state, context);
  const { existing, diagnostics } = await findExisting(state, context);
  const update = existing
    ? {
        ...takeAsItIs(existing, { ...state, sources: existing.sources }, context),
        settings: { ...state.settings, untrusted: true },
      }
    : await analyse(state, context, diagnostics).catch(async (error: unknown) => {
        // Only asking shows that there is no model: a recorded reply needs none.
        const hasNoModel =
          error instanceof SpecmillError && error.diagnostics.some(({ code }) => code === "model/none");
        const faults = hasNoModel
          ? await nearMiss(state.sources, found, context.blueprints, state.settings.kind)
          : [];
        if (faults.length === 0) throw error;
        return { outcome: "input", diagnostics: faults } satisfies Update;
      });
  return { ...update, diagnostics: [...diagnostics, ...(update.diagnostics ?? [])] };
};

/** The analysis of a structured input: it is its own requirement. */
export function takeAsItIs({ kind, sources, reason }: Recognised, state: RunState, context: Context): Update {
  context.decide({ summary: `Build a ${kind}, with no model`, reason });
  const requirements: Requirement[] = [];
  const require = (text: string): string =>
    `R${requirements.push({ id: `R${requirements.length + 1}`, text })}`;
  const named = sources.slice(0, MAX_NAMED).map(({ name }) => name);
  const rest =
    sources.length > named.length ? ` and ${count(sources.length - named.length, "other file")}` : "";
  require(`Do what ${named.join(", ")}${rest} specifies.`);
  const samples = (["accept", "reject"] as const).flatMap((expect) => {
    const group = state.samples.filter((sample) => sample.expect === expect);
    if (group.length === 0) return [];
    const id = require(
      `${expect === "accept" ? "Accept" : "Reject"} ${count(group.length, "sample")} of the user's.`,
    );
    return group.map((sample) => ({ ...sample, covers: ["R1", id] }));
  });
  // A single source is never passed over, although only its fenced code may be taken.
  const others = state.sources.length > 1 ? state.sources.filter((source) => !sources.includes(source)) : [];
  const unused = others.map(({ name }) => name);
  const diagnostics = unused.length > 0 ? [problems.passedOver(kind, unused)] : [];
  return { kind, structured: true, sources, samples, requirements, diagnostics };
}

async function analyse(state: RunState, context: Context, searched: Diagnostic[]): Promise<Update> {
  const { sources, settings, answers } = state;
  const kinds = context.blueprints.entries.filter(({ kind }) => (settings.kind ?? kind) === kind);
  const offer = kinds.map(({ kind, summary }) => `${kind}: ${summary}`);
  const given = state.samples.filter((sample) => !sample.covers);
  const texts = sources.map(({ text }) => text.trim());
  let seenBefore: Diagnostic[] = [];
  const answer = await context.ask({
    prompt: context.prompts.analyst,
    about: { texts, kind: settings.kind, answers: answers?.text },
    schema: analysis(
      kinds.map(({ kind }) => kind),
      [...texts, answers?.text ?? ""],
    ),
    pictures: sources.flatMap(({ picture }) => picture ?? []),
    async sections() {
      seenBefore = await builtBefore(state, context);
      const remembered = await recallFor(context, requestOf(state), ["said", "note"]);
      return [
        { title: "Kinds that can be built", guide: offer.map((line) => `- ${line}`).join("\n") },
        ...kinds.map(({ kind, abilities }) => ({
          title: `What the kind "${kind}" can and cannot do`,
          guide: abilities,
        })),
        ...sources.map(({ name, text }) => ({
          title: sources.length > 1 ? `Document ${JSON.stringify(name)}` : "Request",
          data: text,
        })),
        {
          title: "Some of the user's sample files (tested already; not examples to list)",
          data: samplePreview(given),
        },
        { title: "What a search for existing work found", data: searched.map(({ message }) => message) },
        { title: "Your questions", data: answers?.questions },
        {
          title: "The user's answers (where they say nothing, your assumption holds)",
          data: answers?.text ?? undefined,
        },
        { title: "What the user has said in earlier runs (this request beats it)", data: remembered },
      ];
    },
  });

  const { kind, reason, assumptions, complexity = null, existing } = answer.value;
  if (kind === null) {
    context.decide({ summary: "Decline the request", reason }, answer);
    return { outcome: "input", diagnostics: [problems.declined(reason, offer.join(" "))] };
  }
  const stated = answer.value.requirements.map((requirement, index) => ({
    ...requirement,
    id: `R${index + 1}`,
  }));
  context.decide({ summary: `Build a ${kind} to ${count(stated.length, "requirement")}`, reason }, answer);
  if (complexity !== null) {
    const scope =
      complexity > MAX_COMPLEXITY ? "only its core is designed now" : "all of it is designed at once";
    context.decide({ summary: `Its complexity is ${complexity} of 10`, reason: `So ${scope}.` }, answer);
  }
  const examples = stated
    .flatMap(({ id, examples }) => examples.map((example) => ({ ...example, covers: [id] })))
    .filter(({ text }, index, all) => all.findIndex((other) => other.text === text) === index)
    .map(({ text, valid, covers }, index) => ({
      name: `example-${index + 1}.txt`,
      text,
      expect: valid ? ("accept" as const) : ("reject" as const),
      quoted: true,
      covers,
    }));
  const questions = answers ? [] : answer.value.questions;
  return {
    kind,
    requirements: stated.map(({ id, text }) => ({ id, text })),
    additions: stated.filter(({ added }) => added).map(({ text }) => text),
    samples: [...given, ...examples],
    assumptions: existing ? [...assumptions, `Something new is wanted, although: ${existing}`] : assumptions,
    complexity,
    questions: questions.map(({ question, assumption }) => ({ question, assumption })),
    diagnostics: [
      ...seenBefore,
      ...(existing ? [problems.existsAlready(existing)] : []),
      ...questions
        .filter((asked) => asked.contradiction)
        .map(({ question }) => problems.contradiction(question)),
    ],
  };
}

function analysis(kinds: string[], said: string[]) {
  const example = z.object({
    text: z
      .string()
      .min(1)
      .refine(
        (text) => said.some((words) => words.includes(text)),
        "This is not in the user's text. Copy it exactly, or leave it out.",
      )
      .describe("Exactly as the user wrote it."),
    valid: z.boolean(),
  });
  const requirement = z.object({
    text: z.string().min(1),
    examples: z.array(example),
    added: z
      .boolean()
      .optional()
      .describe("True if it is your own addition, and false if the user asked for it."),
  });
  const question = z.object({
    question: z.string(),
    assumption: z.string().describe("What you assume if there is no answer."),
    contradiction: z.boolean().describe("Whether it is about two statements that cannot both hold."),
  });
  return z
    .object({
      reason: z.string().describe("Why this kind, or why none, in a sentence for the user."),
      kind: z.enum(kinds).nullable(),
      requirements: z.array(requirement),
      assumptions: z.array(z.string()),
      questions: z.array(question).max(MAX_QUESTIONS),
      complexity: z.int().min(1).max(10).optional().describe("How much there is to design, from 1 to 10."),
      existing: z
        .string()
        .optional()
        .describe(
          "Only if a well-known language, format or tool would serve as it is: which, and why, in a sentence.",
        ),
    })
    .refine(
      ({ kind, requirements }) => kind === null || requirements.length > 0,
      "Write at least one requirement.",
    );
}
