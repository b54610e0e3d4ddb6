import { rememberFeedback } from "../../graph/feedback.ts";
import { EXIT } from "../exit-status.ts";
import type { CommonFlags } from "../flags.ts";
import { stdout } from "../terminal.ts";
import { withMemories } from "../with-memories.ts";

export function feedback(run: string, text: string, { json }: CommonFlags): Promise<number> {
  return withMemories({}, async (memories, _scope, store) => {
    const memory = await rememberFeedback(store, memories, run, text);
    if (json) stdout.json(memory);
    else stdout.line(`Remembered as ${memory.id}. Later runs like this one will be told.`);
    return EXIT.done;
  });
}
