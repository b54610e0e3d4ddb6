import { ExactNumber } from "../../../core/exact-number.ts";
import { pathText } from "../program/problems.ts";
import { type Expression, everyPart } from "../program/program.ts";
import { preview } from "../static/values.ts";

type Scalar = string | number;
type Keys = (string | number)[];

const MAX_TRIED = 50;
const MAX_REPORTED = 8;

function leavesOf(value: unknown, keys: Keys = [], found: [Scalar, Keys][] = []): [Scalar, Keys][] {
  if (typeof value === "string" || typeof value === "number") found.push([value, keys]);
  else if (typeof value === "object" && value !== null) {
    for (const [key, inner] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      leavesOf(inner, [...keys, key], found);
    }
  }
  return found;
}

/** Values such as 0, 1 and "a" turn up on both sides by chance. */
function isTelling(value: Scalar): boolean {
  return typeof value === "string"
    ? /[\p{L}\p{N}]/u.test(value) && value.length > 1
    : Math.abs(value) >= 10 || value % 1 !== 0;
}

/** The constants that a mapping could give out, less those that it has a visible reason to hold. */
function suspectsIn(program: Expression): Set<Scalar> {
  const parts = everyPart(program);
  const scalarsOf = (nodes: Expression[]) =>
    nodes.flatMap((node) => (node.op === "literal" && typeof node.value !== "object" ? [node.value] : []));
  const explained = new Set<unknown>(
    parts.flatMap((part) => {
      if (part.op === "literal") return part.at ? scalarsOf([part]) : [];
      if (part.op === "enum") return [...part.cases.map(([label]) => label), ...scalarsOf([part.otherwise])];
      if (part.op !== "call") return [];
      return scalarsOf(
        part.args.flatMap((arg) => (part.name === "isIn" && arg.op === "array" ? arg.items : arg)),
      );
    }),
  );
  const held = parts.flatMap((part) => (part.op === "literal" ? leavesOf(part.value) : []));
  return new Set(held.map(([value]) => value).filter((value) => isTelling(value) && !explained.has(value)));
}

/** Another value of the same look, so that a date stays a date where it can. */
function varied(value: Scalar): Scalar {
  if (typeof value === "number") return value + 1;
  return /\d/.test(value) ? value.replace(/\d/, (digit) => (digit === "1" ? "2" : "1")) : `${value}x`;
}

function replaced(value: unknown, changed: Set<Scalar>): unknown {
  if (typeof value === "string" || typeof value === "number")
    return changed.has(value) ? varied(value) : value;
  if (typeof value !== "object" || value === null || value instanceof ExactNumber) return value;
  if (Array.isArray(value)) return value.map((item) => replaced(item, changed));
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, replaced(inner, changed)]));
}

/** Whether a constant is this value of the input, or a text that was made of it and more. */
function repeats(constant: Scalar, value: Scalar): boolean {
  if (String(constant) === String(value)) return true;
  return (
    typeof constant === "string" &&
    typeof value === "string" &&
    value.length > 2 &&
    ` ${constant} `.replace(/[,;:/]/g, " ").includes(` ${value} `)
  );
}

/**
 * The places where a mapping only repeats an example: the output has a value of the input, the mapping holds it as
 * a constant, and it stays when the input is varied. `run` gives nothing for an input that it refuses.
 */
export function hardCodedValues(
  program: Expression,
  input: unknown,
  run: (input: unknown) => unknown,
): string[] {
  const [suspects, given] = [suspectsIn(program), leavesOf(input).filter(([value]) => isTelling(value))];
  const output = leavesOf(run(input)).filter(([value]) => suspects.has(value));
  const firstPlaces = [...new Map(output.toReversed())].reverse().slice(0, MAX_TRIED);
  const echoes: string[] = [];
  for (const [constant, place] of firstPlaces) {
    const sources = given.filter(([value]) => repeats(constant, value));
    const [source] = sources;
    const after = source && run(replaced(input, new Set(sources.map(([value]) => value))));
    const times = (leaves: [Scalar, Keys][]) => leaves.filter(([value]) => value === constant).length;
    if (!source || after === undefined || times(leavesOf(after)) < times(output)) continue;
    const change = `${pathText(source[1])} becomes ${preview(varied(source[0]))}`;
    if (echoes.push(`${pathText(place)} is still ${preview(constant)} when ${change}.`) >= MAX_REPORTED)
      break;
  }
  return echoes;
}
