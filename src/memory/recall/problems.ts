import { defineDiagnostics } from "../../core/diagnostic.ts";

export const problems = defineDiagnostics("memory", {
  badInput: {
    severity: "error",
    message: (what: string, cause: string) => `${what} cannot be used: ${cause}.`,
  },
  newerFormat: {
    severity: "error",
    message: (found: number, known: number) =>
      `This memory was exported by a newer Specmill: its format is ${found}, and this one reads up to ${known}.`,
    hint: "Upgrade Specmill.",
  },
  notFound: {
    severity: "error",
    message: (id: string, scope: string) => `There is no memory "${id}" in the scope "${scope}".`,
    hint: "See `specmill memory list`.",
  },
  unwritable: {
    severity: "error",
    message: (cause: string) => `The export cannot be written: ${cause}.`,
  },
  fullTextOnly: {
    severity: "info",
    message: () => "Recall is by full-text search only, because @huggingface/transformers is not installed.",
    hint: "To search by meaning too: npm install @huggingface/transformers@4. To keep it this way, set SPECMILL_EMBEDDINGS=off.",
  },
  modelUnavailable: {
    severity: "warning",
    message: (model: string, cause: string, _hint?: string) =>
      `Recall is by full-text search only, because the embedding model ${model} cannot be used: ${cause}.`,
    hint: (_model: string, _cause: string, hint?: string) => hint,
  },
  downloading: {
    severity: "info",
    message: (model: string, percent: number, megabytes: number) =>
      `Downloading the embedding model ${model}, once: ${percent}% of ${megabytes} MB.`,
  },
  indexing: {
    severity: "info",
    message: (memories: string) => `Indexing ${memories} for search by meaning.`,
  },
  indexDown: {
    severity: "warning",
    message: (location: string, cause: string) => `The vector index in ${location} cannot be used: ${cause}.`,
    hint: "Nothing is lost. Recall goes on without it, and it catches up when it is back.",
  },
});
