import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import type { ZodType } from "zod";
import { sha256 } from "../../../core/fingerprint.ts";
import { replaceFile } from "../../../core/replace-file.ts";

const DAY = 24 * 60 * 60 * 1000;
const TIMEOUT = 20_000;
const MAX_RESPONSE_BYTES = 32 * 2 ** 20;

export interface GitHub {
  url?: string;
  token?: string;
  cache: string;
  signal: AbortSignal;
}

/** GitHub will not answer now, so there is no use in asking it more. */
export class Unreachable extends Error {}

/** One resource of the REST API, kept for a day. Gives nothing for a 404. */
export async function get<T>(
  { url = "https://api.github.com", token, cache, signal }: GitHub,
  path: string,
  schema: ZodType<T>,
): Promise<T | undefined> {
  const address = url.replace(/\/+$/, "") + path;
  // With the token, as it may open what others cannot see.
  const file = join(cache, `${sha256(`${address} ${token}`)}.json`);
  const kept = await readFresh(file);
  if (kept !== undefined) return kept === null ? undefined : schema.parse(kept);

  const headers = {
    accept: "application/vnd.github+json",
    "x-github-api-version": "2022-11-28",
    "user-agent": "specmill",
    ...(token && { authorization: `Bearer ${token}` }),
  };
  const response = await fetch(address, {
    headers,
    signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT)]),
  }).catch(() => {
    signal.throwIfAborted();
    throw new Unreachable("it cannot be reached");
  });
  if (!response.ok) await response.body?.cancel();
  if (!response.ok && response.status !== 404) throw new Unreachable(refusalIn(response));
  const value = response.ok ? schema.parse(JSON.parse(await bodyOf(response))) : undefined;
  // A cache that cannot be written only costs a request next time.
  await replaceFile(file, JSON.stringify(value ?? null)).catch(() => {});
  return value;
}

function refusalIn({ status, headers }: Response): string {
  const limited =
    status === 429 ||
    (status === 403 && (headers.get("x-ratelimit-remaining") === "0" || headers.has("retry-after")));
  return limited
    ? "its rate limit is used up"
    : status === 401
      ? "it refused the token"
      : `it answered ${status}`;
}

async function bodyOf(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MAX_RESPONSE_BYTES) throw new Unreachable("its answer is too large");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

async function readFresh(file: string): Promise<unknown> {
  try {
    return Date.now() - (await stat(file)).mtimeMs < DAY
      ? JSON.parse(await readFile(file, "utf8"))
      : undefined;
  } catch {
    return undefined;
  }
}
