import { defineDiagnostics } from "../../../../core/diagnostic.ts";

export const problems = defineDiagnostics("semantics", {
  type: {
    severity: "error",
    message: (message: string, _hint?: string) => message,
    hint: (_message: string, hint?: string) => hint,
  },
  unknownNode: {
    severity: "error",
    message: (type: string, _shapes: string) => `The grammar makes no node "${type}".`,
    hint: (_type: string, shapes: string) => `Its nodes are: ${shapes}.`,
  },
  ambiguousNode: {
    severity: "error",
    message: (rule: string) => `The rule "${rule}" makes several nodes, and a node is also named after it.`,
    hint: "Label all of its alternatives with #, and give no label the name of a rule.",
  },
  impure: {
    severity: "error",
    message: (what: string) => `The semantics may not use ${what}.`,
    hint: "They are pure: no process, network, disk, clock or chance. Data and effects come from the host, by $.get and $.call.",
  },
  unchecked: {
    severity: "error",
    message: (what: string) => `${what} would hide a mistake from the compiler.`,
    hint: "Use the type Value, and narrow it with typeof, Array.isArray or instanceof Map.",
  },
  openKey: {
    severity: "error",
    message: () =>
      'An object is looked into with any text as the key, so a program could reach its "constructor".',
    hint: "Use a Map.",
  },
  sharedState: {
    severity: "error",
    message: (name: string) =>
      `"${name}" is changed outside any function's own variables, so one run would affect the next.`,
    hint: "Keep state in the function of the root node, or in a scope with $.define.",
  },
  noRun: {
    severity: "error",
    message: () => 'The semantics do not export "run".',
    hint: "Write: export const run: Run = { … };",
  },
});
