import http from "node:http";
import { codeOf, messageOf } from "../../../core/specmill-error.ts";
import { StepError } from "../values/step-error.ts";
import type { HttpRequest, HttpResponse } from "./message.ts";

export interface Bounds {
  timeout: number;
  maxBytes: number;
  signal?: AbortSignal;
}

class StaleConnection extends Error {}

/** Sends single requests over connections of its own. `node:http` starts and runs faster than `fetch`. */
export class Connections {
  readonly #plain = new http.Agent({ keepAlive: true, timeout: 4000 });
  #secure: Promise<http.Agent> | undefined;

  async exchange(request: HttpRequest, bounds: Bounds): Promise<HttpResponse> {
    if (request.url.protocol === "https:")
      this.#secure ??= import("node:https").then(
        ({ Agent }) => new Agent({ keepAlive: true, timeout: 4000 }),
      );
    const agent = request.url.protocol === "https:" ? await this.#secure : this.#plain;
    for (;;) {
      bounds.signal?.throwIfAborted();
      try {
        const started = performance.now();
        const { message, bytes } = await transfer(request, agent, bounds);
        const milliseconds = performance.now() - started;
        const { statusCode: status = 0, statusMessage: statusText = "", headers } = message;
        const whole = await decompress(bytes, headers["content-encoding"], bounds.maxBytes);
        return {
          status,
          statusText,
          headers,
          text: decodeBody(whole, headers["content-type"]),
          milliseconds,
        };
      } catch (error) {
        bounds.signal?.throwIfAborted();
        if (error instanceof StaleConnection) continue;
        throw error instanceof StepError ? error : new StepError(causeOf(error, request.url, bounds));
      }
    }
  }

  async close(): Promise<void> {
    this.#plain.destroy();
    (await this.#secure)?.destroy();
  }
}

function transfer(
  { method, url, headers, body }: HttpRequest,
  agent: http.Agent | undefined,
  { timeout, maxBytes, signal }: Bounds,
): Promise<{ message: http.IncomingMessage; bytes: Buffer }> {
  let timer: NodeJS.Timeout | undefined;
  let abort = (): void => {};
  return new Promise<{ message: http.IncomingMessage; bytes: Buffer }>((resolve, reject) => {
    const sent = http.request(url, { method, agent, maxHeaderSize: 2 ** 17 });
    const fail = (error: unknown): void => {
      reject(error);
      sent.destroy();
    };
    let answered = false;
    sent.on("error", (error) => {
      // A server may close an idle connection just as it is used. RFC 9110 lets only idempotent requests go again.
      const stale = sent.reusedSocket && !answered && /^(ECONNRESET|EPIPE)$/.test(codeOf(error) ?? "");
      fail(stale && !/^(POST|PATCH)$/.test(method) ? new StaleConnection() : error);
    });
    sent.on("response", (message) => {
      answered = true;
      const chunks: Buffer[] = [];
      let size = 0;
      message.on("data", (chunk: Buffer) => {
        size += chunk.length;
        if (size > maxBytes) fail(new StepError(tooLarge(maxBytes)));
        else chunks.push(chunk);
      });
      message.on("error", fail).on("end", () => resolve({ message, bytes: Buffer.concat(chunks) }));
    });
    timer = setTimeout(fail, timeout, new StepError(`Timeout: the request timed out after ${timeout} ms.`));
    abort = () => fail(signal?.reason);
    signal?.addEventListener("abort", abort);
    // Node writes a header as Latin-1, so this puts UTF-8 on the wire.
    for (const [name, value] of headers) sent.setHeader(name, Buffer.from(value).toString("latin1"));
    if (body) sent.setHeader("content-length", body.bytes.length);
    sent.end(body?.bytes);
  }).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  });
}

async function decompress(bytes: Buffer, encoding = "", maxOutputLength: number): Promise<Buffer> {
  if (bytes.length === 0 || !/gzip|deflate|br/i.test(encoding)) return bytes;
  const zlib = await import("node:zlib");
  if (/br/i.test(encoding)) return zlib.brotliDecompressSync(bytes, { maxOutputLength });
  const headless = /deflate/i.test(encoding) && (bytes.readUInt8(0) & 15) !== 8;
  return (headless ? zlib.inflateRawSync : zlib.unzipSync)(bytes, { maxOutputLength });
}

const UTF8 = new TextDecoder();

function decodeBody(bytes: Buffer, type = ""): string {
  const charset = /charset="?(?!utf-?8)([\w-]+)/i.exec(type)?.[1];
  try {
    const decoder = charset === undefined ? undefined : new TextDecoder(charset);
    return decoder ? decoder.decode(bytes, { stream: true }) + decoder.decode() : UTF8.decode(bytes);
  } catch {
    return UTF8.decode(bytes);
  }
}

function tooLarge(maxBytes: number): string {
  return `The response is too large: over ${maxBytes.toLocaleString("en-US")} bytes (maxResponseBytes).`;
}

function causeOf(error: unknown, { host }: URL, { maxBytes }: Bounds): string {
  const code = codeOf(error) ?? "";
  const said = `${messageOf(error).trim()} (${code})`;
  if (code === "ECONNREFUSED")
    return `The connection to ${host} was refused (${code}). Is the server running?`;
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") return `The host ${host} was not found (${code}).`;
  if (code === "ECONNRESET" || code === "EPIPE")
    return `${host} closed the connection before the response was complete (${code}).`;
  if (code === "ERR_BUFFER_TOO_LARGE") return tooLarge(maxBytes);
  if (/CERT|SIGNATURE|ISSUER/.test(code))
    return `TLS with ${host} failed: ${said}. NODE_EXTRA_CA_CERTS can name a certificate to trust.`;
  if (/EPROTO|SSL|TLS/.test(code)) return `TLS with ${host} failed (${code}). Does it speak plain http?`;
  if (code.startsWith("HPE_")) return `The response is not valid HTTP: ${said}.`;
  if (/^(Z_|ERR__ERROR)/.test(code)) return `The response cannot be decompressed: ${said}.`;
  return `The request to ${host} failed: ${said}.`;
}
