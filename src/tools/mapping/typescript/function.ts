import { fold } from "../compile/fold.ts";
import type { Expression } from "../program/program.ts";
import { enclosed, indent, typed } from "./code.ts";
import { runtimeModule } from "./runtime.ts";
import { Writer } from "./writer.ts";

/** A whole mapping as a module with one typed function, and the runtime that it imports as `./runtime.js`. */
export function functionModules(
  program: Expression,
  name: string,
  inputType: string,
): { index: string; runtime: string } {
  let parameter = "_input";
  const writer = new Writer(
    (_variable, keys) => {
      parameter = "input";
      return [typed(parameter, "unknown"), keys];
    },
    ["input", name],
  );
  const body = writer.statements(fold(program));
  const uses = [...writer.uses].sort();
  const index = [
    ...(uses.length > 0 ? [`import ${enclosed("{", uses, "}")} from "./runtime.js";`] : []),
    'export { ValueError } from "./runtime.js";',
    `export type Input = ${inputType};`,
    `export type Output = ReturnType<typeof ${name}>;`,
    `/** Throws a \`ValueError\` if the input has a value that the mapping cannot work with. */\nexport function ${name}(${parameter}: Input) {\n${indent(body)}\n}`,
  ];
  return { index: `${index.join("\n\n")}\n`, runtime: runtimeModule(uses) };
}
