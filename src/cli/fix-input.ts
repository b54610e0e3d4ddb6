import type { Catalogue } from "../agents/catalogue.ts";
import { recognise } from "../agents/structured-input.ts";
import type { Choice } from "../core/decision.ts";
import { logMaintenance } from "../graph/maintenance.ts";
import { type Input, readInput } from "../workspace/input/read-input.ts";
import { rewrite } from "../workspace/rewrite.ts";
import { stderr } from "./terminal.ts";
import { withStore } from "./with-store.ts";

/** Makes a blueprint's mechanical fixes in the user's files, and shows and logs each. */
export async function fixInput(input: Input[], catalogue: Catalogue, kind?: string): Promise<Choice[]> {
  const given = await readInput({ input, companions: catalogue.companions });
  const found = await recognise(given.sources, catalogue, kind ?? given.folder?.kind);
  // Code that was taken out of a document must not be written over that document.
  if (!found || found.sources.some((one) => one.path === undefined || !given.sources.includes(one)))
    return [];
  const { sources = [], fixes = [] } = (await (await catalogue.load(found.kind)).fix?.(found.sources)) ?? {};
  for (const { name, path, text } of found.sources) {
    const mended = sources.find((source) => source.name === name)?.text ?? text;
    if (path && mended !== text) await rewrite(path, mended);
  }
  for (const { summary } of fixes) stderr.line(`${stderr.paint("green", "Fixed")} ${summary}`);
  if (fixes.length > 0)
    await withStore((store) =>
      logMaintenance(store, "fix", found.sources.map(({ path }) => path).join(", "), fixes),
    );
  return fixes;
}
