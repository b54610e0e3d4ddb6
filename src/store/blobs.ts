import type { Blobs } from "../core/file.ts";
import { sha256 } from "../core/fingerprint.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { problems } from "./problems.ts";
import { batches, type Database, escapeText, unescapeText } from "./tables.ts";

export function createBlobs(db: Database): Blobs {
  return {
    async put(contents) {
      const used_at = new Date().toISOString();
      const rows = contents.map((content) => ({
        hash: hashOf(content),
        content: escapeText(content),
        used_at,
      }));
      const distinct = [...new Map(rows.map((row) => [row.hash, row])).values()];
      // Always inserted in the same order, or two runs that store the same files could deadlock.
      for (const batch of batches(distinct.sort((a, b) => (a.hash < b.hash ? -1 : 1)))) {
        await db
          .insertInto("specmill_blobs")
          .values(batch)
          .onConflict((conflict) => conflict.column("hash").doUpdateSet({ used_at }))
          .execute();
      }
      return rows.map((row) => row.hash);
    },

    async get(hashes) {
      const found = new Map<string, string>();
      for (const batch of batches([...new Set(hashes)])) {
        const rows = await db.selectFrom("specmill_blobs").selectAll().where("hash", "in", batch).execute();
        for (const { hash, content } of rows) found.set(hash, unescapeText(content));
      }
      return hashes.map((hash) => {
        const content = found.get(hash);
        if (content === undefined) throw new SpecmillError("input", problems.missingContent(hash));
        return content;
      });
    },
  };
}

/** UTF-8 turns every lone surrogate into U+FFFD, so such text is hashed as UTF-16, behind its mark. */
export function hashOf(content: string): string {
  return sha256(/\p{Surrogate}/u.test(content) ? Buffer.from(`\uFEFF${content}`, "utf16le") : content);
}
