import { z } from "zod";
import type { Blueprint } from "../core/blueprint.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import type { RunState } from "../graph/state.ts";
import { parsePrompt } from "../prompts/prompts.ts";
import type { Context } from "./context.ts";

const schema = z.object({
  reason: z.string().describe("What you took them to mean, and why."),
  text: z.string(),
});

/** Has a model supply what an imported spec leaves unsaid. If none can, the spec stays as it is, and `check` says what is missing. */
export async function fillGaps(
  draft: unknown,
  blueprint: Blueprint,
  { settings }: RunState,
  context: Context,
): Promise<unknown> {
  const { name, start, conventions } = settings;
  const gap = await blueprint.gaps?.(
    (await blueprint.adopt?.(draft, { name, start, conventions, samples: [] })) ?? draft,
  );
  if (!gap || !(await context.canAsk())) return draft;
  const giveUp = (reason: string): unknown => {
    context.decide({ summary: `Go on without ${gap.summary}`, reason });
    return draft;
  };
  let last: { text: string; problems: string[] } | undefined;
  for (let tries = 0; tries <= settings.maxRepairs; tries++) {
    const data = { ...gap.data, "Your last text": last?.text, "What was wrong with it": last?.problems };
    const sections = () => Object.entries(data).map(([title, value]) => ({ title, data: value }));
    const about = { spec: draft, last: last?.text, tries };
    const answer = await context
      .ask({ prompt: parsePrompt("gaps", gap.instructions), about, schema, sections })
      .catch((error: unknown) => {
        // A structured input must build whether or not a model answers.
        if (error instanceof SpecmillError && !context.signal.aborted) return error;
        throw error;
      });
    if (answer instanceof Error) return giveUp(answer.message);
    const filled = await gap.fill(answer.value.text);
    if ("spec" in filled) {
      context.decide({ summary: `Supply ${gap.summary}`, reason: answer.value.reason }, answer);
      return filled.spec;
    }
    last = { text: answer.value.text, problems: filled.problems };
  }
  return giveUp(`The model's text was not usable: ${last?.problems.join(" ")}`);
}
