import { FIELD_TYPES } from "../../syntax/field-types.ts";
import type { Formula, Reads } from "../domain.ts";
import { type Expression, everyNode, type FunctionName } from "./expression.ts";

const SHIFTS: FunctionName[] = ["addMonths", "addDays", "addHours", "addMinutes"];
const ROUNDINGS: FunctionName[] = ["round", "floor", "ceil"];

/** Whether values that are each valid can take a formula past the calendar, or past the largest float. */
export function canOverflow({ expression, reads }: Formula): boolean {
  const nodes = everyNode(expression);
  return nodes.some(narrowsRange) || (readsFloats(reads) && nodes.some(canGrow));
}

/** A date has a last day, and a decimal holds more than an int or a float can. */
function narrowsRange(node: Expression): boolean {
  if (node.form === "convert") return node.kind === "float" && node.operand.kind === "decimal";
  if (node.form !== "call") return false;
  return SHIFTS.includes(node.name) || (ROUNDINGS.includes(node.name) && node.kind === "int");
}

function canGrow(node: Expression): boolean {
  const grows =
    node.form === "arithmetic" ? node.operator !== "%" : node.form === "aggregate" && node.name === "sum";
  return grows && node.kind !== "decimal";
}

function readsFloats({ columns, relations }: Reads): boolean {
  return (
    [...columns].some(({ type }) => FIELD_TYPES[type].kind === "float") ||
    [...relations.values()].some(readsFloats)
  );
}
