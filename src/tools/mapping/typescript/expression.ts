import { fold } from "../compile/fold.ts";
import { analyseValid } from "../parse/validate.ts";
import type { ValueType } from "../program/functions.ts";
import { BINDING, typed, typeOf } from "./code.ts";
import { type Resolve, Writer } from "./writer.ts";

/** TypeScript that gives a JSON value, and never undefined. Knowing its type allows native operators. */
export type Binding = string | { code: string; type: ValueType };

export interface ExpressionOptions {
  /** By a free variable's name (`r`) or a path below one (`r.endsAt`). The longest that fits is used. `$` is the input. */
  variables?: Record<string, Binding>;
  /** Put before each function of the runtime, such as `rules.` for a namespace import. */
  prefix?: string;
}

export interface TypeScriptExpression {
  code: string;
  /** Whether it can be the operand of `!` or any other operator without brackets. */
  isOperand: boolean;
  type: ValueType;
  /** The runtime's functions that it calls, sorted, for `runtimeModule`. */
  uses: string[];
  /** The free variables that the code reads. One that only a folded constant depended on is not among them. */
  reads: string[];
}

/** One expression as TypeScript of the same meaning. Throws a `MappingError` if it is not valid. */
export function toTypeScript(config: unknown, options: ExpressionOptions = {}): TypeScriptExpression {
  const given = new Map(Object.entries(options.variables ?? {}));
  const roots = [...given.keys()].map((path) => [path.split(".")[0], null]);
  const { program } = analyseValid(config, { variables: Object.fromEntries(roots) });

  const reads = new Set<string>();
  const resolve: Resolve = ({ name, slot }, keys) => {
    reads.add(name);
    const path = [slot === 0 ? "$" : name, ...keys];
    for (let length = path.length; length > 0; length--) {
      const found = given.get(path.slice(0, length).join("."));
      if (found === undefined) continue;
      const { code, type } = typeof found === "string" ? { code: found, type: "unknown" as const } : found;
      const isAtom = /^[\w$]+(\.[\w$]+|\([\w$.]*\))*$/.test(code);
      return [typed(code, type, isAtom ? BINDING.atom : BINDING.choice), path.slice(length)];
    }
    throw new Error(`No TypeScript was given for ${path.join(".")}.`);
  };
  const codes = [...given.values()].map((binding) => (typeof binding === "string" ? binding : binding.code));
  const taken = [...codes, options.prefix ?? ""].flatMap((code) => code.match(/(?<![\w$.])[\w$]+/g) ?? []);
  const writer = new Writer(resolve, taken, options.prefix);
  const code = writer.expression(fold(program));
  const isOperand = code.binding >= BINDING.prefix;
  return { code: code.text, isOperand, type: typeOf(code), uses: [...writer.uses].sort(), reads: [...reads] };
}
