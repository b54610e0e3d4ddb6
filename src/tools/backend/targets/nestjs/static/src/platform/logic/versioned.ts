import { createHash } from "node:crypto";

/** A row as the API shows it, with what `If-Match` is compared to. */
export class Versioned<View> {
  readonly view: View;
  readonly version: string;

  constructor(view: View, version: string) {
    this.view = view;
    this.version = version;
  }

  /** The second half changes with what is included or computed, so that a cached answer is never stale. */
  get etag(): string {
    return `"${this.version}-${digestOf(this.view)}"`;
  }
}

export function digestOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
}

export function matchesVersion(ifMatch: string, version: string): boolean {
  // A proxy that compresses makes a tag weak, and it still names the same version.
  const tags = ifMatch.split(",").map((tag) => tag.trim().replace(/^W\//, ""));
  return tags.some((tag) => tag === "*" || tag.startsWith(`"${version}-`));
}
