import type { readConventions } from "../grammar/read-conventions.ts";

/** `readConventions`, loaded on demand: it needs zod, which most callers need not wait for. */
export async function loadConventions(given: object): Promise<ReturnType<typeof readConventions>> {
  return (await import("../grammar/read-conventions.ts")).readConventions(given);
}
