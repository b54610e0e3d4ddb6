import { join } from "node:path";
import type { Risk } from "../core/blueprint.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { Blobs, FileAction, ProjectFile } from "../core/file.ts";
import { fingerprint } from "../core/fingerprint.ts";
import { type Content, loadContents, storeContents } from "./content.ts";
import { inFolder, look, stateOf } from "./disk.ts";
import { type FileText, fromBytes } from "./file-text.ts";
import { byPath, MANIFEST } from "./paths.ts";
import type { PlanRequest } from "./plan-request.ts";
import { recordChanges } from "./record-changes.ts";
import { type Surveyed, survey } from "./survey.ts";

/** A path as it was found, and as it will be. A side is left out if there is no file. */
export interface Change {
  path: string;
  before?: Content;
  after?: Content;
}

export interface PlanEntry extends Change {
  action: FileAction;
  /** For a conflict, what is saved beside the user's side: the text with markers, or the generated text. */
  conflict?: Content;
}

/** All that a delivery will do. It is plain JSON, and its contents are among the blobs. */
export interface Plan {
  out: string | null;
  /** The project's files, by path. */
  entries: PlanEntry[];
  /** What changes in `.specmill/`. */
  record: Change[];
  /** The SHA-256 of the manifest that was found; null before the first delivery. */
  manifest: string | null;
  diagnostics: Diagnostic[];
  risks: Risk[];
  /** Covers what will be written, and all that was found in the folder and matters. */
  fingerprint: string;
}

/** Works out what delivering `files` would do to the folder, without writing to it. */
export function planDelivery(
  { out, files, record: given, ...inputs }: PlanRequest,
  blobs: Blobs,
): Promise<Plan> {
  return inFolder(out ?? "", async () => {
    const generated = files.toSorted(byPath);
    const { last, files: surveyed } = await survey(out, generated, inputs);
    const record = { ...given, protected: last?.protected };
    const previous = last?.files ?? [];
    const recorded = await recordChanges(out, { record, generated, previous, surveyed });

    const ofProject = surveyed.map(({ path, action, bytes, write, copy }) => {
      const before = bytes && fromBytes(bytes);
      const conflict: FileText | undefined = copy && { text: copy.content, encoding: "utf-8" };
      return {
        path,
        action,
        sides: { before, after: action === "delete" ? undefined : (write ?? before), conflict },
      };
    });
    const ofRecord = recorded.map(({ path, bytes, write }) => ({
      path,
      sides: { before: bytes && fromBytes(bytes), after: write },
    }));
    const texts = [...ofProject, ...ofRecord].flatMap(({ sides }) => Object.values(sides));
    const contentOf = await storeContents(texts, blobs);
    const stored = (sides: Record<string, FileText | undefined>) =>
      Object.fromEntries(
        Object.entries(sides).flatMap(([side, text]) => (text ? [[side, contentOf(text)]] : [])),
      );

    const effects = {
      out,
      entries: ofProject.map(({ path, action, sides }) => ({ path, action, ...stored(sides) })),
      record: ofRecord.map(({ path, sides }) => ({ path, ...stored(sides) })),
      manifest: last?.manifestHash ?? null,
    };
    const diagnostics = surveyed.flatMap(({ path, diagnostics = [] }) =>
      diagnostics.map((diagnostic) => ({ ...diagnostic, file: join(out ?? "", path) })),
    );
    return { ...effects, diagnostics, risks: risksOf(surveyed), fingerprint: fingerprint(effects) };
  });
}

/** Whether anything that the plan rests on has changed in the folder since. */
export async function isStale({ out, entries, record, manifest }: Plan): Promise<boolean> {
  if (out === null) return false;
  return inFolder(out, async () => {
    const leaving = entries.filter((entry) => entry.action === "delete").map((entry) => entry.path);
    for (const { path, before } of [...entries, ...record]) {
      if (stateOf(await look(out, path, before ? [] : leaving)) !== (before?.sha256 ?? null)) return true;
    }
    return stateOf(await look(out, MANIFEST)) !== manifest;
  });
}

/** The text that each file will have. Files that are deleted, or stay deleted, are left out. */
export async function plannedFiles({ entries }: Plan, blobs: Blobs): Promise<ProjectFile[]> {
  const textOf = await loadContents(
    entries.map((entry) => entry.after),
    blobs,
  );
  return entries.flatMap(({ path, after }) => (after ? [{ path, content: textOf(after).text }] : []));
}

const PATHS_NAMED = 5;

function risksOf(files: Surveyed[]): Risk[] {
  const kinds: [Risk["level"], string, (file: Surveyed) => unknown][] = [
    ["high", "Hand edits clash with the new text, and win", (file) => file.copy && !file.foreign],
    ["high", "Files that Specmill did not write stay in place of generated ones", (file) => file.foreign],
    ["high", "Your own code stays, but may no longer be compiled or run", (file) => file.unused],
    ["medium", "Hand edits and your own files follow a rename", (file) => file.renamed],
    ["medium", "Hand edits are merged with the new text", (file) => file.action === "merge"],
    ["medium", "Generated files that you deleted stay deleted", (file) => !file.bytes && !file.write],
    [
      "low",
      "Files that are no longer generated are deleted",
      (file) => file.action === "delete" && !file.movedAway,
    ],
  ];
  return kinds.flatMap(([level, what, applies]) => {
    const paths = files.filter(applies).map((file) => file.path);
    const more = paths.length > PATHS_NAMED ? ` and ${paths.length - PATHS_NAMED} more` : "";
    return paths.length > 0
      ? [{ level, summary: `${what}: ${paths.slice(0, PATHS_NAMED).join(", ")}${more}.` }]
      : [];
  });
}
