import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { codeOf, messageOf, SpecmillError } from "../core/specmill-error.ts";
import { handlerOf } from "./handler.ts";
import type { ServerOptions } from "./options.ts";
import { problems } from "./problems.ts";
import { openService, type Service } from "./service.ts";

export interface Listening {
  /** 0, the default, takes a free one. */
  port?: number;
  host?: string;
  /** Serve this run alone, to the person at this machine. It is worked on here, and their approval lets its code run. */
  only?: string;
  /** The options are the command's configuration, so the process for previews can load their blueprints too. */
  configured?: boolean;
}

export interface Started {
  /** With no slash at its end. */
  url: string;
  /** The operator's: the one that was given, or a new one. */
  token: string;
  service: Service;
  close(): Promise<void>;
}

const EVERY_ADDRESS = ["0.0.0.0", "[::]"];

/** The API on a port, by default on loopback. */
export async function startServer(
  options: ServerOptions,
  { port = 0, host = "127.0.0.1", only, configured }: Listening = {},
): Promise<Started> {
  if (port > 65_535)
    throw new SpecmillError("input", problems.cannotListen(`port ${port}`, "the highest is 65535"));
  const token = options.token ?? randomBytes(24).toString("base64url");
  const bound = host.includes(":") ? `[${host}]` : host;
  const name = EVERY_ADDRESS.includes(bound) ? "127.0.0.1" : bound;
  const service = await openService(
    { ...options, token, hosts: [...(options.hosts ?? []), name] },
    only,
    configured,
  );
  const handler = await handlerOf(service);
  const server = createServer(
    { requestTimeout: 60_000 },
    getRequestListener(handler.fetch, { overrideGlobalObjects: false }),
  );
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    await handler.close();
    const cause = codeOf(error) === "EADDRINUSE" ? "another program is using it" : messageOf(error);
    throw new SpecmillError("input", problems.cannotListen(`${bound}:${port}`, cause));
  }
  return {
    url: `http://${name}:${(server.address() as AddressInfo).port}${service.settings.basePath}`,
    token,
    service,
    async close() {
      const ended = new Promise((done) => server.close(done));
      // Requests that are under way finish while the store is still open.
      const cutOff = setTimeout(() => server.closeAllConnections(), 5000);
      const idle = setInterval(() => server.closeIdleConnections(), 50);
      await service.close(ended).finally(() => {
        clearTimeout(cutOff);
        clearInterval(idle);
      });
    },
  };
}
