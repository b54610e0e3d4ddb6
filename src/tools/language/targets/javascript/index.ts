import { checkOf } from "../../../process/evidence.ts";
import { COMPILES } from "../../../process/package-checks.ts";
import { runNode } from "../../../process/run-process.ts";
import { typescript } from "../../antlr/target-languages/typescript.ts";
import type { ParserTarget } from "../target.ts";
import { linkDependencies } from "../typescript/build.ts";
import { runPackage } from "../typescript/run-package.ts";
import { emit } from "./emit.ts";
import checkSyntax from "./static/check-syntax.mjs?raw";

const SECONDS = 120;
const FLAGS = ["--experimental-vm-modules", "--no-warnings", "--input-type=module"];

/** The TypeScript package without its types, so the two have one runtime and agree on every sentence. */
export const target: ParserTarget = {
  targetLanguage: typescript,
  emit,
  async build({ dir, signal }) {
    await linkDependencies(dir, ["antlr4ng"]);
    const finished = await runNode([...FLAGS, "--eval", checkSyntax], { cwd: dir, seconds: SECONDS, signal });
    return [checkOf(COMPILES, finished, dir)];
  },
  ...runPackage("src"),
};
