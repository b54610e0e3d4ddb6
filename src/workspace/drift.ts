import { createPatch } from "diff";
import { didYouMean } from "../core/closest.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { amendFolder, requireDelivery } from "./amend-folder.ts";
import { isReformatted } from "./code-tokens.ts";
import type { LastDelivery } from "./delivery-record.ts";
import { inFolder, look } from "./disk.ts";
import { fromBytes, holds, plain } from "./file-text.ts";
import { formatManifest, parseManifest } from "./manifest.ts";
import { backupPath, isWithin, MANIFEST } from "./paths.ts";
import { problems } from "./problems.ts";

const MAX_EDITS = 2000;

/** A generated file that is not as it was generated. */
export interface Drift {
  path: string;
  /** `reformatted`: only its layout, quotes or optional punctuation differ. */
  change: "edited" | "deleted" | "reformatted";
  protected: boolean;
  /** From the generated text to the file's. */
  patch?: string | undefined;
}

export function needsAttention(drift: Drift): boolean {
  return !drift.protected && drift.change !== "reformatted";
}

export async function findDrift(out: string): Promise<Drift[]> {
  const last = await requireDelivery(out);
  return inFolder(out, () => driftFrom(out, last));
}

/** The spec and its samples are there to be edited, so they never drift. */
async function driftFrom(out: string, { files, specFiles, protected: kept }: LastDelivery): Promise<Drift[]> {
  const found: Drift[] = [];
  for (const { path, content, foreign } of files) {
    if (foreign || isWithin(path, Object.values(specFiles).flat().filter(Boolean))) continue;
    const { bytes, obstacle } = await look(out, path);
    if (bytes && holds(bytes, content)) continue;
    const text = bytes && plain(fromBytes(bytes).text);
    const change =
      text === undefined && !obstacle
        ? "deleted"
        : isReformatted(path, text ?? "", content)
          ? "reformatted"
          : "edited";
    const patch =
      change === "edited"
        ? createPatch(path, plain(content), text ?? "", "", "", { maxEditLength: MAX_EDITS })
        : undefined;
    found.push({ path, change, protected: isWithin(path, kept), patch: patch?.slice(patch.indexOf("@@")) });
  }
  return found;
}

/** Gives each edited or deleted file its generated text again. What was there is saved under `.specmill/backups/`. */
export function align(out: string): Promise<{ path: string; backup?: string }[]> {
  return amendFolder(out, async (last, write) => {
    const restored: { path: string; backup?: string }[] = [];
    for (const { path } of (await driftFrom(out, last)).filter(needsAttention)) {
      const { bytes } = await look(out, path);
      const backup = bytes && backupPath(path, bytes.toString("latin1"));
      if (backup && bytes) await write(backup, bytes);
      await write(path, Buffer.from(last.files.find((file) => file.path === path)?.content ?? ""));
      restored.push({ path, backup });
    }
    return restored;
  });
}

/** Leaves files or folders to the user from now on, or takes that back. */
export function setProtection(
  out: string,
  { add, remove }: Record<"add" | "remove", string[]>,
): Promise<void> {
  return amendFolder(out, async ({ files, protected: kept = [] }, write) => {
    const paths = files.map(({ path }) => path);
    const unknown = [...add, ...remove].filter(
      (place) => !kept.includes(place) && !paths.some((path) => isWithin(path, [place])),
    );
    if (unknown.length > 0)
      throw new SpecmillError(
        "input",
        unknown.map((place) => problems.notGenerated(place, didYouMean(place, paths))),
      );
    const manifest = parseManifest(out, (await look(out, MANIFEST)).bytes ?? Buffer.alloc(0));
    const places = [...new Set([...kept, ...add])].filter((place) => !isWithin(place, remove));
    await write(MANIFEST, Buffer.from(formatManifest({ ...manifest, protected: places })));
  });
}
