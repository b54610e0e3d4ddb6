import type { AstGrammar } from "./semantics/run-programs.ts";
import type { Expectation } from "./semantics/static/expectation.ts";
import type { RunResult } from "./semantics/static/interpreter.ts";

/** An example, with what it must do. */
export interface Program extends Expectation {
  name: string;
  about: string;
  text: string;
  /** A JSON object. */
  bindings?: string | undefined;
  /** The same content as JSON, to compare their lengths in tokens. */
  json?: string | undefined;
}

/** What the package of a whole language is made from, besides its parser. */
export interface WholeLanguage extends AstGrammar {
  name: string;
  description: string;
  /** Each with what it did when it was run. */
  programs: (Program & { result: RunResult })[];
}
