import { typescript } from "../../antlr/target-languages/typescript.ts";
import type { ParserTarget } from "../target.ts";
import { build } from "./build.ts";
import { emit } from "./emit.ts";
import { runPackage } from "./run-package.ts";

export const target: ParserTarget = { targetLanguage: typescript, emit, build, ...runPackage("dist") };
