import { didYouMean } from "../core/closest.ts";
import { defineDiagnostics } from "../core/diagnostic.ts";

const NAMING = "Write openai:NAME, anthropic:NAME, ollama:NAME or host, with commas between fallbacks.";

/** A call that gave no reply. Its hint depends on the provider. */
function failure(what: string) {
  return {
    severity: "error",
    message: (model: string, cause: string, _hint: string) =>
      `${model} ${what}: ${cause.replace(/\.?$/, ".")}`,
    hint: (_model: string, _cause: string, hint: string) => hint,
  } as const;
}

export const problems = defineDiagnostics("model", {
  none: {
    severity: "error",
    message: (node: string) => `The ${node} needs a model for this, and none was found.`,
    hint:
      "Set OPENAI_API_KEY or ANTHROPIC_API_KEY, start Ollama, or pass --model host to answer the prompts " +
      "yourself. A grammar or a spec needs no model.",
  },
  badName: {
    severity: "error",
    message: (name: string) => `"${name}" is not the name of a model.`,
    hint: NAMING,
  },
  unknownProvider: {
    severity: "error",
    message: (name: string, _meant?: string) => `"${name}" names no known provider of models.`,
    hint: (_name: string, meant?: string) => (meant ? `Did you mean "${meant}"?` : NAMING),
  },
  hostInChain: {
    severity: "error",
    message: () => '"host" cannot be one of several models.',
    hint: "Name it alone. A run whose models have failed can be resumed with --model host.",
  },
  badOption: {
    severity: "error",
    message: (what: string, issue: string) => `In ${what}: ${issue}.`,
  },
  badPriceName: {
    severity: "error",
    message: (name: string) => `The price of "${name}" names no provider.`,
    hint: "Write PROVIDER:NAME, as the log does.",
  },
  unknownNode: {
    severity: "error",
    message: (node: string, _nodes: string[]) => `"models" names the node "${node}", which does not exist.`,
    hint: (node: string, nodes: string[]) => didYouMean(node, nodes) ?? `The nodes are ${nodes.join(", ")}.`,
  },
  badAddress: {
    severity: "error",
    message: (setting: string) => `${setting} is not the address of an HTTP server.`,
    hint: "Write it as http://HOST:PORT/PATH.",
  },
  noKey: {
    severity: "error",
    message: (model: string, _variable: string) => `${model} needs a key, and none is set.`,
    hint: (_model: string, variable: string) => `Set ${variable}, then resume.`,
  },
  unreachable: failure("cannot be reached"),
  stalled: failure("stalled"),
  serverError: failure("failed on the server"),
  rateLimited: failure("is rate-limited"),
  outOfQuota: failure("has no quota left"),
  unauthorised: failure("did not accept the key"),
  notFound: failure("was not found"),
  tooLong: failure("cannot take a prompt this long"),
  rejected: failure("turned the request down"),
  failed: failure("failed"),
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
