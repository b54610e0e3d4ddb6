import type { Finding } from "../../../core/blueprint.ts";

/** What a grammar's text leaves open, for callers that can settle it: with samples, or by asking a model. */
export type OpenPoint =
  /** A convention was guessed on weak evidence, and `otherwise` is the value that was not chosen. */
  | { kind: "convention"; key: "spacing" | "keywordCase" | "keywords"; otherwise: string }
  /** A rule is undefined, or defined only in words. It may be `misspelt` if a defined rule has nearly its name. */
  | { kind: "missing-rule"; name: string; misspelt: boolean };

/** An open point, with the finding that tells a person of it. */
export type ReportedOpenPoint = OpenPoint & { finding: Finding };

export type InferenceReport = (finding: Finding, open?: OpenPoint) => void;
