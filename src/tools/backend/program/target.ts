import type { Renames } from "../../../core/blueprint.ts";
import type { Check } from "../../../core/check.ts";
import type { ProjectFile } from "../../../core/file.ts";
import type { Pairing } from "../change/pairing.ts";
import type { Verification } from "../conformance/verification.ts";
import type { Domain, Entity } from "../model/domain.ts";
import type { Problem } from "../model/resolve/findings.ts";
import type { Program } from "./program.ts";

export interface EmitOptions {
  /** The spec's main file, for the README. */
  specFile: string;
  /** The last delivery. */
  previous?: { domain: Domain; files: ProjectFile[] } | undefined;
}

/** A staged copy of a service. */
export interface Project {
  dir: string;
  signal?: AbortSignal | undefined;
}

/** A language and framework that a program is printed in. */
export interface Target {
  /** What the model allows and this target cannot print, such as two entities that would share a class. */
  check(domain: Domain): Problem[];
  emit(program: Program, options: EmitOptions): ProjectFile[];
  /** How hand edits follow renamed entities. */
  renames(pairing: Pairing): Renames;
  /** The commands that start a delivered service. */
  next: string[];
  isMigrationFile(path: string): boolean;
  /** What a stack trace holds if it passes through an entity's code. */
  pathMarker(entity: Entity): string;
  /** Installs, compiles and lints. A warning fails it only `strictly`, as it may be about a hand edit. */
  build(project: Project, options: { strictly: boolean }): Promise<Check[]>;
  /** Migrates and starts a built service, and runs the conformance suite on it. */
  verify(project: Project, verification: Verification): Promise<Check[]>;
}
