import { fence } from "../../../core/fence.ts";
import { plainLine } from "../../code/markdown.ts";
import { slugOf } from "../../code/names.ts";
import { quoteInFull } from "../antlr/static/explain.ts";
import type { Program, WholeLanguage } from "../interpreter/whole-language.ts";
import { exampleIn } from "../targets/readme.ts";

/** What a person types in the delivered folder to try it. */
export function firstCommands(programs: Program[]): string[] {
  const first = programs.find(({ fails, bindings }) => !fails && !bindings);
  const any = first ?? programs.find(({ fails }) => !fails);
  const flag = any?.bindings ? ` --bindings programs/${any.name}.bindings.json` : "";
  return [
    "npm install && npm run build && npm test",
    `node dist/main.js run ${any ? `programs/${any.name}.txt` : "FILE"}${flag}`,
  ];
}

export function readme({ name, description, programs }: WholeLanguage, primerTokens: number): string {
  const dashed = slugOf(name);
  const example = programs.find(({ fails }) => !fails);
  const bindings = example?.bindings ? `, { bindings: ${JSON.stringify(JSON.parse(example.bindings))} }` : "";
  const usage = `import { run } from "${dashed}";

const result = run(${exampleIn(quoteInFull, example?.text)}${bindings});
if (result.ok) console.log(result.output.join("\\n"));
else for (const { line, column, message } of result.problems) console.error(\`\${line}:\${column}: \${message}\`);`;
  return `# ${dashed}

The language ${plainLine(name)}, in TypeScript. It depends on the ANTLR runtime only.
${description ? `\n${plainLine(description)}\n` : ""}
${fence(firstCommands(programs).join("\n"), "sh")}

The command also has \`check\`, \`format\`, \`ast\`, \`repl\` and \`lsp\`: see \`--help\`. \`node dist/cli.js FILE\` prints the parse tree.

| For | Read |
|---|---|
| A newcomer | [The tutorial](docs/tutorial.md) |
| The details | [The reference](docs/reference.md) and the [railroad diagrams](syntax.html) |
| A model | [The primer](docs/primer.md), of ${primerTokens} tokens (o200k), and [a GBNF grammar](docs/grammar.gbnf) for constrained decoding |
| An editor | \`editor/\` is a VS Code extension with a TextMate grammar. \`node dist/main.js lsp\` is a language server |

## In a program

${fence(usage, "ts")}

| Call | Gives |
|---|---|
| \`parse(text)\` | The typed \`ast\`, or the first \`error\` |
| \`check(text, { bindings? })\` | The problems of syntax, or else of meaning, or else of the domain. Nothing is run |
| \`run(text, { bindings?, limits?, onPrint? })\` | The \`output\` lines, and the \`value\` or the \`problems\` |
| \`createSession(options)\` | A \`run\` whose programs can use what earlier ones defined |
| \`format(text)\` | The text with tidy spacing, comments kept |
| \`print(ast)\` | A text that parses to that tree |

\`bindings\` are the data and functions that a program can use, by name. It can reach nothing else, and gets copies.

## Changing the language

Run \`npx specmill change . "what you want"\`, or edit these and run \`npx specmill build .\`. Your edits to other files are merged.

| Path | What |
|---|---|
| \`*.g4\` | The grammar. Its labels name the nodes and their fields |
| \`src/semantics.ts\` | What each node does, and what it is checked for |
| \`programs/\` | Examples. \`NAME.json\` says what \`NAME.txt\` must do, and \`NAME.bindings.json\` what it is given. Each is a test |
| \`samples/accept/\`, \`samples/reject/\` | Texts that the parser must accept or reject |
| \`specmill.language.json\` | The name, the description and the start rule |
`;
}
