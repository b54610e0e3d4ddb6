import { SpecmillError } from "../core/specmill-error.ts";
import { type Input, readInput } from "../workspace/input/read-input.ts";
import { loadCatalogue } from "./catalogue.ts";
import { problems } from "./problems.ts";
import { watching } from "./watch.ts";

/** Builds now, and again whenever one of the files that a run reads has other text. */
export async function watchInput(input: Input[], build: () => Promise<unknown>): Promise<number> {
  if (!input.some((one) => "path" in one)) throw new SpecmillError("input", problems.nothingToWatch());
  const { companions } = await loadCatalogue();
  let built: string | undefined;
  return watching([], async (alsoWatch) => {
    const { sources, samples } = await readInput({ input, companions });
    const files = [...sources, ...samples];
    for (const { path } of files) if (path) alsoWatch(path);
    const texts = JSON.stringify(files);
    if (texts !== built) await build();
    built = texts;
  });
}
