import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer.exe" };

/**
 * Opens an address in `BROWSER`, or else the system's, if there is one. Other users of the machine can read a
 * command's arguments, so the browser is given an address that redirects once. Gives what withdraws that.
 */
export async function openBrowser(address: string, env = process.env): Promise<() => void> {
  if (env.BROWSER === "none") return () => {};
  const path = `/${randomUUID()}`;
  const withdraw = (): void => server.close().closeAllConnections();
  const server = createServer(({ url }, response) => {
    if (url !== path) return void response.writeHead(404).end();
    response.writeHead(302, { location: address, "cache-control": "no-store" }).end(withdraw);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  spawn(env.BROWSER || OPENERS[process.platform] || "xdg-open", [`http://127.0.0.1:${port}${path}`], {
    stdio: "ignore",
    detached: true,
  })
    .on("error", withdraw)
    .unref();
  return withdraw;
}
