import type { ZodType } from "zod";
import { decode } from "../core/decode.ts";
import { longNumberFault } from "../core/exact-json.ts";
import { normaliseText } from "../core/source.ts";
import { messageOf, SpecmillError } from "../core/specmill-error.ts";
import { describeIssues } from "../core/zod-issues.ts";
import { problems } from "./problems.ts";

/** A request's JSON, or `{}` if it has no body. Reading stops at the limit, whatever length it claimed. */
export async function readJson(request: Request, limit: number): Promise<unknown> {
  const tooLarge = new SpecmillError("input", problems.tooLarge(limit));
  if (Number(request.headers.get("content-length")) > limit) throw tooLarge;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length;
    if (size > limit) throw tooLarge;
    chunks.push(chunk);
  }
  const text = size === 0 ? "{}" : normaliseText(decode(Buffer.concat(chunks)).text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new SpecmillError("input", problems.badRequest(`the body is not JSON: ${messageOf(error)}`));
  }
  const long = longNumberFault({ name: "the body", text });
  // The line could hold anything that was sent, so it is not repeated.
  if (long) throw new SpecmillError("input", { ...long, excerpt: undefined });
  return value;
}

export function parseRequest<T>(schema: ZodType<T>, value: unknown): T {
  const parsed = schema.safeParse(value);
  if (!parsed.success)
    throw new SpecmillError("input", describeIssues(parsed.error).slice(0, 20).map(problems.badRequest));
  return parsed.data;
}
