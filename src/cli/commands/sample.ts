import { sampleSentences } from "../../tools/language/index.ts";
import { EXIT } from "../exit-status.ts";
import { type GrammarFlags, openGrammar } from "../open-grammar.ts";
import { stderr, stdout } from "../terminal.ts";

export async function sample(
  file: string,
  flags: GrammarFlags & { count?: number; seed?: number; reject?: boolean },
): Promise<number> {
  const { sources, options, prepared } = await openGrammar(file, flags);
  const made = sampleSentences(sources, prepared, { ...options, seed: flags.seed });
  const sentences = made[flags.reject ? "reject" : "accept"].slice(0, flags.count);
  // One a line, so those that a line cannot show are written as JSON strings.
  const isPlain = (text: string): boolean => /^[^\s"](.*\S)?$/.test(text) && !/\p{C}/u.test(text);
  if (flags.json) stdout.json(sentences);
  else for (const text of sentences) stdout.line(isPlain(text) ? text : JSON.stringify(text));
  if (sentences.length < (flags.count ?? 1)) stderr.line(`The search found only ${sentences.length}.`);
  return EXIT.done;
}
