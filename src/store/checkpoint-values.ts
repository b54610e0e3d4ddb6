import type { Blobs } from "../core/file.ts";
import { hashOf } from "./blobs.ts";

/** A text below this length is stored inline, which costs less than a row of its own. */
const LONG = 512;
const MARK = "\u0001";

/**
 * A value as `type:payload`. Long texts are left in `texts`, for the blobs, and their hashes stand in for them:
 * a source or a spec's file is part of many values, and is stored once.
 */
export function dumpValue(value: unknown, texts: Set<string>): string {
  if (value === undefined) return "undefined:";
  if (value instanceof Uint8Array) return `bytes:${Buffer.from(value).toString("base64")}`;
  let linked = false;
  const json = JSON.stringify(value, (_, member: unknown) => {
    if (typeof member !== "string" || (member.length < LONG && !member.startsWith(MARK))) return member;
    linked = true;
    texts.add(member);
    return MARK + hashOf(member);
  });
  return `${linked ? "linked" : "json"}:${json}`;
}

/** The values that `dumpValue` gave these for, with one query for all their texts. */
export async function loadValues(stored: string[], blobs: Blobs): Promise<unknown[]> {
  const linked = stored.filter((one) => one.startsWith("linked:"));
  const hashes = new Set<string>();
  for (const one of linked) parseLinked(one, (hash) => hashes.add(hash));
  const contents = await blobs.get([...hashes]);
  const texts = new Map([...hashes].map((hash, index) => [hash, contents[index]]));
  return stored.map((one) => {
    if (one.startsWith("linked:")) return parseLinked(one, (hash) => texts.get(hash));
    if (one.startsWith("json:")) return JSON.parse(payloadOf(one));
    return one.startsWith("bytes:") ? new Uint8Array(Buffer.from(payloadOf(one), "base64")) : undefined;
  });
}

function parseLinked(stored: string, follow: (hash: string) => unknown): unknown {
  return JSON.parse(payloadOf(stored), (_, member: unknown) =>
    typeof member === "string" && member.startsWith(MARK) ? follow(member.slice(1)) : member,
  );
}

function payloadOf(stored: string): string {
  return stored.slice(stored.indexOf(":") + 1);
}
