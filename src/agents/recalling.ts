import type { Blueprint } from "../core/blueprint.ts";
import type { Check } from "../core/check.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { MemoryType, Recalled } from "../core/memory.ts";
import type { RunState } from "../graph/state.ts";
import type { Context } from "./context.ts";
import { built, failureText, mended, requestOf } from "./learning.ts";
import { problems } from "./problems.ts";

/** What recalled text may add to a prompt, in tokens of about four characters. */
const BUDGET = { examples: 3000, other: 750 };

/** Closer than this, a remembered spec or failure is worth telling the user of. */
const VERY_CLOSE = 0.6;

/** The closest memories, as `show` gives them, as far as they fit the budget. Those are logged as given. */
export async function recallFor<T = string>(
  context: Context,
  query: string,
  types: MemoryType[],
  { tokens = BUDGET.other, limit = 5, show = ({ text }: Recalled): T | undefined => text as T } = {},
): Promise<T[]> {
  const shown: T[] = [];
  let room = tokens * 4;
  for (const memory of await context.recall(query, { types, limit })) {
    const item = show(memory);
    const size = JSON.stringify(item)?.length ?? Number.POSITIVE_INFINITY;
    if (item === undefined || size > room) continue;
    room -= size;
    shown.push(item);
    context.given(memory.id);
  }
  return shown;
}

/** The nearest verified specs, or else the blueprint's own starter that has most words in common with the request. */
export async function examplesFor(
  state: RunState,
  blueprint: Blueprint,
  context: Context,
): Promise<unknown[]> {
  const request = requestOf(state);
  const show = ({ data }: Recalled): unknown => {
    const { request, spec } = built.safeParse(data).data ?? {};
    return blueprint.schema.safeParse(spec).success ? { request, spec } : undefined;
  };
  const recalled = await recallFor(context, request, ["spec"], { tokens: BUDGET.examples, limit: 2, show });
  if (recalled.length > 0) return recalled;
  const wordsOf = (text: string): Set<string> => new Set(text.toLowerCase().match(/\p{L}{4,}/gu));
  const shared = (other: string): number =>
    [...wordsOf(other)].filter((word) => wordsOf(request).has(word)).length;
  return (blueprint.examples ?? []).toSorted((a, b) => shared(b.request) - shared(a.request)).slice(0, 1);
}

export function repairsFor(found: string[], context: Context): Promise<unknown[]> {
  const show = ({ text, data }: Recalled): unknown => ({ problem: text, ...mended.safeParse(data).data });
  return recallFor(context, found.join("\n"), ["repair", "remedy"], { limit: 3, show });
}

/** Says so if something very like this has been built. */
export async function builtBefore(state: RunState, context: Context): Promise<Diagnostic[]> {
  const [nearest] = await context.recall(requestOf(state), { types: ["spec"], limit: 1 });
  if (!nearest || nearest.score < VERY_CLOSE) return [];
  const { request = nearest.text, out } = built.safeParse(nearest.data).data ?? {};
  return [problems.builtBefore(request.split("\n")[0]?.slice(0, 100) ?? "", out ?? `run ${nearest.run}`)];
}

/** What mended each of these failures when it was seen before. */
export async function knownRemedies(failed: Check[], context: Context): Promise<Diagnostic[]> {
  const found: Diagnostic[] = [];
  for (const check of failed.slice(0, 3)) {
    const [nearest] = await context.recall(failureText(check), { types: ["remedy"], limit: 1 });
    const remedy = mended.safeParse(nearest?.data).data;
    if (!nearest || !remedy || nearest.score < VERY_CLOSE) continue;
    const { mendedBy, change } = remedy;
    context.decide({
      summary: `Show a known remedy for "${check.name}"`,
      reason: `A failure like it was mended by ${mendedBy}.`,
      memories: [nearest.id],
    });
    found.push(problems.knownRemedy(check.name, mendedBy, change));
  }
  return found;
}
