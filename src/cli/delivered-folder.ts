import { resolve } from "node:path";
import { SpecmillError } from "../core/specmill-error.ts";
import { readDelivery } from "../workspace/delivery-record.ts";
import { isFolder } from "../workspace/input/text-file.ts";
import { problems } from "../workspace/problems.ts";

/** The delivery in a folder that the user named. A refusal calls the folder what they did, as it does any input. */
export async function deliveredFolder(dir: string): Promise<{ out: string; kind: string }> {
  const out = resolve(dir);
  const delivery = (await isFolder(dir)) ? await readDelivery(out) : undefined;
  if (!delivery) throw new SpecmillError("input", { ...problems.notDelivered(), file: dir });
  return { out, kind: delivery.kind };
}
