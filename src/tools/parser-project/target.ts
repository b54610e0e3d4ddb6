import type { Check } from "../../core/check.ts";
import type { ProjectFile } from "../../core/file.ts";
import type { Dialect } from "../antlr/dialect.ts";
import type { Prepared } from "../language/prepare-grammar.ts";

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
export type Outcome = { verdict: "accepted" } | { verdict: "rejected" | "failed"; detail: string };

export interface Staging {
  dir: string;
  signal?: AbortSignal | undefined;
}

/** One language to generate parsers in. */
export interface ParserTarget {
  name: string;
  dialect: Dialect;
  emit(project: ParserProject): ProjectFile[];
  /** What a person types in the delivered folder to try it, on the file `sample` if there is one. */
  next(sample: string | undefined): string[];
  /** Compiles the package, with no network. */
  build(staging: Staging): Promise<Check[]>;
  /** Runs the compiled parser on each sentence, outside this process. */
  parseAll(staging: Staging, sentences: string[]): Promise<Outcome[]>;
  runTests(staging: Staging): Promise<Check>;
  /** Runs the package's command, which must agree with its parser on these. */
  runCommand(staging: Staging, sentences: { accepted?: string; rejected?: string }): Promise<Check>;
}
