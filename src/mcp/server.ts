import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import manifest from "../../package.json" with { type: "json" };
import type { Catalogue } from "../agents/catalogue.ts";
import { ActiveRuns, type McpMill } from "./active-runs.ts";
import flow from "./flow.md?raw";
import { addQueryTools, addRecallTool } from "./query-tools.ts";
import { addPrompt, addResources } from "./resources.ts";
import { addRunTools } from "./run-tools.ts";
import { rootsOf } from "./tool-call.ts";

export interface McpOptions {
  /** Paths stay in it, unless the client has roots. Without it, the client is remote, and no tool takes a path. */
  workingFolder?: string;
  /** `host` by default: the client's assistant. */
  model?: string;
  allowNative?: boolean;
  /** The client is a model, so only whoever starts the server may say where requests go. */
  baseUrl?: string;
  /** The only options of a run that the client may be offered. By default, all that are declared for MCP. */
  allowedOptions?: readonly string[];
  /** The milliseconds that a call waits on a run. Clients give up after a minute, so 45 seconds by default. */
  patience?: number;
}

/** A mill's MCP server, ready to be connected to a transport. */
export function createMcpServer(mill: McpMill, catalogue: Catalogue, options: McpOptions): McpServer {
  const {
    workingFolder,
    baseUrl,
    allowedOptions,
    model = "host",
    allowNative = false,
    patience = 45_000,
  } = options;
  const server = new McpServer({ name: "specmill", version: manifest.version }, { instructions: flow });
  const activeRuns = new ActiveRuns(mill, server.server, patience);
  const roots = workingFolder === undefined ? undefined : () => rootsOf(server, workingFolder);
  const kinds = catalogue.entries.map(({ kind, summary }) => `${kind}: ${summary}`).join(" ");
  addRunTools(server, { mill, activeRuns, roots, kinds, model, allowNative, baseUrl, allowedOptions });
  // They work on this thread, which a remote client could keep from everybody else.
  if (roots) addQueryTools(server, catalogue, roots);
  addRecallTool(server, mill);
  addResources(server, mill, catalogue, roots && (() => [...activeRuns.seen]));
  addPrompt(server, flow);
  server.server.onclose = () => activeRuns.close();
  return server;
}
