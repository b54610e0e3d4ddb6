import { fence } from "../../../core/fence.ts";
import { childrenOf, type Node } from "../interpreter/ast/static/node.ts";
import { treeOf } from "../interpreter/semantics/run-programs.ts";
import type { WholeLanguage } from "../interpreter/whole-language.ts";
import { bnf } from "./compact-bnf.ts";
import { countTokens } from "./token-counts.ts";

/** All that a model needs to write the language: its description, its grammar, and few examples that were run. */
export async function primer(project: WholeLanguage): Promise<{ text: string; tokens: number }> {
  const sound = project.programs.filter(({ result }) => result.ok);
  const features = sound.map(({ text }) => {
    const tree = treeOf(project, text);
    return new Set("root" in tree ? featuresOf(tree.root) : []);
  });
  const chosen = cover(features);
  const examples = sound
    .filter((_, index) => chosen.has(index))
    .flatMap(({ text, bindings, result: { output } }) => [
      fence(text.trimEnd()),
      ...(bindings ? [`given ${JSON.stringify(JSON.parse(bindings))}`] : []),
      output.length > 0 ? `prints\n${fence(output.join("\n"))}` : "prints nothing",
    ]);
  const parts = [
    `# ${project.name}`,
    project.description.trim(),
    `Grammar (of two operators, the earlier binds tighter):\n${fence(bnf(project.ast))}`,
    `Examples:\n${examples.join("\n")}`,
  ];
  const text = `${parts.filter(Boolean).join("\n\n")}\n`;
  return { text, tokens: await countTokens(text) };
}

/** Each type of node, and each field that it has a value for. */
function featuresOf(node: Node): string[] {
  const filled = Object.entries(node).filter(([, value]) => !Array.isArray(value) || value.length > 0);
  return [...filled.map(([field]) => `${node.$type}.${field}`), ...childrenOf(node).flatMap(featuresOf)];
}

/** The indices of few sets that together hold everything: the one that adds most each time, less any that became needless. */
export function cover(sets: Set<string>[]): Set<number> {
  const chosen = new Set<number>();
  const isHeld = (item: string, without?: number): boolean =>
    [...chosen].some((index) => index !== without && sets[index]?.has(item));
  for (;;) {
    const gains = sets.map((set) => [...set].filter((item) => !isHeld(item)).length);
    const best = Math.max(0, ...gains);
    if (best === 0) break;
    chosen.add(gains.indexOf(best));
  }
  for (const index of chosen)
    if ([...(sets[index] ?? [])].every((item) => isHeld(item, index))) chosen.delete(index);
  return chosen;
}
