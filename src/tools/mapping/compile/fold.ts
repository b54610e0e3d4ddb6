import { interpret } from "../interpret/interpret.ts";
import { metered, weigh } from "../program/limits.ts";
import {
  type Expression,
  everyPart,
  type Form,
  type Json,
  literal,
  mapParts,
  partsOf,
} from "../program/program.ts";
import { meter } from "../static/meter.ts";
import { nameOf } from "../static/values.ts";

/** For the whole of a mapping. What does not fit is left to run time. */
const BUDGET = { steps: 2_000_000, outputSize: 2 ** 20 };
const MAX_INLINED_LENGTH = 200;

/** Works out whatever does not depend on the input. What would fail is left to fail when it is reached. */
export function fold(program: Expression): Expression {
  const inlined = new Map<number, Expression>();

  function visit(given: Expression): Expression {
    if (given.op === "var") return inlined.get(given.variable.slot) ?? given;
    const node = given.op === "let" ? bind(given) : decide(mapParts(given, visit));
    // Building a list or an object is quicker than copying one.
    if (node.op === "literal" || node.op === "array" || node.op === "object") return node;
    if (isClosed(node)) return workOut(node);
    return node.op === "call" ? mapParts(node, (part) => (isConstant(part) ? workOut(part) : part)) : node;
  }

  function bind(node: Form<"let">): Expression {
    const bindings = node.bindings.flatMap(([variable, given]): typeof node.bindings => {
      const value = visit(given);
      if (!isShortScalar(value)) return [[variable, value]];
      inlined.set(variable.slot, value);
      return [];
    });
    const body = visit(node.body);
    return bindings.length > 0 ? { ...node, bindings, body } : body;
  }

  return metered(BUDGET, () => visit(program));
}

function isShortScalar(node: Expression): boolean {
  if (node.op !== "literal") return false;
  const { value } = node;
  return typeof value === "string"
    ? value.length <= MAX_INLINED_LENGTH
    : value === null || typeof value !== "object";
}

function isConstant(node: Expression): boolean {
  return (
    node.op === "literal" ||
    ((node.op === "array" || node.op === "object") && partsOf(node).every(isConstant))
  );
}

/** Whether it reads only the variables that it declares. */
function isClosed(node: Expression): boolean {
  if (node.op === "var" || node.op === "custom") return false;
  if (node.op !== "loop" && node.op !== "reduce" && node.op !== "let") return partsOf(node).every(isConstant);
  if (!(node.op === "let" ? node.bindings.map(([, value]) => value) : [node.over]).every(isConstant))
    return false;
  const parts = everyPart(node);
  const declared = new Set(parts.flatMap(slotsDeclaredBy));
  return parts.every(
    (part) => part.op !== "custom" && (part.op !== "var" || declared.has(part.variable.slot)),
  );
}

function slotsDeclaredBy(node: Expression): (number | undefined)[] {
  if (node.op === "let") return node.bindings.map(([{ slot }]) => slot);
  if (node.op === "loop") return [node.item.slot, node.index?.slot];
  return node.op === "reduce" ? [node.item.slot, node.total.slot] : [];
}

function workOut(node: Expression): Expression {
  if (node.op === "literal" || meter.steps <= 0 || meter.size <= 0) return node;
  try {
    const value = interpret(node, [], {});
    weigh(value, 800);
    return literal(value as Json);
  } catch {
    meter.steps -= 1000;
    return node;
  }
}

/** Drops the branches that a constant rules out. */
function decide(node: Expression): Expression {
  if (node.op === "if" && node.condition.op === "literal") return node.condition.value ? node.yes : node.no;
  if (node.op === "enum" && node.value.op === "literal") {
    const name = nameOf(isShortScalar(node.value) ? node.value.value : null);
    if (name !== undefined) return node.cases.find(([label]) => label === name)?.[1] ?? node.otherwise;
  }
  if (node.op !== "coalesce") return node;
  const items = node.items.filter((item) => item.op !== "literal" || item.value !== null);
  return items.length > 1 ? { ...node, items } : (items[0] ?? literal(null));
}
