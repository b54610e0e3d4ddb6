import type { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { z } from "zod";
import type { Catalogue } from "../agents/catalogue.ts";
import { checkInput } from "../agents/check-input.ts";
import { isError } from "../core/diagnostic.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { parseOptions, startOptions } from "../graph/option-schemas.ts";
import { type Input, readInput } from "../workspace/input/read-input.ts";
import type { McpMill } from "./active-runs.ts";
import { diagnosticView } from "./run-view.ts";
import { type Roots, toolResult } from "./tool-call.ts";

const MAX_TREE_LENGTH = 4000;

const source = {
  text: z.string().optional().describe("Its text."),
  paths: z.array(z.string()).optional().describe("Or its files."),
  start: z.string().optional().describe("A grammar's start rule. By default, the first that no other uses."),
};
const memoryView = z.object({
  text: z.string(),
  score: z.number(),
  type: z.string(),
  run: z.string().optional(),
});
const annotations = { readOnlyHint: true, openWorldHint: false };

/** The tools that start no run and write nothing. */
export function addQueryTools(server: McpServer, catalogue: Catalogue, roots: () => Promise<Roots>): void {
  const locate = async (
    text: string | undefined,
    paths: string[] = [],
  ): Promise<{ input: Input[]; within: string[] }> => {
    const { within, resolve } = await roots();
    const given = [
      ...(text === undefined ? [] : [{ text }]),
      ...paths.map((path) => ({ path: resolve(path) })),
    ];
    return { input: parseOptions(startOptions, { input: given }).input, within };
  };

  server.registerTool(
    "check",
    {
      annotations,
      description:
        "Find every problem in a grammar (BNF, EBNF, ABNF or ANTLR) or a spec, each with its line, without building it.",
      inputSchema: source,
      outputSchema: { ok: z.boolean(), kind: z.string(), diagnostics: z.array(diagnosticView) },
    },
    async ({ text, paths, start }) => {
      const { input, within } = await locate(text, paths);
      return toolResult({ ...(await checkInput(input, catalogue, { start, within })) });
    },
  );

  server.registerTool(
    "parse",
    {
      annotations,
      description:
        "Try sentences on a grammar without building it. Gives the tree of each that is accepted, and where each other goes wrong.",
      inputSchema: { ...source, sentences: z.array(z.string()).min(1).max(50) },
      outputSchema: {
        results: z.array(
          z.object({ ok: z.boolean(), diagnostics: z.array(diagnosticView), tree: z.string().optional() }),
        ),
      },
    },
    async ({ text, paths, start, sentences }) => {
      const { formatTree, loadGrammar } = await import("../grammar.ts");
      const grammar = await loadGrammar((await readInput(await locate(text, paths))).sources, { start });
      if (grammar.diagnostics.some(isError))
        throw new SpecmillError("input", grammar.diagnostics.filter(isError));
      const results = sentences.map((sentence) => {
        const { ok, diagnostics, tree } = grammar.parse(sentence);
        return {
          ok,
          diagnostics: diagnosticView.array().parse(diagnostics),
          tree: tree && formatTree(tree).slice(0, MAX_TREE_LENGTH),
        };
      });
      return toolResult({ results });
    },
  );
}

export function addRecallTool(server: McpServer, mill: McpMill): void {
  server.registerTool(
    "recall",
    {
      annotations,
      description:
        "Search what earlier runs learned: verified specs, design choices, repairs, and what the user said. Runs do this by themselves.",
      inputSchema: { query: z.string(), limit: z.int().min(1).max(20).default(5) },
      outputSchema: { memories: z.array(memoryView) },
    },
    async ({ query, limit }) =>
      toolResult({ memories: memoryView.array().parse(await mill.memory.recall(query, { limit })) }),
  );
}
