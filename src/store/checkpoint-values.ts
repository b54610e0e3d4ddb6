import type { Blobs } from "../core/file.ts";
import { hashOf } from "./blobs.ts";
import { describeInstance, reviveInstance } from "./checkpoint-instances.ts";

/** A text below this length is stored inline, which costs less than a row of its own. */
const LONG = 512;
const MARK = "\u0001";
/** Heads the list `[INSTANCE, type, content]`. No text can pass for it: those that start with the mark become hashes. */
const INSTANCE = `${MARK}instance`;
const INSTANCE_HEAD = { toJSON: () => INSTANCE };

/**
 * A value as `type:payload`. Long texts are left in `texts`, for the blobs, and their hashes stand in for them:
 * a source or a spec's file is part of many values, and is stored once.
 */
export function dumpValue(value: unknown, texts: Set<string>): string {
  if (value === undefined) return "undefined:";
  if (value instanceof Uint8Array) return `bytes:${Buffer.from(value).toString("base64")}`;
  let type: "json" | "linked" | "instances" = "json";
  const json = JSON.stringify(value, function (this: Record<string, unknown>, key, member: unknown) {
    // `member` has been through `toJSON` already.
    const original = this[key];
    if (original === INSTANCE_HEAD) return member;
    const instance = describeInstance(original, Array.isArray(this));
    if (instance) {
      type = "instances";
      return [INSTANCE_HEAD, ...instance];
    }
    if (typeof member !== "string" || (member.length < LONG && !member.startsWith(MARK))) return member;
    if (type === "json") type = "linked";
    texts.add(member);
    return MARK + hashOf(member);
  });
  return `${type}:${json}`;
}

/** The values that `dumpValue` gave these for, with one query for all their texts. */
export async function loadValues(stored: string[], blobs: Blobs): Promise<unknown[]> {
  const linked = stored.filter((one) => one.startsWith("linked:") || one.startsWith("instances:"));
  const hashes = new Set<string>();
  for (const one of linked) parseLinked(one, (hash) => hashes.add(hash));
  const contents = await blobs.get([...hashes]);
  const texts = new Map([...hashes].map((hash, index) => [hash, contents[index]]));
  return Promise.all(
    stored.map((one) => {
      if (one.startsWith("instances:")) return revive(parseLinked(one, (hash) => texts.get(hash)));
      if (one.startsWith("linked:")) return parseLinked(one, (hash) => texts.get(hash));
      if (one.startsWith("json:")) return JSON.parse(payloadOf(one));
      return one.startsWith("bytes:") ? new Uint8Array(Buffer.from(payloadOf(one), "base64")) : undefined;
    }),
  );
}

function parseLinked(stored: string, follow: (hash: string) => unknown): unknown {
  return JSON.parse(payloadOf(stored), (_, member: unknown) => {
    if (member === INSTANCE) return INSTANCE_HEAD;
    return typeof member === "string" && member.startsWith(MARK) ? follow(member.slice(1)) : member;
  });
}

async function revive(value: unknown): Promise<unknown> {
  if (typeof value !== "object" || value === null) return value;
  if (!Array.isArray(value)) {
    const members = Object.entries(value).map(async ([key, member]) => [key, await revive(member)]);
    return Object.fromEntries(await Promise.all(members));
  }
  return value[0] === INSTANCE_HEAD
    ? reviveInstance(value[1], await revive(value[2]))
    : Promise.all(value.map(revive));
}

function payloadOf(stored: string): string {
  return stored.slice(stored.indexOf(":") + 1);
}
