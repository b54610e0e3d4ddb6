import type { Source } from "../../../core/source.ts";

/** The files that a `.g4` imports, or takes its tokens from. It is read roughly, as ANTLR is not loaded yet. */
export function neededGrammars({ name, text }: Source): string[] {
  if (!name.endsWith(".g4")) return [];
  const vocabulary = /\btokenVocab\s*=\s*'?(?:[\w.]*\/)*(\w+)/.exec(text)?.[1];
  const imported = /^[ \t]*import\s+([\w\s,=]+);/m.exec(text)?.[1]?.split(",") ?? [];
  return [vocabulary, ...imported.map((entry) => entry.split("=").at(-1)?.trim())].flatMap((grammar) =>
    grammar ? `${grammar}.g4` : [],
  );
}
