import type { Memory } from "../core/memory.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import type { Memories } from "../memory/memories.ts";
import type { Store } from "../store/store.ts";
import { problems } from "./problems.ts";
import { findRun } from "./run-record.ts";

/** Remembers a person's words about a run, in its scope and with its input, by which a like request finds them. */
export async function rememberFeedback(
  store: Store,
  memories: Memories,
  run: string,
  words: string,
): Promise<Memory> {
  const { record } = await findRun(store, run);
  if (words.trim() === "") throw new SpecmillError("input", problems.badOption("the feedback is empty"));
  const text = `${words.trim()}\nFor: ${record.title}`;
  return memories.remember({ type: "said", text, run, scope: record.scope, kind: record.kind || undefined });
}
