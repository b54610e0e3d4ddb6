import type { ProjectFile } from "../core/file.ts";
import { sha256 } from "../core/fingerprint.ts";
import { folderExists, look } from "./disk.ts";
import { type FileText, holds } from "./file-text.ts";
import { type DeliveryRecord, formatManifest } from "./manifest.ts";
import { basePath, MANIFEST, RECORD } from "./paths.ts";
import { refusal, type Surveyed } from "./survey.ts";

/** These outrank the project's own rules, so git neither skips nor converts anything in the record. */
const GIT_RULES: ProjectFile[] = [
  { path: `${RECORD}/.gitattributes`, content: "* -text -filter -ident -working-tree-encoding\n" },
  { path: `${RECORD}/.gitignore`, content: "!*\n/lock-*\n/pending/\n" },
];

/** A file in `.specmill/` that is to be written or, with no `write`, deleted. */
export interface RecordChange {
  path: string;
  bytes?: Buffer;
  write?: FileText;
}

interface Delivering {
  record: DeliveryRecord;
  generated: ProjectFile[];
  previous: ProjectFile[];
  surveyed: Surveyed[];
}

/** What has to change in `.specmill/` for it to record this delivery. The manifest comes last. */
export async function recordChanges(out: string | null, delivering: Delivering): Promise<RecordChange[]> {
  const { record, generated, previous, surveyed } = delivering;
  const foreign = new Set(surveyed.filter((file) => file.foreign).map((file) => file.path));
  const before = new Map(previous.map((file) => [file.path, file.content]));
  const files = generated.map(({ path, content }) => ({
    path,
    sha256: sha256(content),
    foreign: foreign.has(path) || undefined,
  }));

  const isThere = out !== null && (await folderExists(out));
  const changes: RecordChange[] = [];
  async function want(path: string, text: string | undefined, isFine: (bytes: Buffer) => boolean) {
    const { bytes, obstacle } = isThere ? await look(out, path) : {};
    if (obstacle) throw refusal([{ path, fault: obstacle }]);
    if (bytes ? isFine(bytes) : text === undefined) return;
    changes.push({ path, bytes, write: text === undefined ? undefined : { text, encoding: "utf-8" } });
  }

  // People may edit the rules for git, and work in a conflict's copy.
  for (const { path, content } of [...GIT_RULES, ...surveyed.flatMap((file) => file.copy ?? [])]) {
    await want(path, content, () => true);
  }
  for (const { path, content } of generated) {
    await want(basePath(path), content, (bytes) => before.get(path) === content && holds(bytes, content));
    before.delete(path);
  }
  for (const path of before.keys()) await want(basePath(path), undefined, () => false);
  const manifest = formatManifest({ ...record, files });
  await want(MANIFEST, manifest, (bytes) => holds(bytes, manifest));
  return changes;
}
