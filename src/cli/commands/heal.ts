import { readTextFile } from "../../workspace/input/text-file.ts";
import { loadCatalogue } from "../catalogue.ts";
import { deliveredFolder } from "../delivered-folder.ts";
import { fixInput } from "../fix-input.ts";
import type { RunFlags } from "../flags.ts";
import { followRun } from "../follow-run.ts";
import { guessInputs } from "../guess-input.ts";
import { startOptionsFrom } from "../option-flags.ts";

const MAX_LOG_BYTES = 64 * 2 ** 20;

export async function heal(dir: string, log: string | undefined, flags: RunFlags): Promise<number> {
  await deliveredFolder(dir);
  const [given] = log === undefined ? [] : await guessInputs([log]);
  const errorLog =
    given && ("path" in given ? (await readTextFile(given.path, MAX_LOG_BYTES)).text : given.text);
  const input = { path: dir };
  if (!flags.dryRun) await fixInput([input], await loadCatalogue());
  const options = { ...startOptionsFrom(flags), input, heal: true, errorLog };
  return followRun((mill, signal) => mill.stream({ ...options, signal }), flags);
}
