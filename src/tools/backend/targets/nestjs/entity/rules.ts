import {
  type Computed,
  type Entity,
  type Formula,
  isOptional,
  type Reads,
  type Rule,
  type Transition,
  type Workflow,
} from "../../../model/domain.ts";
import { canOverflow } from "../../../model/expression/overflow.ts";
import { computedReads, dependenciesOf, guardReads, ruleReads } from "../../../model/reads.ts";
import {
  type Code,
  commas,
  comment,
  lines,
  literal,
  object,
  paragraphs,
  tallObject,
  ts,
} from "../../typescript/code.ts";
import { propertyOf } from "../names.ts";
import { constantOf, platform, typeOf } from "../symbols.ts";
import { formulaCode, mappingType } from "./formula.ts";
import { typeCode } from "./type-code.ts";

/** An entity's rules, transitions and computed fields, as pure functions. */
export function rulesCode(entity: Entity): Code | undefined {
  const { rules, workflow, computed } = entity;
  if (rules.length + computed.length === 0 && !workflow) return undefined;
  const [facts, operands] = [typeOf(entity, "Facts"), typeOf(entity, "Operands")];
  return paragraphs(
    rules.length > 0 && [
      readsType(facts, ruleReads(entity)),
      ts`export const ${constantOf(entity, "Rules")}: ${platform.Rule}<${facts}>[] =
        [${commas(rules.map((rule) => ruleCode(rule, entity)))}];`,
    ],
    workflow && workflowCode(workflow, entity),
    computed.length > 0 && [
      readsType(operands, computedReads(entity)),
      ts`export const ${constantOf(entity, "Computed")} = ${tallObject(computed.map((field) => computedCode(field, operands)))};`,
    ],
  );
}

/** The call that works out a computed field of `row`. `globals` is the code that gives those. */
export function computedCall(entity: Entity, field: Computed, globals: string): Code {
  const given = ["row", globals].slice(0, formulaCode(field.formula).parameters.length);
  return ts`${constantOf(entity, "Computed")}.${propertyOf(field)}(${commas(given)})`;
}

function ruleCode({ message, formula }: Rule, entity: Entity): Code {
  return tallObject(
    `message: ${literal(message)}`,
    `reads: ${literal(dependenciesOf(formula.reads, entity).map(propertyOf))}`,
    ts`holds: ${arrow(formula)}`,
  );
}

function workflowCode({ column, transitions }: Workflow, entity: Entity): Code {
  const [state, situation] = [typeOf(entity, "State"), typeOf(entity, "Situation")];
  return paragraphs(
    ts`export type ${state} = ${typeCode(column, false)};`,
    readsType(situation, guardReads(entity)),
    ts`export const ${constantOf(entity, "Transitions")}: ${platform.Transition}<${state}, ${situation}>[] =
      [${commas(transitions.map(transitionCode))}];`,
  );
}

function transitionCode({ from, to, by, guard }: Transition): Code {
  const members = [`from: ${literal(from)}`, `to: ${literal(to)}`, by && `by: ${literal(by)}`];
  return guard
    ? tallObject(members, ts`guard: { text: ${literal(guard.text)}, holds: ${arrow(guard)} }`)
    : object(members);
}

function arrow(formula: Formula): Code {
  const { parameters, code } = formulaCode(formula);
  return ts`(${commas(parameters)}) => ${code}`;
}

function computedCode(field: Computed, operands: Code): Code {
  const { parameters, code, type: known } = formulaCode(field.formula);
  const typed = parameters.map(
    (name, index) => ts`${name}: ${index === 0 ? operands : platform.Circumstances}`,
  );
  const type = typeCode(field, field.optional);
  const value = !field.values && mappingType(field).startsWith(known) ? code : ts`(${code}) as ${type}`;
  const body = canOverflow(field.formula) ? ts`${platform.unlessOutOfRange}(() => ${value})` : value;
  return lines(comment(field.description), ts`${propertyOf(field)}: (${commas(typed)}): ${type} => ${body}`);
}

/** A type that holds just what some formulas read. */
function readsType(name: Code, reads: Reads): Code {
  const members = membersOf(reads);
  return members ? ts`export interface ${name} { ${members} }` : ts`export type ${name} = object;`;
}

function membersOf({ columns, relations }: Reads): string {
  return [
    ...[...columns].map(
      (column) => `${propertyOf(column)}: ${typeCode(column, column.optional, { wide: true })}`,
    ),
    ...[...relations].map(([relation, inner]) => {
      const members = membersOf(inner);
      const suffix = relation.many ? "[]" : isOptional(relation) ? " | null" : "";
      return `${propertyOf(relation)}: ${members ? `{ ${members} }` : "object"}${suffix}`;
    }),
  ].join("; ");
}
