import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Blobs } from "../../src/core/file.ts";
import { sha256 } from "../../src/core/fingerprint.ts";
import { deliver } from "../../src/workspace/deliver.ts";
import { type Plan, planDelivery } from "../../src/workspace/plan.ts";
import { readFiles } from "./folders.ts";

export const contents = new Map<string, string>();

export const blobs: Blobs = {
  async put(texts) {
    for (const text of texts) contents.set(sha256(text), text);
    return texts.map((text) => sha256(text));
  },
  get: async (hashes) => hashes.map((hash) => contents.get(hash) as string),
};

export const record = {
  kind: "demo",
  target: "text",
  spec: { name: "demo" },
  specFiles: { sources: ["spec"] },
};

/** A plan for these files, by path, as it comes back from a checkpoint. */
export async function planFor(out: string | null, texts: Record<string, string>, adopted: string[] = []) {
  const files = Object.entries(texts).map(([path, content]) => ({ path, content }));
  return JSON.parse(JSON.stringify(await planDelivery({ out, files, record, adopted }, blobs))) as Plan;
}

export async function build(out: string, texts: Record<string, string>, adopted: string[] = []) {
  const plan = await planFor(out, texts, adopted);
  if ((await deliver(plan, blobs)) === "stale") throw new Error("A fresh plan was stale.");
  return plan;
}

export function actionsOf(plan: Plan) {
  return Object.fromEntries(plan.entries.map(({ path, action }) => [path, action]));
}

/** The files outside `.specmill/`. */
export function projectIn(out: string) {
  return Object.fromEntries(Object.entries(readFiles(out)).filter(([path]) => !path.startsWith(".specmill")));
}

/** Every file and folder below `dir`, with its mode and bytes, and if asked for its time. */
export function snapshot(dir: string, { times = false } = {}) {
  const paths = ["", ...readdirSync(dir, { recursive: true, encoding: "utf8" })].sort();
  return paths.map((path) => {
    const stats = lstatSync(join(dir, path));
    const content = stats.isFile() ? readFileSync(join(dir, path), "latin1") : undefined;
    return { path, mode: stats.mode, content, time: times ? stats.mtimeMs : undefined };
  });
}
