import { anthropic } from "./anthropic.ts";
import { ollama } from "./ollama.ts";
import { openai } from "./openai.ts";
import type { Provider } from "./provider.ts";

/** In the order in which they are looked for. Each loads its client only when it is asked something. */
export const providers: readonly Provider[] = [openai, anthropic, ollama];
