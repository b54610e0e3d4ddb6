import { defineDiagnostics } from "../core/diagnostic.ts";

export const problems = defineDiagnostics("model", {
  none: {
    severity: "error",
    message: (node: string) => `The ${node} needs a model for this, and none was found.`,
    hint:
      "Set OPENAI_API_KEY or ANTHROPIC_API_KEY, start Ollama, or pass --model host to answer the prompts " +
      "yourself. A grammar or a spec needs no model.",
  },
  invalidReplies: {
    severity: "error",
    message: (model: string, tries: number, last: string) =>
      `${model} gave no usable reply in ${tries} tries. The last: ${last}`,
    hint: "Resume to try again, or pass --model with a stronger one.",
  },
  refused: {
    severity: "error",
    message: (model: string, text: string) => `${model} refused to answer${text ? `: ${text}` : "."}`,
  },
  notInLock: {
    severity: "error",
    message: (prompt: string) => `The replies lock has no reply to the ${prompt} prompt for this input.`,
    hint: "The input has changed since the lock was written, or there is no lock. Run without --frozen.",
  },
  badLock: {
    severity: "error",
    message: (cause: string) => `This line of the replies lock cannot be read: ${cause}.`,
    hint: "Restore the file from version control, or delete it to ask the model again.",
  },
  overBudget: {
    severity: "error",
    message: (spent: string, limit: string, _flag: string) =>
      `The run has used ${spent}, and its budget is ${limit}.`,
    hint: (_spent: string, _limit: string, flag: string) => `Resume with a larger ${flag}.`,
  },
  unpriced: {
    severity: "error",
    message: () => "The run has a budget in money, but the price of its model is unknown.",
    hint: "Give the price under `prices` in the configuration, then resume.",
  },
});
