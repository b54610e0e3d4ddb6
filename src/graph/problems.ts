import { defineDiagnostics } from "../core/diagnostic.ts";

export const problems = defineDiagnostics("run", {
  badOption: { severity: "error", message: (issue: string) => `An option is not valid: ${issue}` },
  unknownRun: {
    severity: "error",
    message: (run: string) => `There is no run "${run}" in this store.`,
    hint: "`specmill status` lists the runs.",
  },
  busy: {
    severity: "error",
    message: (run: string) => `The run ${run} is being worked on by another process or call.`,
  },
  queued: {
    severity: "error",
    message: (run: string) => `The run ${run} is queued, and goes on when a worker takes it.`,
    hint: "If none is running, start `specmill serve`, or with PostgreSQL `specmill worker`.",
  },
  notWaiting: {
    severity: "error",
    message: (run: string, status: string) =>
      `The run ${run} is not waiting for an answer: it has ${status}.`,
  },
  wrongToken: {
    severity: "error",
    message: (token: string, _run: string) =>
      `"${token}" is not the token of the gate at which the run waits.`,
    hint: (_token: string, run: string) => `\`specmill status ${run}\` shows what waits, and its token.`,
  },
  wrongAnswer: {
    severity: "error",
    message: (waiting: string, takes: string[]) =>
      `The run waits for ${waiting}, which takes one of: ${takes.join(", ")}.`,
  },
  answerNotTaken: {
    severity: "error",
    message: (words: string) =>
      `This answer was given, but the node did not come to its gate again: ${words}`,
    hint: "A node runs again from its first line when it is answered, and must then ask the same question.",
  },
  askedAnew: {
    severity: "warning",
    message: (words: string) =>
      `This answer was not to the question that is asked now, so it has had no effect: ${words}`,
    hint: "Give it again if it still holds.",
  },
  lateAnswer: {
    severity: "warning",
    message: (words: string) =>
      `Another answer to the gate came first, so this one has had no effect: ${words}`,
  },
  otherNodes: {
    severity: "error",
    message: (then: string, now: string) => `The run was started with ${then}, and this mill has ${now}.`,
    hint: "Resume it with the configuration that started it.",
  },
  hosted: {
    severity: "error",
    message: (run: string) => `The run ${run} is part of a host's graph, which holds its checkpoints.`,
    hint: "Resume it through that graph.",
  },
  nothingToChange: {
    severity: "error",
    message: () => "This is not a folder that Specmill delivered.",
    hint: "A change or a repair starts from the spec in such a folder, which has a .specmill/ in it.",
  },
  nothingToUndo: {
    severity: "error",
    message: (out: string) => `This store has no record of the last delivery into ${out}.`,
    hint: "One that was made on another machine, or into a folder of which this is a copy, can be taken back with version control.",
  },
  unclearUndo: {
    severity: "error",
    message: (out: string, places: string[]) =>
      `${out} has been moved, and may have been any of these, which had different files before: ${places.join(", ")}.`,
    hint: "Move it back to where it was delivered, and undo it there.",
  },
  losesData: {
    severity: "error",
    message: (losses: string[]) => `This plan loses data. ${losses.join(" ")}`,
    hint: "To deliver it all the same, approve it with --allow-data-loss.",
  },
  closed: { severity: "error", message: () => "This mill has been closed." },
  newerRun: { severity: "error", message: (run: string) => `The run ${run} was stored by a newer Specmill.` },
  interrupted: { severity: "error", message: () => "The run was interrupted." },
  neverBegan: {
    severity: "error",
    message: (run: string) => `The run ${run} was stopped before it had stored its input.`,
    hint: "Start it again.",
  },
  nodeFailed: {
    severity: "error",
    message: (node: string, cause: string) => `The node "${node}" failed: ${cause}`,
  },
  badNode: {
    severity: "error",
    message: (node: string, fault: string, _hint?: string) => `The node "${node}" ${fault}.`,
    hint: (_node: string, _fault: string, hint?: string) => hint,
  },
  noHolders: {
    severity: "error",
    message: (files: string[]) =>
      `No delivered project here has a spec file named like ${files.join(" or ")}.`,
    hint: "Name the folder that holds the projects with --in.",
  },
});
