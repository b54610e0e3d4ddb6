import type { ProjectFile } from "../core/file.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { type LastDelivery, readLastDelivery } from "./delivery-record.ts";
import { type Found, folderExists, look } from "./disk.ts";
import { byPath, faultsOfProject, isWithin } from "./paths.ts";
import type { PlanRequest } from "./plan-request.ts";
import { problems } from "./problems.ts";
import { type Reconciled, retire } from "./reconcile.ts";
import { reconcileAroundNotice } from "./unmet-notice.ts";

export interface Surveyed extends Reconciled {
  path: string;
  /** What is in the folder now. */
  bytes?: Buffer;
}

/** Compares generated files with the folder and its last delivery. Unsafe paths are all refused at once. */
export async function survey(
  out: string | null,
  generated: ProjectFile[],
  { adopted, superseded = [] }: Pick<PlanRequest, "adopted" | "superseded">,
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

  const files: Surveyed[] = [];
  for (const [path, base] of bases) {
    const { bytes } = paths.has(path) ? {} : await lookAt(path);
    if (bytes) files.push({ path, bytes, ...retire(path, { bytes, base, ...ownershipOf(path) }) });
  }

  const leaving = files.filter((file) => file.action === "delete").map((file) => file.path);
  const faults = faultsOfProject(generated.map((file) => file.path));
  const unsafe = new Set(faults.map(({ path }) => path));
  for (const file of generated.filter(({ path }) => !unsafe.has(path))) {
    const { path } = file;
    const { bytes, obstacle } = await lookAt(path, leaving);
    const versions = { bytes, base: bases.get(path), ...ownershipOf(path) };
    if (obstacle) faults.push({ path, fault: obstacle });
    else files.push({ path, bytes, ...reconcileAroundNotice(file, versions) });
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
