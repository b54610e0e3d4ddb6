import type { Check } from "../../../core/check.ts";
import type { ProjectFile } from "../../../core/file.ts";
import type { TargetLanguage } from "../antlr/target-languages/target-language.ts";
import type { Prepared } from "../load/prepare-grammar.ts";

/** What a parser's package is made from. The grammar's own files and the samples are delivered beside it. */
export interface ParserProject {
  name: string;
  description: string;
  prepared: Prepared;
  /** The paths that people edit. */
  paths: { grammar: string[]; settings: string; accept: string; reject: string };
  /** A sentence that the user or the spec says is in the language, if there is one. */
  example: string | undefined;
}

/** What a generated parser did with one sentence. `failed` is a crash or a limit, and never a rejection. */
export type ParseVerdict = { verdict: "accepted" } | { verdict: "rejected" | "failed"; detail: string };

export interface Staging {
  dir: string;
  /** The language's name, as in the project. */
  name: string;
  signal?: AbortSignal | undefined;
}

/** One language to generate parsers in. */
export interface ParserTarget {
  targetLanguage: TargetLanguage;
  emit(project: ParserProject): ProjectFile[];
  /** Compiles the package. If what that takes cannot be had, the check is skipped. */
  build(staging: Staging): Promise<Check[]>;
  /** Whether `build` uses a compiler that code can send to any file of this machine, as with `#include`. */
  unconfined?: true;
  /** After `build`: why nothing can be run on this machine, if so. */
  whyNotRun?(staging: Staging): Promise<string | undefined>;
  /** The tools that `build` needs besides Node, with their versions. It throws `Unavailable` if one is missing. */
  findTools?(): Promise<string[]>;
  /** Runs the compiled parser on each sentence, outside this process. */
  parseAll(staging: Staging, sentences: string[]): Promise<ParseVerdict[]>;
  runTests(staging: Staging): Promise<Check>;
  /** Runs the package's command, which must agree with its parser on these. */
  runCommand(staging: Staging, sentences: { accepted?: string; rejected?: string }): Promise<Check>;
}
