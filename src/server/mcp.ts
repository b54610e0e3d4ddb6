import { WebStandardStreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js";
import { SpecmillError } from "../core/specmill-error.ts";
import type { MillEvent } from "../graph/events.ts";
import type { ResumeOptions, StartOptions } from "../graph/options.ts";
import type { Result } from "../graph/result.ts";
import type { McpMill } from "../mcp/active-runs.ts";
import { createMcpServer } from "../mcp/server.ts";
import { type Caller, ownRun, scopeOf } from "./access.ts";
import { parseRequest } from "./body.ts";
import { explain } from "./refusal.ts";
import { resumeRequest, resumeRun, startRequest, startRun } from "./requests.ts";
import type { RouteRequest } from "./routes/route.ts";
import type { Service } from "./service.ts";

/** Answers one MCP message with a server of its own, whose runs go to the workers like any caller's. */
export async function answerMcp({
  service,
  caller,
  request,
  body,
}: RouteRequest<unknown, unknown>): Promise<Response> {
  const answered = new AbortController();
  const server = createMcpServer(
    millFor(service, caller, answered.signal),
    service.internals.resources.blueprints,
    { allowedOptions: Object.keys(startRequest.shape) },
  );
  const transport = new WebStandardStreamableHTTPServerTransport({ enableJsonResponse: true });
  try {
    await server.connect(transport);
    return await transport.handleRequest(request, { parsedBody: body });
  } finally {
    answered.abort();
    await server.close();
  }
}

/** The mill as one caller has it: within its scope, and through the same checks as the other routes. */
function millFor(service: Service, caller: Caller, signal: AbortSignal): McpMill {
  const { dispatcher, internals, settings } = service;
  const { mill } = internals;
  const told = (error: unknown): never => {
    throw new SpecmillError("input", explain(error, settings.log).diagnostics);
  };
  const own = <T>(run: string, read: () => Promise<T>): Promise<T> =>
    ownRun(service, caller, run).then(read).catch(told);

  async function order(first: string | StartOptions, { by: _, ...answer }: ResumeOptions): Promise<string> {
    if (typeof first !== "string") return startRun(service, caller, parseRequest(startRequest, first));
    await resumeRun(service, caller, first, parseRequest(resumeRequest, answer), "agent");
    return first;
  }

  return {
    async *stream(
      first: string | StartOptions,
      answer: ResumeOptions = {},
    ): AsyncGenerator<MillEvent, Result> {
      const run = await order(first, answer).catch(told);
      yield { type: "node-started", run, node: "queue" };
      const events = dispatcher.follow(run, 0, signal);
      for (;;) {
        const next = await events.next().catch(told);
        if (next.done) return next.value ?? mill.status(run);
      }
    },
    status: (run) => own(run, () => mill.status(run)),
    log: (run) => own(run, () => mill.log(run)),
    memory: {
      recall: (query, filter) =>
        mill.memory.recall(query, { ...filter, scope: scopeOf(service, caller, undefined) }).catch(told),
    },
  };
}
