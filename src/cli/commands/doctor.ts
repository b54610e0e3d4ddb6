import { capitalised } from "../../core/capitalised.ts";
import { messageOf, SpecmillError } from "../../core/specmill-error.ts";
import { loadConfig } from "../config.ts";
import { failed, type Observation } from "../doctor/section.ts";
import { sections } from "../doctor/sections.ts";
import { EXIT } from "../exit-status.ts";
import type { CommonFlags } from "../flags.ts";
import { type Style, stdout } from "../terminal.ts";

const MARKS: Record<Observation["status"], [Style, string]> = {
  ok: ["green", "✓"],
  missing: ["yellow", "–"],
  failed: ["red", "✗"],
};

export async function doctor({ json }: CommonFlags): Promise<number> {
  const options = await loadConfig();
  const report = await Promise.all(
    sections.map(async ({ name, examine }) => ({
      name,
      observations: await examine(options).catch(asFailures),
    })),
  );
  const ok = report.every(({ observations }) => observations.every(({ status }) => status !== "failed"));
  if (json) stdout.json({ ok, sections: report });
  else stdout.paragraphs(...report.map(({ name, observations }) => show(name, observations)));
  return ok ? EXIT.done : EXIT.checkFailed;
}

function asFailures(error: unknown): Observation[] {
  return (error instanceof SpecmillError ? error.diagnostics : [{ message: messageOf(error) }]).map(failed);
}

function show(name: string, observations: Observation[]): string {
  const { paint } = stdout;
  const lines = observations.map(
    ({ status, summary, hint }) =>
      `  ${paint(...MARKS[status])} ${summary}${hint ? `\n    ${paint("dim", hint)}` : ""}`,
  );
  return [paint("bold", capitalised(name)), ...lines].join("\n");
}
