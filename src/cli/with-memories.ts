import type { Diagnostic } from "../core/diagnostic.ts";
import { createMemories, type Memories } from "../memory/memories.ts";
import { openStore, type Store } from "../store/store.ts";
import { loadConfig } from "./config.ts";
import type { MemoryFlags } from "./flags.ts";
import { showDiagnostics } from "./show/diagnostics.ts";
import { stderr } from "./terminal.ts";

/** The memories of the flag's scope, or else the configured one, with no wait for LangGraph to load. */
export async function withMemories<T>(
  flags: MemoryFlags,
  use: (memories: Memories, scope: string, store: Store) => Promise<T>,
): Promise<T> {
  const options = await loadConfig();
  const scope = flags.scope ?? options.scope ?? "default";
  const store = await openStore(options);
  try {
    const memories = createMemories(store, { ...options, scope });
    return await use(memories, scope, store).finally(() => memories.close());
  } finally {
    await store.close();
  }
}

export function onNotice(notice: Diagnostic): void {
  stderr.line(showDiagnostics([notice], stderr.paint));
}
