import { fence } from "../../../../core/fence.ts";
import { inlineCode } from "../../../code/markdown.ts";
import { quoteInFull } from "../../antlr/static/explain.ts";
import { defaultLimits } from "../../antlr/static/limits.ts";
import { capitalised } from "../../antlr/target-languages/target-language.ts";
import { namesOf } from "../names.ts";
import { exampleIn, readme as frame } from "../readme.ts";
import type { ParserProject } from "../target.ts";

const LANGUAGES = { typescript: ["TypeScript", "ts"], javascript: ["JavaScript", "js"] } as const;

export function readme(project: ParserProject, target: keyof typeof LANGUAGES): string {
  const { prepared } = project;
  const {
    names: { grammar },
    entry,
  } = prepared.compiled;
  const [language, code] = LANGUAGES[target];
  const packageName = namesOf(project.name).dashed;
  const start = capitalised(entry.inner ?? entry.rule);
  const text = exampleIn(quoteInFull, project.example);
  const usage = `import { formatTree, parse } from "${packageName}";

const result = parse(${text});
if (result.ok) console.log(formatTree(result.tree));
else console.error(\`\${result.error.line}:\${result.error.column}: \${result.error.message}\`);`;
  const listening = `import { ParseTreeWalker } from "antlr4ng";
import { ${grammar}Listener } from "${packageName}";

const listener = new ${grammar}Listener();
listener.enterEveryRule = (context) => console.log(context.getText());
if (result.ok) ParseTreeWalker.DEFAULT.walk(listener, result.context);`;

  return frame(project, {
    target,
    language,
    generated: "src/generated",
    command: `The command prints the tree (as JSON with \`--json\`) and exits with 0. If the file is not accepted, it prints the
line and column and exits with 1. It exits with 2 for wrong usage or an unreadable file.`,
    usage: `${fence(usage, code)}

The whole text must match the rule ${inlineCode(prepared.start)}. \`result.tree\` is plain JSON, with the grammar's rule names.
\`result.context\` is ANTLR's \`${start}Context\`, for \`${grammar}Listener\` and \`${grammar}Visitor\`:

${fence(listening, code)}

\`error.code\` is \`syntax\` when the text is not in the language. Any other code means that it reached a limit:
${defaultLimits.length / 1e6} million characters (\`too-large\`), ${defaultLimits.depth} rules within rules (\`too-deep\`), ${defaultLimits.seconds} seconds (\`too-slow\`) or
\`out-of-memory\`. Set your own with \`parse(text, { length, depth, seconds })\`.`,
  });
}
