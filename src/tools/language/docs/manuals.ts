import { fence } from "../../../core/fence.ts";
import { inlineCode, plainLine } from "../../code/markdown.ts";
import { shapeInWords } from "../interpreter/ast/ast-module.ts";
import { STEPS_IF_ENDLESS } from "../interpreter/semantics/run-programs.ts";
import { defaultRunLimits } from "../interpreter/semantics/static/problem.ts";
import type { WholeLanguage } from "../interpreter/whole-language.ts";
import { bnf } from "./compact-bnf.ts";
import { tokenTable } from "./token-counts.ts";
import { keywordsOf } from "./vocabulary.ts";

/** The example programs in order, each with what it really did. */
export function tutorial({ name, description, programs }: WholeLanguage): string {
  const lessons = programs.flatMap(({ name, about, text, bindings, fails, result }) => {
    const errors = result.ok ? [] : result.problems.map((one) => `${one.line}:${one.column}: ${one.message}`);
    const title = name.replace(/^\d+-/, "").replaceAll("-", " ");
    return [
      `## ${title.charAt(0).toUpperCase()}${title.slice(1)}`,
      plainLine(about),
      fence(text.trimEnd()),
      bindings && `With these bindings:\n\n${fence(JSON.stringify(JSON.parse(bindings)), "json")}`,
      result.output.length > 0
        ? `It prints:\n\n${fence(result.output.join("\n"))}`
        : result.ok && "It prints nothing.",
      errors.length > 0 &&
        `${fails === "limit" ? `With \`--steps ${STEPS_IF_ENDLESS}\`, it` : "It"} ends with:\n\n${fence(errors.join("\n"))}`,
    ];
  });
  const how =
    "Each example is in `programs/`, and was run to get what is shown. Try one with `node dist/main.js run FILE`, or type into `node dist/main.js repl`.";
  return page([`# A tour of ${plainLine(name)}`, plainLine(description), how, ...lessons]);
}

export async function reference(project: WholeLanguage): Promise<string> {
  const { name, description, ast, programs } = project;
  const { steps, calls, size, seconds } = defaultRunLimits;
  const keywords = keywordsOf(project);
  const lengths = await tokenTable(programs);
  return page([
    `# ${plainLine(name)}: reference`,
    plainLine(description),
    "## Grammar",
    `A program is one ${inlineCode(ast.start)}. Of two operators, the earlier binds tighter. There are [railroad diagrams](../syntax.html) too.`,
    fence(bnf(ast), "ebnf"),
    keywords.length > 0 && `Keywords: ${keywords.map(inlineCode).join(", ")}.`,
    "## Nodes",
    "Each node also has its `$type`, and its line and column in `$at`.",
    fence([...ast.nodes.keys()].map((type) => shapeInWords(ast, type)).join("\n"), "ts"),
    "## Problems",
    `| Stage | When |
|---|---|
| \`syntax\`, \`meaning\`, \`domain\` | Before anything runs, in this order |
| \`run\` | The program failed |
| \`limit\` | It passed ${steps} \`steps\`, ${calls} \`calls\` within calls, a \`size\` of ${size} or ${seconds} \`seconds\`. Set your own in \`limits\` |
| \`internal\` | The semantics or a host's function threw |`,
    lengths && `## Length in tokens\n\n${lengths}`,
  ]);
}

function page(parts: (string | false | undefined)[]): string {
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
