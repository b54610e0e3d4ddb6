import type { ProjectFile } from "../../../../../core/file.ts";
import type { Computed, Entity, Formula, Reads, Transition } from "../../../model/domain.ts";
import { canOverflow } from "../../../model/expression/overflow.ts";
import { computedReads, dependenciesOf, guardReads, ruleReads } from "../../../model/reads.ts";
import { comment, enclosed, lines, literal, moduleText, object, paragraphs, tall } from "../code.ts";
import { constantOf, waysFrom } from "../layout.ts";
import { namesOf, propertyOf } from "../names.ts";
import { factMembers, formulaCode, mappingType } from "./formula-code.ts";
import { typeCode } from "./value-code.ts";

/** The call that works out a computed field of `row`. */
export function computedCall(entity: Entity, field: Computed, circumstances: string): string {
  const { formula } = field;
  const property = propertyOf(field);
  const given = ["row", circumstances].slice(0, formulaCode(formula).parameters.length);
  return `${constantOf(entity, "Computed")}.${property}(${given.join(", ")})`;
}

/** An entity's rules, transitions and computed fields, as pure functions. `uses` gathers what they call. */
export function rulesFile(entity: Entity, uses: Set<string>): ProjectFile | undefined {
  const { rules, workflow, computed } = entity;
  const { type } = namesOf(entity);
  if (rules.length + computed.length === 0 && !workflow) return undefined;
  const { path, platform } = waysFrom(entity, "rules");
  const called = new Set<string>();
  const compile = (formula: Formula): ReturnType<typeof formulaCode> => {
    const compiled = formulaCode(formula);
    for (const name of compiled.uses) called.add(name) && uses.add(name);
    return compiled;
  };
  const arrow = (formula: Formula, indent: number): string => {
    const { parameters, code } = compile(formula);
    return `(${parameters.join(", ")}) =>${bodyOf(code, indent)}`;
  };
  const facts = (name: string, reads: Reads): string => {
    const members = factMembers(reads);
    return members.length > 0
      ? lines(
          0,
          `export interface ${name} {`,
          lines(
            2,
            members.map((member) => `${member};`),
          ),
          "}",
        )
      : `export type ${name} = object;`;
  };

  const ruleItems = rules.map(({ message, formula }) =>
    tall(
      [
        `message: ${literal(message)}`,
        `reads: ${literal(dependenciesOf(formula.reads, entity).map(propertyOf), 4)}`,
        `holds: ${arrow(formula, 4)}`,
      ],
      2,
    ),
  );
  const transitionItem = ({ from, to, by, guard }: Transition): string => {
    const guarded =
      guard && `guard: ${object([`text: ${literal(guard.text)}`, `holds: ${arrow(guard, 6)}`], 4, 8)}`;
    return object(
      [
        `from: ${literal(from)}`,
        `to: ${literal(to)}`,
        ...(by ? [`by: ${literal(by)}`] : []),
        ...(guarded ? [guarded] : []),
      ],
      2,
      guard ? Infinity : 1,
    );
  };
  const computedItem = (field: Computed): string => {
    const { parameters, code, type: known } = compile(field.formula);
    const typed = parameters.map(
      (name, index) => `${name}: ${index === 0 ? `${type}Operands` : "Circumstances"}`,
    );
    const fits = !field.values && mappingType(field).startsWith(known);
    const value = fits ? code : `(${code}) as ${typeCode(field)}`;
    const body = canOverflow(field.formula) ? `unlessOutOfRange(() =>${bodyOf(value, 0)})` : value;
    return lines(
      0,
      comment(field.description),
      `${propertyOf(field)}: (${typed.join(", ")}): ${typeCode(field)} =>${bodyOf(body, 0)}`,
    ).replaceAll("\n", "\n  ");
  };

  const body = paragraphs(
    rules.length > 0 && [
      facts(`${type}Facts`, ruleReads(entity)),
      `export const ${constantOf(entity, "Rules")}: Rule<${type}Facts>[] = ${enclosed("[", ruleItems, "]", 0, Infinity)};`,
    ],
    workflow && [
      `export type ${type}State = ${typeCode(workflow.column)};`,
      facts(`${type}Situation`, guardReads(entity)),
      `export const ${constantOf(entity, "Transitions")}: Transition<${type}State, ${type}Situation>[] = ${enclosed("[", workflow.transitions.map(transitionItem), "]", 0, Infinity)};`,
    ],
    computed.length > 0 && [
      facts(`${type}Operands`, computedReads(entity)),
      `export const ${constantOf(entity, "Computed")} = ${tall(computed.map(computedItem))};`,
    ],
  );
  const imports = {
    [platform("logic/expressions")]: [...called],
    [platform("logic/rules")]: ["type Circumstances", "type Rule", "unlessOutOfRange"],
    [platform("logic/workflow")]: ["type Transition"],
  };
  return { path, content: moduleText(imports, body) };
}

function bodyOf(code: string, indent: number): string {
  return code.length > 70 || code.includes("\n") ? `\n${lines(indent + 2, code)}` : ` ${code}`;
}
