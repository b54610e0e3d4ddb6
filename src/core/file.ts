/** A file of a project, in memory. Its path is relative, with forward slashes. */
export interface ProjectFile {
  path: string;
  content: string;
}

/** A file as a run's state holds it: the content is in the store, under this SHA-256. */
export interface FileRef {
  path: string;
  hash: string;
}

/**
 * What delivery does to a file. `merge`: hand edits and new text are combined. `conflict`: they disagree, or
 * Specmill did not write the file, and the user's text stays.
 */
export type FileAction = "create" | "update" | "merge" | "conflict" | "delete" | "keep";

/** Content by its SHA-256. */
export interface Blobs {
  /** Returns the hashes, in order. */
  put(contents: string[]): Promise<string[]>;
  /** Returns the contents, in order. */
  get(hashes: string[]): Promise<string[]>;
}

export async function storeFiles(files: ProjectFile[], blobs: Blobs): Promise<FileRef[]> {
  const hashes = await blobs.put(files.map(({ content }) => content));
  return files.map(({ path }, index) => ({ path, hash: hashes[index] ?? "" }));
}

export async function loadFiles(files: FileRef[], blobs: Blobs): Promise<ProjectFile[]> {
  const contents = await blobs.get(files.map(({ hash }) => hash));
  return files.map(({ path }, index) => ({ path, content: contents[index] ?? "" }));
}

const ACTION_WORDS: Record<FileAction, string> = {
  create: "new",
  update: "updated",
  merge: "merged",
  conflict: "in conflict",
  delete: "deleted",
  keep: "unchanged",
};

/** `3 new, 1 merged, 12 unchanged` */
export function tallyActions(files: readonly { action: FileAction }[]): string {
  const parts = Object.entries(ACTION_WORDS).flatMap(([action, word]) => {
    const amount = files.filter((file) => file.action === action).length;
    return amount > 0 ? [`${amount} ${word}`] : [];
  });
  return parts.join(", ") || "no files";
}

/** A value as the content of a JSON file that people read. */
export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
