import { z } from "zod";
import { route } from "./route.ts";

export const mcpRoutes = [
  route({
    method: "POST",
    path: "/mcp",
    name: "callMcp",
    summary:
      "Speak the Model Context Protocol over streamable HTTP. It keeps no session, so any server can take any call.",
    body: z.looseObject({ jsonrpc: z.literal("2.0") }),
    gives: z.looseObject({ jsonrpc: z.literal("2.0") }),
    handle: async (asked) => (await import("../mcp.ts")).answerMcp(asked),
  }),
  route({
    method: "GET",
    path: "/mcp",
    name: "listenToMcp",
    summary: "Tell an MCP client that the server has no stream of its own to open.",
    status: 405,
    gives: "text/plain",
    handle: async () =>
      new Response("Send each message with POST.", {
        status: 405,
        headers: { allow: "POST", "content-type": "text/plain" },
      }),
  }),
];
