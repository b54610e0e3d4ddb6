import type { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { z } from "zod";
import { SpecmillError } from "../core/specmill-error.ts";
import type { GateAnswer } from "../graph/options.ts";
import { problems } from "../graph/problems.ts";
import type { Result } from "../graph/result.ts";
import { assertWithin } from "../workspace/input/within.ts";
import type { ActiveRuns, McpMill } from "./active-runs.ts";
import { canElicit } from "./elicit.ts";
import { optionArguments } from "./option-arguments.ts";
import { runView, viewOf } from "./run-view.ts";
import { type Extra, type Roots, toolResult, watcherOf } from "./tool-call.ts";

export interface RunToolParts {
  mill: McpMill;
  activeRuns: ActiveRuns;
  /** Absent if the client is on another machine. Then no tool takes a path. */
  roots?: () => Promise<Roots>;
  /** Each kind, with its summary. */
  kinds: string;
  model: string;
  allowNative: boolean;
  baseUrl?: string;
  allowedOptions?: readonly string[];
}

const run = z.string().describe("The run's id.");
const token = z.string().describe("waiting.token, from the run's latest result.");
const samples = (verb: string) =>
  z.array(z.string()).optional().describe(`Texts that the result must ${verb}, one sample each.`);
const sampleFiles = (verb: string) =>
  z.array(z.string()).optional().describe(`Files, or folders of files, that it must ${verb}.`);
const pairs = (description: string) =>
  z
    .array(z.object({ input: z.string(), output: z.string() }))
    .optional()
    .describe(description);

const PATHS = ["paths", "out", "acceptPaths", "rejectPaths", "examplePaths"];

/** The arguments of `build` that this client is offered. Those that are left out are all optional. */
function offered<Shape extends object>(roots: RunToolParts["roots"], shape: Shape): Shape {
  return roots
    ? shape
    : (Object.fromEntries(Object.entries(shape).filter(([key]) => !PATHS.includes(key))) as Shape);
}

/** The tools that move a run. None of them can skip a phase: there is no `yes`. */
export function addRunTools(
  server: McpServer,
  { mill, activeRuns, roots, kinds, model, allowNative, baseUrl, allowedOptions }: RunToolParts,
): void {
  const shown = async (pending: Promise<Result>): Promise<CallToolResult> => {
    const result = await pending;
    return toolResult(viewOf(result), result.status === "failed");
  };
  /** The store is shared with the command line, whose runs may be anywhere. */
  const ownRun = async (id: string): Promise<{ result: Result; within?: string[] }> => {
    const [result, within] = [await mill.status(id), (await roots?.())?.within];
    if (result.out !== null) await assertWithin(result.out, within);
    return { result, within };
  };
  const resume = async (id: string, answer: GateAnswer, extra: Extra): Promise<CallToolResult> => {
    const { within } = await ownRun(id);
    return shown(
      activeRuns.begin(
        mill.stream(id, { ...answer, ...(within && { within }), by: "agent" }),
        watcherOf(extra),
      ),
    );
  };
  const moves = { outputSchema: runView, annotations: { destructiveHint: false, openWorldHint: false } };

  server.registerTool(
    "build",
    {
      ...moves,
      description:
        "Start building software from a description, or from a grammar or a spec. Tools generate the code from a spec, " +
        "then compile and run it. Nothing is written until the plan has been approved. Every result has `next`, " +
        `which says what to do: follow it until the status is delivered or failed. Kinds that can be built: ${kinds}`,
      inputSchema: offered(roots, {
        text: z
          .string()
          .optional()
          .describe("The user's request with their examples, word for word; or a grammar's text."),
        paths: z
          .array(z.string())
          .optional()
          .describe("Files to build from, or a delivered folder to build again."),
        ...optionArguments(allowedOptions),
        accept: samples("accept"),
        reject: samples("reject"),
        acceptPaths: sampleFiles("accept"),
        rejectPaths: sampleFiles("reject"),
        examples: pairs("Texts of an input and of the output that it must give."),
        examplePaths: pairs("Files of an input and of the output that it must give."),
      }),
    },
    async (
      { text, paths, out, accept, reject, acceptPaths, rejectPaths, examples, examplePaths, ...flags },
      extra,
    ) => {
      const { within, resolve = String } = (await roots?.()) ?? {};
      const inputs = (texts: string[] = [], files: string[] = []) => [
        ...texts.map((one) => ({ text: one })),
        ...files.map((path) => ({ path: resolve(path) })),
      ];
      const events = mill.stream({
        ...flags,
        input: inputs(text === undefined ? [] : [text], paths),
        accept: inputs(accept, acceptPaths),
        reject: inputs(reject, rejectPaths),
        examples: [
          ...(examples ?? []).map(({ input, output }) => ({
            input: { text: input },
            output: { text: output },
          })),
          ...(examplePaths ?? []).map(({ input, output }) => ({
            input: resolve(input),
            output: resolve(output),
          })),
        ],
        model,
        ...(within && {
          out: out && resolve(out),
          outIn: resolve("."),
          within,
          allowNative,
          baseUrl,
          untrusted: true,
        }),
      });
      return shown(activeRuns.begin(events, watcherOf(extra)));
    },
  );

  server.registerTool(
    "reply",
    {
      ...moves,
      description:
        'Act as the model for a run that is waiting for "reply". Follow waiting.prompt, using only what it says. ' +
        "An invalid reply comes back with what was wrong, for another try.",
      inputSchema: {
        run,
        token,
        reply: z.union([z.looseObject({}), z.string()]).describe("JSON that matches waiting.schema."),
      },
    },
    ({ run, ...answer }, extra) => resume(run, answer, extra),
  );

  server.registerTool(
    "answer",
    {
      ...moves,
      description:
        'Give the user\'s answers to a run that is waiting for "questions", or their comment to one that is waiting for "node".',
      inputSchema: {
        run,
        token,
        answer: z.string().describe("What the user said, numbered like the questions."),
      },
    },
    ({ run, ...answer }, extra) => resume(run, answer, extra),
  );

  server.registerTool(
    "revise",
    {
      ...moves,
      description:
        'Ask for a change in a run that is waiting for "design" or "plan". It becomes a requirement, and the design is redrawn.',
      inputSchema: { run, token, change: z.string().describe("What the user wants changed.") },
    },
    ({ run, token, change }, extra) => resume(run, { token, revise: change }, extra),
  );

  server.registerTool(
    "approve",
    {
      outputSchema: runView,
      annotations: { destructiveHint: true, openWorldHint: false },
      description:
        "Approve what a run shows at a gate, once the user has agreed or has told you to go ahead. " +
        'Approving the "plan" writes the files. Approving "questions" takes the stated assumptions.',
      inputSchema: { run, token },
    },
    async ({ run, token }, extra) => {
      if (!canElicit(server.server)) return resume(run, { approve: token }, extra);
      // Where the person can be asked, only they approve.
      const { result } = await ownRun(run);
      if (result.waiting?.token !== token) throw new SpecmillError("input", problems.wrongToken(token, run));
      return shown(activeRuns.askAgain(result, watcherOf(extra)));
    },
  );

  server.registerTool(
    "status",
    {
      ...moves,
      description:
        "Get where a run stands, and what to do next. If it is running, this waits for it a while.",
      inputSchema: {
        run,
        resume: z.boolean().optional().describe("Go on with a run that stopped and can be resumed."),
      },
    },
    async ({ run, resume: again }, extra) => {
      await ownRun(run);
      return again ? resume(run, {}, extra) : shown(activeRuns.wait(run, watcherOf(extra)));
    },
  );
}
