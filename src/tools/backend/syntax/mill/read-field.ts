import { anchors } from "../anchors.ts";
import type { FieldSpec, TransitionSpec } from "../spec.ts";
import { isOneOf, ON_DELETE } from "../vocabulary.ts";
import { problems } from "./problems.ts";
import { append, literalOf, namesOf, type Reading } from "./reading.ts";
import { all, firstLeaf, has, maybe, one, type Tree, tokens, wordOf } from "./tree.ts";

export const FLAGS = ["primary", "unique", "index", "owner", "secret", "generated"] as const;
const WITH_VALUES = [
  "min",
  "max",
  "pattern",
  "example",
  "column",
  "was",
  "via",
  "references",
  "move",
  "computed",
];

export function readField(tree: Tree, owner: string, reading: Reading): FieldSpec {
  const field: FieldSpec = { name: wordOf(tree), type: "" };
  const at = anchors.field(owner, field.name);
  reading.declare(at, tree, field);
  reading.mark(anchors.part(at, "type"), one(tree, "fieldType"));
  Object.assign(field, readType(one(tree, "fieldType"), at, reading));
  if (has(tree, "[")) field.list = true;
  if (has(tree, "?")) field.optional = true;
  for (const modifier of all(tree, "modifier")) {
    const [from, to] = all(modifier, "value").map(wordOf);
    if (from !== undefined && to !== undefined) {
      append(field, "moves", { from, to });
      continue;
    }
    for (const [key, value] of Object.entries(readModifier(modifier, field, reading))) {
      if (key in field) reading.report(problems.saidTwice(`"${key}"`), modifier);
      reading.mark(anchors.part(at, key), modifier);
      Object.assign(field, { [key]: value });
    }
  }
  const computed = maybe(tree, "expression");
  if (computed) field.computed = reading.expression(at, computed);
  return field;
}

function readType(tree: Tree, at: string, reading: Reading): Partial<FieldSpec> {
  const type = one(tree);
  switch (type.rule) {
    case "workflow": {
      const transitions = all(type, "transition").map((transition, index) =>
        readTransition(transition, anchors.part(at, "transition", index), reading),
      );
      reading.close(at, type);
      return { type: "workflow", transitions };
    }
    case "sequence":
      return { type: "sequence", prefix: tokens(type, "STRING").map(wordOf).join("") };
    case "choice":
      return { type: "enum", values: [...all(type, "value"), ...tokens(type, "STRING")].map(wordOf) };
    default: {
      const [precision, scale] = tokens(tree, "NUMBER").map(({ text }) => Number(text));
      const name = wordOf(type);
      if (precision === undefined) return { type: name };
      // As in SQL, `string(80)` is the greatest length.
      if (name === "string" && scale === undefined) return { type: name, max: precision };
      return { type: name, precision, ...(scale !== undefined && { scale }) };
    }
  }
}

function readTransition(tree: Tree, at: string, reading: Reading): TransitionSpec {
  reading.declare(at, tree);
  const states = all(tree, "value").map(wordOf);
  const [by, when] = [maybe(tree, "names"), maybe(tree, "expression")];
  return {
    from: states.slice(0, -1),
    to: states.at(-1) ?? "",
    ...(by && { by: namesOf(by) }),
    ...(when && { when: reading.expression(at, when) }),
  };
}

function readModifier(tree: Tree, field: FieldSpec, reading: Reading): Partial<FieldSpec> {
  const word = tokens(tree)[0]?.text;
  switch (word) {
    case undefined: {
      const flag = wordOf(tree);
      if (isOneOf(FLAGS, flag)) return { [flag]: true };
      if (WITH_VALUES.includes(flag)) reading.report(problems.needsValue(flag), tree);
      else reading.unknown(tree, flag, "a modifier", [...FLAGS, ...WITH_VALUES]);
      return {};
    }
    case "=":
      return readDefault(tree, field);
    case "many":
      return { manyToMany: true };
    case "on": {
      const [onDelete] = reading.known(one(tree, "name"), 'a choice for "on delete"', ON_DELETE);
      return onDelete ? { onDelete } : {};
    }
    case "min":
    case "max": {
      const bound = literalOf(one(tree));
      return { [word]: typeof bound === "boolean" ? String(bound) : bound };
    }
    case "example":
      return { example: literalOf(one(tree)) };
    default:
      return { [word]: wordOf(tree.children[1] ?? tree) };
  }
}

function readDefault(tree: Tree, { type, list, optional }: FieldSpec): Partial<FieldSpec> {
  if (has(tree, "{")) return { default: "{}" };
  if (has(tree, "[")) {
    const items = all(tree, "literal").map(literalOf);
    return { default: type === "json" && !list ? JSON.stringify(items) : items };
  }
  const literal = one(tree);
  if (optional && firstLeaf(literal).text === "null") return {};
  const value = literalOf(literal);
  return { default: type === "enum" || type === "json" ? String(value) : value };
}
