import type { Diagnostic } from "./diagnostic.ts";

/** A picture of one part of a spec. */
export interface Diagram {
  /** Unique among a spec's, and the same from round to round. */
  title: string;
  note?: string;
  /** An `<svg>` element. The page takes its shapes and text only, and colours them itself. */
  svg: string;
}

/** A node of a tree to show: what it is, and the text that it stands for. */
export interface Outline {
  label?: string;
  text?: string;
  children?: Outline[];
}

/** What trying a spec gave: a tree, a text, or neither and why. */
export interface Trial {
  /** Such as "Parse tree". */
  title: string;
  tree?: Outline;
  output?: string;
  /** Those about the sample name it as their `file`. */
  diagnostics: Diagnostic[];
}

/** What the playground opens with. */
export interface Playground {
  /** What is edited, such as "Grammar". */
  title: string;
  input: { name: string; text: string };
  /** A text to try it on, if it is tried on one. */
  sample?: { title: string; name: string; text: string };
}
