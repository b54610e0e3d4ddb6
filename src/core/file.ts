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
