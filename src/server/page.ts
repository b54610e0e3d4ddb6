import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { codeOf } from "../core/specmill-error.ts";
import { packagePath } from "./package-path.ts";

/** Inline styles are for CodeMirror, and for Mermaid while it measures. With nothing to load from elsewhere, they can leak nothing. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};

/** No other path can be written with these characters. */
const FILE = /^\/(?:assets\/)?\w[\w.-]{0,200}$/;

/** One of the page's files, by its path below the server's own. They hold nothing of any run, so they need no token. */
export async function pageFile(path: string): Promise<Response | undefined> {
  if (path === "/") return pageFile("/index.html");
  const type = TYPES[extname(path)];
  if (!type || !FILE.test(path)) return undefined;
  const content = await readFile(packagePath(`dist/page${path}`)).catch((error: unknown) => {
    if (codeOf(error) !== "ENOENT") throw error;
  });
  if (!content) return undefined;
  return new Response(content, {
    headers: {
      "content-type": `${type}; charset=utf-8`,
      "content-security-policy": POLICY,
      "cross-origin-opener-policy": "same-origin",
      "referrer-policy": "no-referrer",
      // An asset's name holds the hash of its content.
      "cache-control": path.startsWith("/assets/") ? "public, max-age=31536000, immutable" : "no-cache",
    },
  });
}
