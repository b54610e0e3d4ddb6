import { SpecmillError } from "../core/specmill-error.ts";
import { recover } from "./deliver.ts";
import { type LastDelivery, readLastDelivery } from "./delivery-record.ts";
import { inFolder, look, stateOf } from "./disk.ts";
import { type Write, writeAll } from "./journal.ts";
import { withLock } from "./lock.ts";
import { problems } from "./problems.ts";
import { refusal } from "./survey.ts";

/** The last delivery into a folder that must have one. */
export async function requireDelivery(out: string): Promise<LastDelivery> {
  const last = await inFolder(out, () => readLastDelivery(out));
  if (!last) throw new SpecmillError("input", { ...problems.notDelivered(), file: out });
  return last;
}

/** Changes a delivered folder outside a run: all or nothing, and never during a delivery. Null deletes a file. */
export async function amendFolder<Result>(
  out: string,
  plan: (last: LastDelivery, write: (path: string, bytes: Buffer | null) => Promise<void>) => Promise<Result>,
): Promise<Result> {
  await recover(out);
  await requireDelivery(out);
  return inFolder(out, () =>
    withLock(out, async () => {
      const writes: Write[] = [];
      const result = await plan(await requireDelivery(out), async (path, bytes) => {
        const found = await look(out, path);
        if (found.obstacle) throw refusal([{ path, fault: found.obstacle }]);
        if (bytes ? !found.bytes?.equals(bytes) : found.bytes)
          writes.push({ path, before: stateOf(found), bytes });
      });
      if (writes.length > 0 && !(await writeAll(out, writes)))
        throw new SpecmillError("input", problems.changedMeanwhile(out));
      return result;
    }),
  );
}
