import { join } from "node:path";
import type { Blueprint } from "../core/blueprint.ts";
import type { ProjectFile } from "../core/file.ts";
import type { RunState } from "../graph/state.ts";
import { readDelivery } from "../workspace/delivery-record.ts";

/** The output folder: the one that was asked for, else one named after the spec, else none. */
export function outFolder({
  settings,
  spec,
  kind,
}: Pick<RunState, "settings" | "spec" | "kind">): string | null {
  if (settings.out !== undefined) return settings.out;
  if (settings.outIn === undefined || spec === null) return null;
  const name: unknown = settings.name ?? Reflect.get(Object(spec), "name");
  // A model may have chosen the name, so it gets no say in where the folder is.
  const safe =
    typeof name === "string"
      ? name
          .replace(/[^\p{L}\p{N}_-]+/gu, "-")
          .slice(0, 80)
          .replace(/^-+|-+$/g, "")
      : "";
  return join(settings.outIn, safe || String(kind));
}

/** The last delivery into the output folder, if it was of this kind and its spec can still be read. */
export async function previousDelivery(
  state: RunState,
  blueprint: Pick<Blueprint, "kind" | "schema">,
): Promise<{ spec: unknown; files: ProjectFile[]; target?: string } | undefined> {
  const out = outFolder(state);
  const delivery = out === null ? undefined : await readDelivery(out);
  const parsed = delivery?.kind === blueprint.kind ? blueprint.schema.safeParse(delivery.spec) : undefined;
  return delivery && parsed?.success
    ? { spec: parsed.data, files: delivery.files, target: delivery.target }
    : undefined;
}
