import type { Diagnostic } from "../../core/diagnostic.ts";
import type { Diagram, Playground, Trial } from "../../core/playground.ts";

export interface Design {
  markdown: string;
  diagrams: Diagram[];
}

export interface RunDesign extends Design {
  /** What came before it, if that was different: the last round at a gate, or the last delivery into its folder. */
  previous?: { of: "round" | "delivery"; diagrams: Diagram[]; patch: string };
}

/** With an error among the diagnostics, there is nothing else. */
export interface Preview {
  diagnostics: Diagnostic[];
  design?: Design;
  trial?: Trial;
}

export interface Starter extends Playground {
  kind: string;
}
