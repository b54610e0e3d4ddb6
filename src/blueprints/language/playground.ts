import type { Outline, Playground, Trial } from "../../core/playground.ts";
import type { Source } from "../../core/source.ts";
import type { Leaf, Tree } from "../../tools/language/index.ts";
import { parseSentence, quoteInFull } from "../../tools/language/index.ts";
import { preparedOf } from "./prepare.ts";
import type { LanguageSpec } from "./schema.ts";

export const playground: Playground = {
  title: "Grammar",
  input: {
    name: "Alerts.g4",
    text: `grammar Alerts;

alerts    : alert+ EOF ;
alert     : 'when' condition ('and' condition)* 'notify' NAME ;
condition : NAME ('<' | '>') NUMBER ('for' DURATION)? ;

DURATION  : [0-9]+ [smh] ;
NUMBER    : [0-9]+ ('.' [0-9]+)? ;
NAME      : [a-z] [a-z_]* ;
SPACE     : [ \\t\\r\\n]+ -> skip ;
`,
  },
  sample: {
    title: "A text to parse",
    name: "sample.txt",
    text: "when load > 0.9 for 5m notify on_call\nwhen disk < 10 and queue > 500 notify storage",
  },
};

/** The grammar is interpreted, so its actions are not run. */
export async function trial(spec: LanguageSpec, { name, text }: Source): Promise<Trial> {
  const { tree, diagnostics } = parseSentence(await preparedOf(spec), text, { file: name });
  return { title: "Parse tree", tree: tree && outlineOf(tree), diagnostics };
}

/** A rule that holds only tokens takes one line. */
function outlineOf(node: Tree | Leaf): Outline {
  if ("text" in node) return { label: node.token, text: quoteInFull(node.text) };
  const children = node.children.map(outlineOf);
  return node.children.every((child) => "text" in child)
    ? { label: node.rule, text: children.map(({ text }) => text).join(" ") }
    : { label: node.rule, children };
}
