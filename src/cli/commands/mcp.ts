import { Writable } from "node:stream";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { createMill } from "../../create-mill.ts";
import { createMcpServer } from "../../mcp/server.ts";
import { loadCatalogue } from "../catalogue.ts";
import { loadConfig } from "../config.ts";
import { EXIT } from "../exit-status.ts";

interface McpFlags {
  model?: string;
  allowNative?: boolean;
  baseUrl?: string;
}

export async function mcp(flags: McpFlags): Promise<number> {
  const { protocol, giveBack } = takeStandardOutput();
  try {
    return await serveOn(protocol, flags);
  } catch (error) {
    giveBack();
    throw error;
  }
}

async function serveOn(protocol: Writable, flags: McpFlags): Promise<number> {
  const config = await loadConfig();
  const mill = await createMill(config);
  const server = createMcpServer(mill, await loadCatalogue(config), {
    ...flags,
    workingFolder: process.cwd(),
  });
  const ended = new Promise((resolve) => {
    process.stdin.once("end", resolve);
    process.once("SIGINT", resolve).once("SIGTERM", resolve);
  });
  await server.connect(new StdioServerTransport(process.stdin, protocol));
  await ended;
  await server.close();
  await mill.close();
  return EXIT.done;
}

/** Whatever else writes to standard output, such as a `console.log` in a custom node, goes to standard error. */
function takeStandardOutput(): { protocol: Writable; giveBack(): void } {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return {
    protocol: new Writable({ write: (chunk, _encoding, done) => write(chunk, () => done()) }),
    giveBack() {
      process.stdout.write = write;
    },
  };
}
