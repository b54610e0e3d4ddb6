import { isError } from "../../../core/diagnostic.ts";
import type { Resolved } from "../model/resolve/resolve.ts";
import { resolve } from "../model/resolve/resolve.ts";
import type { Target } from "../program/target.ts";
import type { BackendSpec } from "../syntax/spec.ts";
import { nestjs } from "./nestjs/target.ts";

/** The default one first. */
const TARGETS: Record<string, Target> = { nestjs };

export const targetNames = Object.keys(TARGETS);

export function targetNamed(name = "nestjs"): Target {
  const target = TARGETS[name];
  if (!target) throw new Error(`There is no backend target ${name}.`);
  return target;
}

/** Resolves a spec, and if the model is sound, asks the target whether it can print it. */
export function checkSpec(spec: BackendSpec, target = targetNamed()): Resolved {
  const { domain, problems, guesses } = resolve(spec);
  const refused = domain ? target.check(domain) : [];
  return {
    ...(domain && !refused.some(isError) && { domain }),
    problems: [...problems, ...refused],
    guesses,
  };
}
