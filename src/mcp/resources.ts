import { type McpServer, ResourceTemplate } from "@modelcontextprotocol/sdk/server/mcp.js";
import { z } from "zod";
import type { Catalogue } from "../agents/catalogue.ts";
import type { McpMill } from "./active-runs.ts";

const JSON_TYPE = "application/json";

/** Each kind's schema, and each run's spec, log and waiting diff. Only those `seen` can be read; without it, the mill decides. */
export function addResources(
  server: McpServer,
  mill: McpMill,
  catalogue: Catalogue,
  seen: (() => string[]) | undefined,
): void {
  const runs = seen ?? (() => []);
  const add = (
    name: string,
    template: string,
    description: string,
    ids: () => string[],
    read: (id: string) => Promise<unknown>,
  ): void => {
    const mimeType = name === "diff" ? "text/x-diff" : JSON_TYPE;
    const list = () => ({
      resources: ids().map((id) => ({ uri: template.replace("{id}", id), name: `${name} of ${id}` })),
    });
    server.registerResource(
      name,
      new ResourceTemplate(template, { list }),
      { description, mimeType },
      async (uri, { id }) => {
        if (seen && name !== "schema" && !seen().includes(String(id)))
          throw new Error("This client has not worked on that run. Call `status` on it first.");
        const value = await read(String(id));
        return {
          contents: [
            {
              uri: uri.href,
              mimeType,
              text: mimeType === JSON_TYPE ? JSON.stringify(value ?? null, null, 1) : String(value),
            },
          ],
        };
      },
    );
  };
  add(
    "schema",
    "specmill://schemas/{id}",
    "The JSON Schema of a kind's spec.",
    () => catalogue.kinds,
    (kind) => catalogue.jsonSchema(kind),
  );
  add(
    "spec",
    "specmill://runs/{id}/spec",
    "A run's spec.",
    runs,
    async (run) => (await mill.status(run)).spec,
  );
  add("log", "specmill://runs/{id}/log", "What was decided in a run, and why.", runs, (run) => mill.log(run));
  if (!seen) {
    add(
      "files",
      "specmill://runs/{id}/files",
      "A run's files, with their content.",
      runs,
      async (run) => (await mill.status(run)).files,
    );
  }
  add(
    "diff",
    "specmill://runs/{id}/diff",
    "The whole diff of a run that waits at the plan gate.",
    () => [],
    async (run) => {
      const { waiting } = await mill.status(run);
      return (waiting?.for === "plan" ? (waiting.diff ?? []) : []).map(({ patch }) => patch).join("\n");
    },
  );
}

/** A prompt that teaches the flow. */
export function addPrompt(server: McpServer, flow: string): void {
  server.registerPrompt(
    "build",
    {
      description: "Build something with Specmill, from the request to the delivered files.",
      argsSchema: { request: z.string().describe("What to build.") },
    },
    ({ request }) => ({
      messages: [{ role: "user", content: { type: "text", text: `${flow}\nMy request:\n\n${request}` } }],
    }),
  );
}
