import type { RunState, Update } from "./state.ts";

/** Their findings are about the input, so they outlast a change of spec. */
const BEFORE_THE_SPEC = ["intake", "analyst"];

/** The members of the state that a node's update changes. Only those are checkpointed again. */
export function changesOf(
  node: string,
  { checks, diagnostics, ...members }: Update,
  state: RunState,
): Partial<RunState> {
  const newSpec = members.spec !== undefined && state.spec !== null && members.spec !== state.spec;
  const file = <T>(all: Record<string, T[]>, own: T[] | undefined): Record<string, T[]> | undefined => {
    if (!newSpec && (!own || own.length + (all[node]?.length ?? 0) === 0)) return undefined;
    const kept = Object.entries(all).filter(([from]) => !newSpec || BEFORE_THE_SPEC.includes(from));
    return { ...Object.fromEntries(kept), [node]: own ?? [] };
  };
  const changes: Partial<RunState> = {
    // A way back is taken once.
    ...(state.redo !== null && { redo: null }),
    ...(members.feedback && { respecified: [] }),
    // They were the risks of another spec.
    ...(newSpec && { risks: [] }),
    ...members,
    checks: file(state.checks, checks),
    diagnostics: file(state.diagnostics, diagnostics),
  };
  return Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined));
}
