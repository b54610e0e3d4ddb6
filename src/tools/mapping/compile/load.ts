import { parseExactJson } from "../../../core/exact-json.ts";
import { keyedLoops, pureFunctions } from "../program/functions.ts";
import { MAX_ARGUMENTS, MAX_MAPPING_VALUES } from "../program/limits.ts";
import { issueAt, MappingError, problems } from "../program/problems.ts";
import { type Expression, everyPart, INPUT, mapParts, type Variable } from "../program/program.ts";
import { isRecord, preview } from "../static/values.ts";
import { digestOf, FORMAT_VERSION, type Program } from "./compile.ts";

function refuse(why: string): never {
  throw new MappingError([issueAt("$", problems.badCompiled(why))]);
}

/** The program of a stored value. Anyone can recompute a checksum, so the program is not trusted either. */
export function loadProgram(compiled: unknown): Program {
  if (!isRecord(compiled) || !isRecord(compiled.meta)) return refuse("it is not what compileConfig gives");
  if (compiled.version !== FORMAT_VERSION) {
    return refuse(`its version is ${preview(compiled.version)}, and only ${FORMAT_VERSION} is known`);
  }
  const { checksumSha256, ...meta } = compiled.meta;
  try {
    if (digestOf({ ...compiled, meta }) === checksumSha256) {
      const program = parseExactJson(String(compiled.program)) as Program;
      if (isSound(program.body)) return program;
    }
  } catch {
    // Whatever cannot even be walked is refused below.
  }
  return refuse("it has been altered");
}

const MAX_PROGRAM_DEPTH = 1500;

function isSound(body: Expression): boolean {
  const declared = new Set([INPUT.slot]);
  const declares = (variable: Variable | undefined): boolean => {
    if (variable === undefined) return true;
    const { slot } = variable;
    const isNew = Number.isInteger(slot) && slot > 0 && slot <= MAX_MAPPING_VALUES && !declared.has(slot);
    declared.add(slot);
    return isNew;
  };
  const areText = (names: unknown[]) => names.every((name) => typeof name === "string");
  const descend = (depth: number) => (node: Expression) => {
    if (depth > MAX_PROGRAM_DEPTH) throw new RangeError("too deep");
    return mapParts(node, descend(depth + 1));
  };
  // A part comes after what encloses it, so a variable is declared before it is read.
  return everyPart(descend(0)(body)).every((node) => {
    switch (node.op) {
      case "var":
        return declared.has(node.variable.slot);
      case "path":
        return areText(node.keys);
      case "object":
        return areText(node.members.map(([name]) => name));
      case "let":
        return node.bindings.every(([variable]) => declares(variable));
      case "loop": {
        const isKnown = node.loop === "map" || node.loop === "filter" || Object.hasOwn(keyedLoops, node.loop);
        return isKnown && declares(node.item) && declares(node.index);
      }
      case "reduce":
        return declares(node.item) && declares(node.total);
      case "call":
        return pureFunctions.has(node.name) && node.args.length <= MAX_ARGUMENTS;
      default:
        return ["literal", "array", "if", "enum", "coalesce", "and", "or", "custom"].includes(node.op);
    }
  });
}
