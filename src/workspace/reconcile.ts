import type { Diagnostic } from "../core/diagnostic.ts";
import type { FileAction, ProjectFile } from "../core/file.ts";
import { isReformatted } from "./code-tokens.ts";
import { canBeWritten, type FileText, fromBytes, holds, plain } from "./file-text.ts";
import { merge } from "./merge.ts";
import { basePath, conflictPath } from "./paths.ts";
import { problems } from "./problems.ts";

/** What becomes of one file. */
export interface Reconciled {
  action: FileAction;
  /** Without it, the file stays as it is, or is deleted. */
  write?: FileText;
  /** To be saved under `.specmill/conflicts/`. */
  copy?: ProjectFile;
  /** The user's own file stays at this path. */
  foreign?: boolean;
  /** It holds the user's own work, which nothing will use any more. */
  unused?: boolean;
  diagnostics?: Diagnostic[];
}

interface Versions {
  /** What is in the folder. */
  bytes?: Buffer;
  /** What Specmill last generated, if the file is one of its own. */
  base?: string;
  /** The file was this run's input, so what was generated follows from it. */
  adopted: boolean;
  /** It is left to the user for good. */
  isProtected: boolean;
}

/** Decides about a file that is generated. */
export function reconcile(
  { path, content }: ProjectFile,
  { bytes, base, adopted, isProtected }: Versions,
): Reconciled {
  const write: FileText = { text: content, encoding: "utf-8" };
  if (isProtected && base !== undefined)
    return { action: "keep", diagnostics: content === base ? [] : [problems.protectedFile(basePath(path))] };
  if (!bytes) {
    if (base === undefined) return { action: "create", write };
    return { action: "keep", diagnostics: [problems.staysDeleted(basePath(path))] };
  }
  if (content === base) return { action: "keep" };
  if (adopted && (base === undefined || !holds(bytes, base))) return { action: "keep" };
  if (base !== undefined && bytes.equals(Buffer.from(base))) return { action: "update", write };
  if (holds(bytes, content)) return { action: "keep" };
  if (base !== undefined) return mergeInto(fromBytes(bytes), base, { path, content });

  const copy = { path: conflictPath(path, content), content };
  return { action: "conflict", foreign: true, copy, diagnostics: [problems.notOurs(copy.path)] };
}

/** Decides about a file that was generated last time, and is not now. */
export function retire(path: string, { bytes, base, adopted, isProtected }: Required<Versions>): Reconciled {
  if (adopted || isProtected) return { action: "keep" };
  if (holds(bytes, base) || isReformatted(path, plain(fromBytes(bytes).text), base))
    return { action: "delete" };
  return { action: "keep", unused: true, diagnostics: [problems.noLongerGenerated()] };
}

function mergeInto(yours: FileText, base: string, { path, content }: ProjectFile): Reconciled {
  const { text, marked, clashes } = merge(yours.text, base, content, path);
  const fits = canBeWritten({ text, encoding: yours.encoding });
  const write: FileText | undefined =
    text === yours.text ? undefined : { text, encoding: fits ? yours.encoding : "utf-8" };
  const diagnostics = fits ? [] : [problems.reencoded(yours.encoding)];
  if (clashes.length > 0) {
    const copy = { path: conflictPath(path, marked), content: marked };
    diagnostics.push({ ...problems.conflict(clashes, copy.path), line: clashes[0] });
    return { action: "conflict", write, copy, diagnostics };
  }
  if (!write) return { action: "keep" };
  return { action: plain(yours.text) === plain(base) ? "update" : "merge", write, diagnostics };
}
