import { readdir } from "node:fs/promises";
import { basename, join } from "node:path";
import { readDelivery } from "./delivery-record.ts";

const MAX_DEPTH = 4;

/** A delivered project whose spec holds some of the files that were asked about. */
export interface Holder {
  folder: string;
  kind: string;
  target: string | undefined;
  files: string[];
}

/** The delivered projects at or below `folder` that have a spec file named like one of `files`. */
export async function findHolders(folder: string, files: string[], depth = 0): Promise<Holder[]> {
  const delivery = await readDelivery(folder);
  if (delivery) {
    const names = delivery.specFiles.sources.map((path) => basename(path));
    const held = files.filter((file) => names.includes(basename(file)));
    return held.length > 0 ? [{ folder, kind: delivery.kind, target: delivery.target, files: held }] : [];
  }
  const entries = depth < MAX_DEPTH ? await readdir(folder, { withFileTypes: true }).catch(() => []) : [];
  const below = entries.filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name));
  const found: Holder[] = [];
  for (const name of below.map((entry) => entry.name).sort())
    found.push(...(await findHolders(join(folder, name), files, depth + 1)));
  return found;
}
