import type { Blobs, FileAction } from "../core/file.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { amendFolder } from "./amend-folder.ts";
import { isReformatted } from "./code-tokens.ts";
import { type Content, loadContents } from "./content.ts";
import { look } from "./disk.ts";
import { fromBytes, holds, plain, toBytes } from "./file-text.ts";
import { formatManifest, parseManifest } from "./manifest.ts";
import { merge } from "./merge.ts";
import { isWithin, MANIFEST } from "./paths.ts";
import type { Plan } from "./plan.ts";
import { problems } from "./problems.ts";

export interface Undone {
  path: string;
  action: FileAction;
}

/** Whether the folder's record is the one that this plan left. What has been protected since makes no difference. */
export async function isLastDelivery(out: string, { record }: Plan, blobs: Blobs): Promise<boolean> {
  const written = record.find(({ path }) => path === MANIFEST)?.after;
  const { bytes } = await look(out, MANIFEST);
  if (!written || !bytes) return false;
  const textOf = await loadContents([written], blobs);
  const [then, now] = [toBytes(textOf(written)), bytes].map((one) =>
    formatManifest({ ...parseManifest(out, one), protected: [] }),
  );
  return then === now;
}

/** Takes a delivered plan back. Edits made since are kept, and if one is in the way, nothing is written. */
export async function undoPlan(out: string, { entries, record }: Plan, blobs: Blobs): Promise<Undone[]> {
  const changes = entries.filter(({ before, after }) => before?.sha256 !== after?.sha256);
  const textOf = await loadContents(
    [...changes, ...record].flatMap(({ before, after }) => [before, after]),
    blobs,
  );
  const bytesOf = (content: Content | undefined): Buffer | null =>
    content ? toBytes(textOf(content)) : null;

  return amendFolder(out, async (last, write) => {
    const undone: Undone[] = [];
    const clashes: string[] = [];
    for (const { path, before, after } of changes.filter(
      (change) => !isWithin(change.path, last.protected),
    )) {
      const { bytes } = await look(out, path);
      const [now, left] = [bytes && fromBytes(bytes), after && textOf(after).text];
      const isAsLeft =
        bytes && now && left !== undefined
          ? holds(bytes, left) || (!before && isReformatted(path, plain(now.text), left))
          : !bytes && !after;
      if (isAsLeft) {
        await write(path, bytesOf(before));
        undone.push({ path, action: !before ? "delete" : after ? "update" : "create" });
      } else if (now && before && left !== undefined) {
        const merged = merge(now.text, left, textOf(before).text, path);
        if (merged.clashes.length > 0) clashes.push(path);
        await write(path, toBytes({ ...now, text: merged.text }));
        undone.push({ path, action: "merge" });
      } else undone.push({ path, action: "keep" });
    }
    if (clashes.length > 0) throw new SpecmillError("input", clashes.map(problems.cannotUndo));

    for (const { path, before, after } of record) {
      const old = bytesOf(before);
      const { bytes } = await look(out, path);
      // Someone may be working in a conflict's copy.
      if (path.includes("/conflicts/") && bytes && after && !holds(bytes, textOf(after).text)) continue;
      await write(
        path,
        path === MANIFEST && old
          ? Buffer.from(formatManifest({ ...parseManifest(out, old), protected: last.protected }))
          : old,
      );
    }
    return undone;
  });
}
