import { fence } from "../../../core/fence.ts";
import { quoteInFull } from "../../antlr/static/explain.ts";
import { defaultLimits } from "../../antlr/static/limits.ts";
import { inlineCode, plainLine } from "../../language/markdown.ts";
import type { ParserProject } from "../target.ts";
import { capitalised } from "./modules.ts";

const LONGEST_EXAMPLE = 200;

export function readme(
  { name, description, prepared, paths, example }: ParserProject,
  packageName: string,
): string {
  const { compiled, converted } = prepared;
  const { grammar } = compiled.names;
  const start = capitalised(compiled.entry.inner ?? compiled.entry.rule);
  const text = example !== undefined && example.length <= LONGEST_EXAMPLE ? quoteInFull(example) : "text";
  const usage = `import { formatTree, parse } from "${packageName}";

const result = parse(${text});
if (result.ok) console.log(formatTree(result.tree));
else console.error(\`\${result.error.line}:\${result.error.column}: \${result.error.message}\`);`;
  const listening = `import { ParseTreeWalker } from "antlr4ng";
import { ${grammar}Listener } from "${packageName}";

const listener = new ${grammar}Listener();
listener.enterEveryRule = (context) => console.log(context.getText());
if (result.ok) ParseTreeWalker.DEFAULT.walk(listener, result.context);`;

  return `# ${packageName}

A parser for ${plainLine(name)}, in TypeScript. It depends on the ANTLR runtime only.
${description ? `\n${plainLine(description)}\n` : ""}
\`\`\`sh
npm install && npm run build && npm test
node dist/cli.js FILE
\`\`\`

The command prints the tree (as JSON with \`--json\`) and exits with 0. If the file is not accepted, it prints the
line and column and exits with 1. It exits with 2 for wrong usage or an unreadable file.

## In a program

${fence(usage, "ts")}

The whole text must match the rule ${inlineCode(prepared.start)}. \`result.tree\` is plain JSON, with the grammar's rule names.
\`result.context\` is ANTLR's typed \`${start}Context\`, for \`${grammar}Listener\` and \`${grammar}Visitor\`:

${fence(listening, "ts")}

\`error.code\` is \`syntax\` when the text is not in the language. Any other code means that it reached a limit:
${defaultLimits.length / 1e6} million characters (\`too-large\`), ${defaultLimits.depth} rules within rules (\`too-deep\`), ${defaultLimits.seconds} seconds (\`too-slow\`) or
\`out-of-memory\`. Set your own with \`parse(text, { length, depth, seconds })\`.

## Changing the language

Edit these, then run \`npx specmill build .\` in this folder. Your edits to other files are merged, not lost.

| Path | What |
|---|---|
| ${paths.grammar.map(inlineCode).join(", ")} | The grammar${converted ? `. \`src/generated/${grammar}.g4\` is its ANTLR form` : ""} |
| \`${paths.settings}\` | The name, the start rule, and how the grammar is read |
| \`${paths.accept}/\`, \`${paths.reject}/\` | Texts that must be accepted or rejected. Each file is a test |
`;
}
