import type { Names } from "../names.ts";

export interface Command {
  /** The program and its arguments. Paths are relative to the package. */
  argv: [string, ...string[]];
  env?: Record<string, string>;
  /** Whether the arguments limit its memory already. */
  limitsItself?: boolean;
}

/** How one staged package is compiled and run. */
export interface Steps {
  /** These must run none of the package's code. */
  compile: Command[];
  /** The package's command. */
  parse: Command;
  test: Command;
}

export interface Tool {
  name: string;
  /** The programs to try, in order. */
  programs: string[];
  /** What makes it print its version. */
  args: string[];
  least: string;
}

/** Where compilers put what they make, within the staged package. */
export const OUTPUT = ".staged";

export interface Toolchain {
  tools: Tool[];
  /** Looks for whatever else must be installed. It gives its name and version, or throws `Unavailable`. */
  whatElse?(programs: string[], signal?: AbortSignal): Promise<string>;
  /** Gets the runtime, or throws `Unavailable`. `programs` has the one that was found for each tool. */
  steps(found: {
    programs: string[];
    names: Names;
    dir: string;
    signal: AbortSignal | undefined;
  }): Promise<Steps>;
}
