import type { Context } from "../agents/context.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { NodeEvent } from "./events.ts";
import type { Resources } from "./resources.ts";
import type { RunState } from "./state.ts";

/** As much of a node's execution as the memory needs. */
interface MemoryCaller {
  mill: Resources;
  signal: AbortSignal;
  notices: Diagnostic[];
  emit(event: NodeEvent): void;
}

/** The memory as one run has it. The scope is fixed here, so no node can reach another's. */
export function runMemory(
  state: RunState,
  { mill: { memories }, signal, notices, emit }: MemoryCaller,
): Pick<Context, "recall" | "remember" | "openFailures" | "forget"> {
  const own = { scope: state.settings.scope, ...(state.kind === null ? {} : { kind: state.kind }) };
  const onNotice = (diagnostic: Diagnostic): void => {
    notices.push(diagnostic);
    emit({ type: "diagnostic", diagnostic });
  };
  return {
    recall: async (query, filter) =>
      (await memories?.recall(query, { ...filter, ...own, signal, onNotice })) ?? [],
    async remember(learned) {
      if (learned.length > 0)
        await memories?.rememberAll(learned.map((memory) => ({ ...memory, ...own, run: state.run })));
    },
    openFailures: async () => (await memories?.list({ ...own, types: ["failure"], limit: 100 })) ?? [],
    forget: async (id) => void (await memories?.forget(id, { scope: own.scope })),
  };
}
