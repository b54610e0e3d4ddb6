import { didYouMean } from "../core/closest.ts";
import { count } from "../core/count.ts";
import { defineDiagnostics } from "../core/diagnostic.ts";

function choices(word: string, known: readonly string[]): string {
  return didYouMean(word, known) ?? `Choose from: ${known.join(", ")}.`;
}

export const problems = defineDiagnostics("run", {
  unknownKind: {
    severity: "error",
    message: (kind: string, _known: string[]) => `There is no kind named "${kind}".`,
    hint: choices,
  },
  unknownTarget: {
    severity: "error",
    message: (target: string, _known: readonly string[]) => `This kind has no target named "${target}".`,
    hint: choices,
  },
  duplicateKind: { severity: "error", message: (kind: string) => `Two blueprints have the kind "${kind}".` },
  badBlueprint: {
    severity: "error",
    message: (kind: string, member: string) => `The blueprint "${kind}" has no ${member}.`,
  },
  passedOver: {
    severity: "info",
    message: (kind: string, names: string[]) =>
      `Passed over, as not input for a ${kind}: ${names.join(", ")}.`,
  },
  strayInput: {
    severity: "error",
    message: (kind: string, taken: string[], others: string[]) =>
      `A ${kind} can be built from ${taken.join(", ")}, but ${others.join(", ")} cannot be read as a part of it.`,
    hint: "Give each sample after --accept or --reject, or as --example in=out. To have a description read, choose a --model.",
  },
  proseAround: {
    severity: "error",
    message: (kind: string) => `This line is prose, and the rest is input for a ${kind}.`,
    hint: "Take the prose out, and the rest is read with no model. If it asks for something, choose a --model.",
  },
  unreadSpec: { severity: "error", message: (kind: string) => `This cannot be read as a ${kind}.` },
  invalidSpec: { severity: "error", message: (issue: string) => `The spec is not valid: ${issue}` },
  notASpec: {
    severity: "error",
    message: (kinds: string[]) =>
      `This is not a spec or a structured input of any kind (${kinds.join(", ")}).`,
    hint: "To build from a description, use `specmill build`.",
  },
  examplesUnused: {
    severity: "error",
    message: (kind: string) => `The kind "${kind}" cannot be tested with pairs of an input and its output.`,
  },
  samplesUnused: {
    severity: "error",
    message: (kind: string) => `The kind "${kind}" cannot be tested with samples to accept or reject.`,
  },
  declined: {
    severity: "error",
    message: (reason: string, _kinds: string) => `This is not something that can be built here. ${reason}`,
    hint: (_reason: string, kinds: string) => `What can be built: ${kinds}`,
  },
  contradiction: {
    severity: "warning",
    message: (question: string) => `The request contradicts itself. ${question}`,
  },
  uncovered: {
    severity: "error",
    message: (id: string, text: string) =>
      `${id} is neither covered by the spec nor declared out of scope: ${text}`,
  },
  existsAlready: { severity: "info", message: (what: string) => `You may not need a new one. ${what}` },
  notCovered: {
    severity: "warning",
    message: (text: string, _why: string) => `This requirement is not covered: ${text}`,
    hint: (_text: string, why: string) => why,
  },
  outOfScope: { severity: "warning", message: (id: string, why: string) => `${id} is out of scope: ${why}` },
  partial: {
    severity: "warning",
    message: (id: string, missing: string) => `${id} is met only in part: ${missing}`,
  },
  unmet: {
    severity: "error",
    message: (amount: number) => `The run is strict, and leaves ${count(amount, "thing")} unmet.`,
    hint: "Without --strict it is delivered, and says what is unmet.",
  },
  untested: {
    severity: "warning",
    message: (id: string, text: string) => `No check that ran tests ${id}: ${text}`,
  },
  notReproduced: {
    severity: "error",
    message: () => "No check reproduces the error, so the spec is not changed.",
    hint: "Its cause may be in the data, the settings or a hand edit. Add the request that failed to the log, or use change.",
  },
  gaveUp: {
    severity: "error",
    message: (why: string) => `The spec could not be mended: ${why}.`,
    hint: "Say more in the request, or try a stronger model.",
  },
  sentBack: {
    severity: "warning",
    message: (from: string, problem: string) => `${from} turned the design down: ${problem}`,
  },
  builtBefore: {
    severity: "info",
    message: (request: string, where: string) =>
      `Something close to this has been built already, in ${where}: ${request}`,
  },
  knownRemedy: {
    severity: "info",
    message: (check: string, mendedBy: string, _change: string) =>
      `A failure like that of "${check}" has been seen before. It was mended by: ${mendedBy}`,
    hint: (_check: string, _mendedBy: string, change: string) => change,
  },
  restlessFolder: {
    severity: "error",
    message: (times: number) => `The output folder changed under the plan more than ${times} times.`,
    hint: "Stop what is writing to it, and build again.",
  },
  stalePlan: {
    severity: "info",
    message: () => "The output folder changed after the plan was made, so it was made again.",
  },
});
