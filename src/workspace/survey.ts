import type { ProjectFile } from "../core/file.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { type LastDelivery, readLastDelivery } from "./delivery-record.ts";
import { type Found, folderExists, look } from "./disk.ts";
import { type Followed, followRenames, reconcileFollowed } from "./follow-renames.ts";
import { byPath, faultsOfProject, isWithin } from "./paths.ts";
import type { PlanRequest } from "./plan-request.ts";
import { problems } from "./problems.ts";
import { type Reconciled, retire } from "./reconcile.ts";
import { reconcileAroundNotice } from "./unmet-notice.ts";

export interface Surveyed extends Reconciled {
  path: string;
  /** What is in the folder now. */
  bytes?: Buffer;
  /** The user's text in it has followed a rename. */
  renamed?: boolean;
  /** The user's text in it has gone to another path. */
  movedAway?: boolean;
}

/** Compares generated files with the folder and its last delivery. Unsafe paths are all refused at once. */
export async function survey(
  out: string | null,
  generated: ProjectFile[],
  { adopted, superseded = [], renames }: Pick<PlanRequest, "adopted" | "superseded" | "renames">,
): Promise<{ last?: LastDelivery; files: Surveyed[] }> {
  const last = out === null ? undefined : await readLastDelivery(out);
  const bases = new Map(last?.files.filter((file) => !file.foreign).map((file) => [file.path, file.content]));
  for (const { path, content } of superseded) if (bases.has(path)) bases.set(path, content);
  const ownershipOf = (path: string) => ({
    adopted: adopted.includes(path),
    isProtected: isWithin(path, last?.protected),
  });
  const paths = new Set(generated.map((file) => file.path));
  const isThere = out !== null && (await folderExists(out));
  const lookAt = async (path: string, leaving?: string[]): Promise<Found> =>
    isThere ? look(out, path, leaving) : {};

  const isFixed = (path: string): boolean => Object.values(ownershipOf(path)).includes(true);
  const { followed, unused } =
    isThere && renames
      ? await followRenames(renames, { out, bases, generated: paths, isFixed })
      : { followed: new Map<string, Followed>(), unused: [] };
  const left = new Set([...followed].flatMap(([to, { from }]) => (to === from ? [] : from)));

  const files: Surveyed[] = [];
  for (const path of new Set([...bases.keys(), ...left, ...unused])) {
    const { bytes } = paths.has(path) || followed.has(path) ? {} : await lookAt(path);
    const base = bases.get(path);
    if (!bytes) continue;
    if (left.has(path)) files.push({ path, bytes, action: "delete", movedAway: true });
    else if (base === undefined) files.push({ path, bytes, action: "keep", unused: true });
    else files.push({ path, bytes, ...retire(path, { bytes, base, ...ownershipOf(path) }) });
  }

  const leaving = files.filter((file) => file.action === "delete").map((file) => file.path);
  const own = [...followed].flatMap(([path, { text }]) => (paths.has(path) ? [] : { path, content: text }));
  const faults = faultsOfProject([...generated, ...own].map((file) => file.path));
  const unsafe = new Set(faults.map(({ path }) => path));
  for (const file of [...generated, ...own].filter(({ path }) => !unsafe.has(path))) {
    const { path } = file;
    const { bytes, obstacle } = await lookAt(path, leaving);
    // What was here has moved on, so a new file takes its place.
    const base = left.has(path) ? bytes?.toString() : bases.get(path);
    const moved = followed.get(path);
    if (obstacle) faults.push({ path, fault: obstacle });
    else if (moved) files.push({ path, bytes, renamed: true, ...reconcileFollowed(file, moved, bytes) });
    else files.push({ path, bytes, ...reconcileAroundNotice(file, { bytes, base, ...ownershipOf(path) }) });
  }
  if (faults.length > 0) throw refusal(faults);
  return { last, files: files.sort(byPath) };
}

export function refusal(faults: { path: string; fault: string }[]): SpecmillError {
  return new SpecmillError(
    "input",
    faults.map(({ path, fault }) => problems.unsafePath(path, fault)),
  );
}
