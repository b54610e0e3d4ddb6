import { SpecmillError } from "../core/specmill-error.ts";
import { findHolders } from "../workspace/find-holders.ts";
import type { Mill } from "./mill.ts";
import { problems } from "./problems.ts";
import type { Result } from "./result.ts";

export interface Shared {
  /** Whether every project passed with the new parts. */
  ok: boolean;
  projects: { folder: string; result: Result }[];
}

/**
 * Verifies, with these files in place of its own copies, every project below `folder` that has any of them. With
 * `yes` they are then delivered, but only if all have passed.
 */
export async function shareParts(
  mill: Mill,
  parts: string[],
  { folder, yes, allowNative }: { folder: string; yes?: boolean; allowNative?: boolean },
): Promise<Shared> {
  const holders = await findHolders(folder, parts);
  if (holders.length === 0) throw new SpecmillError("input", { ...problems.noHolders(parts), file: folder });
  const buildAll = async (how: { dryRun: true } | { yes: true }): Promise<Shared> => {
    const projects: Shared["projects"] = [];
    for (const { folder: out, kind, target, files } of holders) {
      const input = [out, ...files].map((path) => ({ path }));
      projects.push({
        folder: out,
        result: await mill.start({ input, out, kind, target, allowNative, ...how }),
      });
    }
    const passed = ({ status, waiting }: Result): boolean =>
      status === "delivered" || waiting?.for === "plan";
    return { ok: projects.every(({ result }) => passed(result)), projects };
  };
  const tried = await buildAll({ dryRun: true });
  return tried.ok && yes ? buildAll({ yes: true }) : tried;
}
