import type { Command } from "commander";
import { complete } from "../completion/complete.ts";
import bash from "../completion/static/specmill.bash?raw";
import fish from "../completion/static/specmill.fish?raw";
import zsh from "../completion/static/specmill.zsh?raw";
import { EXIT } from "../exit-status.ts";
import type { CommonFlags } from "../flags.ts";
import { stdout } from "../terminal.ts";

const SCRIPTS = { bash, zsh, fish };

export function completion(shell: keyof typeof SCRIPTS, { json }: CommonFlags): number {
  if (json) stdout.json({ shell, script: SCRIPTS[shell] });
  else stdout.write(SCRIPTS[shell]);
  return EXIT.done;
}

/** What those scripts call. It prints `:files` or `:folders`, or else a line for each candidate. */
export async function answerShell(program: Command, words: string[]): Promise<void> {
  const offer = await complete(program, words);
  if (!Array.isArray(offer)) return stdout.line(`:${offer}`);
  for (const { value, description } of offer)
    stdout.line(description ? `${value}\t${description.replace(/\s+/g, " ")}` : value);
}
