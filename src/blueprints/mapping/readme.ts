import { fence } from "../../core/fence.ts";
import { plainLine } from "../../tools/code/markdown.ts";
import type { Field } from "../../tools/mapping/index.ts";
import { fieldTable } from "../../tools/mapping/index.ts";
import type { MappingSpec } from "./schema.ts";
import { EXAMPLES, sourcesOf, stemFor } from "./spec-files.ts";

export function commandToTry(spec: MappingSpec): string {
  const [example] = spec.examples;
  return `specmill map ${sourcesOf(spec).mapping.name} ${example ? `${EXAMPLES}/${example.name}.in.json` : "INPUT.json"}`;
}

export function readme(
  spec: MappingSpec,
  {
    fields,
    compiledFile,
    functionName,
  }: { fields: Field[]; compiledFile: string; functionName: string | undefined },
): string {
  const usage = functionName
    ? `import { ${functionName} } from "${stemFor(spec)}";\n\nconst output = ${functionName}(input);`
    : `import { execute } from "specmill/mapping";
import compiled from "./${compiledFile}" with { type: "json" };

const output = execute(compiled, input);`;
  const paragraphs = [
    `# ${plainLine(spec.name)}`,
    plainLine(spec.description),
    "## Use",
    fence(commandToTry(spec), "sh"),
    fence(usage, functionName ? "ts" : "js"),
    functionName &&
      `The function is ordinary code with no dependency: it has no limits and checks no schema. \`${compiledFile}\` has both, for \`execute\` from \`specmill/mapping\`.`,
    "## Fields",
    fieldTable(fields),
    "## Change",
    `Edit \`${sourcesOf(spec).mapping.name}\`, or add a pair such as \`${EXAMPLES}/a.in.json\` and \`${EXAMPLES}/a.out.json\`, and run \`specmill build .\` here.`,
    `\`npm install${functionName ? " && npm run build" : ""} && npm test\` runs the examples, and \`test/cases.json\`, which records what the mapping did with some other inputs.`,
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}
