import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import type { RequestHandlerExtra } from "@modelcontextprotocol/sdk/shared/protocol.js";
import type { CallToolResult, ServerNotification, ServerRequest } from "@modelcontextprotocol/sdk/types.js";
import type { Watcher } from "./active-runs.ts";

export type Extra = RequestHandlerExtra<ServerRequest, ServerNotification>;

export interface Roots {
  /** The folders that paths must stay in. */
  within: string[];
  /** A path that the client gave, made absolute from the first of them. */
  resolve(path: string): string;
}

/** The client's roots as they are now, or the working folder if it has none. */
export async function rootsOf({ server }: McpServer, workingFolder: string): Promise<Roots> {
  const { roots } = server.getClientCapabilities()?.roots ? await server.listRoots() : { roots: [] };
  const within = roots.length > 0 ? roots.map(({ uri }) => fileURLToPath(uri)) : [workingFolder];
  return { within, resolve: (path) => resolve(within[0] ?? workingFolder, path) };
}

/** The value as structured content, and as text for clients that read only that. */
export function toolResult(value: Record<string, unknown>, isError = false): CallToolResult {
  return {
    structuredContent: value,
    content: [{ type: "text", text: JSON.stringify(value) }],
    ...(isError && { isError }),
  };
}

export function watcherOf({ signal, _meta, sendNotification }: Extra): Watcher {
  const progressToken = _meta?.progressToken;
  let steps = 0;
  return {
    signal,
    progress(message) {
      if (progressToken === undefined) return;
      // A client that has gone is no reason to stop the run.
      sendNotification({
        method: "notifications/progress",
        params: { progressToken, progress: ++steps, message },
      }).catch(() => {});
    },
  };
}
