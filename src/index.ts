export type {
  Acceptance,
  AcceptanceCheck,
  Amendment,
  Blueprint,
  Doubt,
  EmitOptions,
  Finding,
  Guess,
  LazyBlueprint,
  ReadOptions,
  Renames,
  Report,
  Risk,
  Staged,
  Wish,
} from "./core/blueprint.ts";
export { defineBlueprint } from "./core/blueprint.ts";
export type { Check } from "./core/check.ts";
export type { Decision } from "./core/decision.ts";
export type { Diagnostic } from "./core/diagnostic.ts";
export type { ProjectFile } from "./core/file.ts";
export type { Memory, MemoryType, NewMemory, Recalled } from "./core/memory.ts";
export type { Diagram, Outline, Playground, Trial } from "./core/playground.ts";
export type { Requirement } from "./core/requirement.ts";
export type { Sample, Source } from "./core/source.ts";
export { SpecmillError } from "./core/specmill-error.ts";
export type { Unmet } from "./core/unmet.ts";
export type { Usage } from "./core/usage.ts";
export { createMill } from "./create-mill.ts";
export type { CaseResult, EvalReport } from "./evals/results.ts";
export type { SuiteOptions } from "./evals/run-suite.ts";
export type { Suite } from "./evals/suite/suite.ts";
export type { CustomNode, NodeContext, NodeState, NodeUpdate } from "./graph/custom/define-node.ts";
export { defineNode } from "./graph/custom/define-node.ts";
export type { MillEvent } from "./graph/events.ts";
export type { Mill } from "./graph/mill.ts";
export type { MillOptions } from "./graph/mill-options.ts";
export type { ResumeOptions, StartOptions } from "./graph/options.ts";
export type { Result, Waiting } from "./graph/result.ts";
export type { QdrantOptions } from "./memory/vectors/qdrant.ts";
export type {
  VectorMatch,
  VectorPoint,
  VectorQuery,
  VectorSpace,
  VectorStore,
} from "./memory/vectors/vector-store.ts";
export type { Effort } from "./models/model.ts";
export type { ModelChoice, ModelSettings } from "./models/options.ts";
export type { Price } from "./models/prices.ts";
export { runSuite } from "./run-suite.ts";
export type { Input } from "./workspace/input/read-input.ts";
