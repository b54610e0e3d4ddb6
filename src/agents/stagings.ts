import type { Blueprint, Staged } from "../core/blueprint.ts";
import { type Check, hasFailed } from "../core/check.ts";
import type { Blobs } from "../core/file.ts";
import { mayRunCode, type RunState } from "../graph/state.ts";
import { stage } from "../workspace/staging.ts";
import { targetOf } from "./catalogue.ts";
import { previousDelivery } from "./out-folder.ts";

interface Built {
  plan: string;
  dir: string;
  checks: Check[];
  dispose(): Promise<void>;
}

/**
 * Staged and compiled projects, kept from the builder to the verifier. It is only a cache: the state holds no
 * path, so a process that resumes in between builds its own.
 */
export class Stagings {
  readonly #built = new Map<string, Built>();
  readonly #blobs: Blobs;

  constructor(blobs: Blobs) {
    this.#blobs = blobs;
  }

  /** The run's plan, staged and built, with the checks of the build. */
  async build(
    state: RunState,
    blueprint: Pick<Blueprint, "kind" | "schema" | "targets" | "build">,
    signal: AbortSignal,
  ): Promise<{ staged: Staged; checks: Check[]; ok: boolean }> {
    const { run, plan, spec, settings } = state;
    if (!plan) throw new Error("There is no plan to stage.");
    const allowNative = mayRunCode(state);
    const previous = (await previousDelivery(state, blueprint))?.spec;
    const project = {
      spec,
      previous,
      target: targetOf(blueprint, settings.target),
      allowNative,
      baseUrl: settings.baseUrl,
      signal,
    };
    let built = this.#built.get(run);
    if (built?.plan !== plan.fingerprint) {
      await this.discard(run);
      const { dir, dispose } = await stage(plan, this.#blobs);
      built = { plan: plan.fingerprint, dir, checks: [], dispose };
      this.#built.set(run, built);
      built.checks = (await blueprint.build?.({ ...project, dir })) ?? [];
    }
    return {
      staged: { ...project, dir: built.dir },
      checks: built.checks,
      ok: !built.checks.some(hasFailed),
    };
  }

  async discard(run: string): Promise<void> {
    const built = this.#built.get(run);
    this.#built.delete(run);
    await built?.dispose();
  }
}
