import { messageOf } from "../../../../core/specmill-error.ts";
import { anchors } from "../../syntax/anchors.ts";
import { ExpressionError, parseExpression, type Syntax } from "../../syntax/expression.ts";
import { FIELD_TYPES, isNumeric } from "../../syntax/field-types.ts";
import type { FunctionSpec } from "../../syntax/spec.ts";
import { typoOf } from "../../syntax/typo.ts";
import { COMPOUNDS, isOneOf, SCALARS } from "../../syntax/vocabulary.ts";
import { type Entity, type Formula, type Json, otherSide } from "../domain.ts";
import { Checker, type Definitions, reservedFunctionNames, type Scope } from "../expression/checker.ts";
import { evaluate } from "../expression/evaluate.ts";
import type { Expression } from "../expression/expression.ts";
import { ROW } from "../expression/expression.ts";
import { checkIndexCondition } from "../expression/index-condition.ts";
import { canOverflow } from "../expression/overflow.ts";
import type { PathContext } from "../expression/paths.ts";
import { assign } from "../expression/typing.ts";
import { noReads } from "../reads.ts";
import { compareValues, describeType, typedValue } from "../values.ts";
import type { Declared, Draft } from "./draft.ts";
import { Namespace, Problems } from "./findings.ts";
import { problems } from "./problems.ts";
import { valueType } from "./value-fields.ts";

type Check = (checker: Checker, syntax: Syntax, scope: Scope) => Expression;

/** Type-checks each expression of a spec, and reports what is wrong with it. */
export class Formulas {
  readonly #found: Problems;
  readonly #definitions: Definitions;
  readonly #drafts: Map<Entity, Draft>;
  readonly #parsed = new Map<string, Syntax>();

  constructor(functions: FunctionSpec[], drafts: Draft[], found: Problems) {
    this.#found = found;
    this.#drafts = new Map(drafts.map((draft) => [draft.entity, draft]));
    this.#definitions = {
      functionNames: functions.map(({ name }) => name),
      pure: (name) => {
        const spec = functions.find((candidate) => candidate.name === name);
        return spec && { spec, body: this.#parse(spec.body) };
      },
      computedNames: (entity) => this.#computed(entity).map(({ name }) => name),
      computed: (entity, name) => {
        const field = this.#computed(entity).find((candidate) => candidate.name === name);
        return field && { type: valueType(field, new Problems()), body: this.#parse(field.computed ?? "") };
      },
    };
    const names = new Namespace(found);
    for (const pure of functions) this.#checkFunction(pure, names);
  }

  rules({ entity, spec }: Draft): void {
    const refuseIdentity: PathContext["onRead"] = ({ origin, name }, { hops }) => {
      if (origin === "identity" && hops === 0)
        throw new ExpressionError(`"${name}" has no value until the row is saved.`, { offset: 0 });
    };
    spec.rules?.forEach(({ message, holds }, index) => {
      const at = anchors.part(entity.name, "rule", index);
      const check: Check = (checker, syntax, scope) => checker.condition(syntax, true, scope);
      const formula = this.#formula(entity, holds, at, `the rule "${message}"`, check, refuseIdentity);
      if (formula) entity.rules.push({ message, formula });
      for (const relation of formula?.reads.relations.keys() ?? []) {
        const { kind, name, target } = relation;
        const isOthersToo = kind === "inverse" || (kind === "link" && otherSide(entity, relation));
        if (isOthersToo) this.#found.add(at, problems.ruleOnOtherRows(entity.name, name, target.name));
      }
    });
  }

  guard(entity: Entity, text: string, at: string): Formula | undefined {
    return this.#formula(entity, text, at, `a transition of ${entity.name}`, (checker, syntax, scope) =>
      checker.condition(syntax, false, scope),
    );
  }

  indexCondition(entity: Entity, text: string, at: string): Formula | undefined {
    return this.#formula(entity, text, at, `an "unless" of ${entity.name}`, (checker, syntax, scope) => {
      const expression = checker.condition(syntax, false, scope);
      checkIndexCondition(expression);
      return expression;
    });
  }

  computedFields({ entity, names }: Draft): void {
    const refuseSecret: PathContext["onRead"] = ({ secret, name }) => {
      if (secret)
        throw new ExpressionError(`"${name}" is secret, and this would give it away.`, { offset: 0 });
    };
    for (const field of this.#computed(entity)) {
      const { name, label, at, description, computed = "" } = field;
      const type = valueType(field, this.#found);
      let optional = false;
      const check: Check = (checker, syntax, scope) => {
        const given = checker.value(syntax, { ...scope, inlining: [label] });
        optional = given.nullable || given.kind === "null";
        return assign(given, type);
      };
      const formula = this.#formula(entity, computed, at, label, check, refuseSecret);
      if (!names.claim(label, at, [`the member "${name}"`]) || !formula) continue;
      entity.computed.push({
        ...type,
        name,
        member: name,
        description,
        optional: optional || canOverflow(formula),
        at,
        formula,
      });
    }
  }

  #computed(entity: Entity): Declared[] {
    const fields = this.#drafts.get(entity)?.fields ?? [];
    return fields.filter(
      ({ computed, type }) => computed !== undefined && isOneOf([...SCALARS, ...COMPOUNDS], type),
    );
  }

  #parse(text: string): Syntax {
    const syntax = this.#parsed.get(text) ?? parseExpression(text);
    this.#parsed.set(text, syntax);
    return syntax;
  }

  #formula(
    entity: Entity,
    text: string,
    at: string,
    label: string,
    check: Check,
    onRead?: PathContext["onRead"],
  ): Formula | undefined {
    const reads = noReads();
    const checker = new Checker(this.#definitions, onRead);
    const row = { path: { variable: ROW, relations: [] }, entity, reads, hops: 0, optional: false };
    const scope: Scope = { rows: [row], notNull: new Set(), inlining: [] };
    return this.#reporting(at, label, entity, () => ({
      text,
      expression: check(checker, this.#parse(text), scope),
      reads,
      globals: checker.globals,
    }));
  }

  #reporting<Result>(
    at: string,
    label: string,
    entity: Entity | undefined,
    work: () => Result,
  ): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      const { message, offset, hint, unknown } = error;
      const missing = unknown?.isField ? unknown.word : undefined;
      // A field that is declared but could not be resolved has been reported already.
      if (entity && this.#drafts.get(entity)?.fields.some(({ name }) => name === missing)) return undefined;
      const more = {
        offset,
        ...(hint && { hint }),
        ...(unknown && typoOf(unknown.word, unknown.nearest)),
        ...(missing !== undefined && { missingField: { name: missing } }),
      };
      this.#found.add(anchors.part(at, "expression"), problems.badExpression(label, message), more);
      return undefined;
    }
  }

  #checkFunction({ name, parameters, returns, body, examples = [] }: FunctionSpec, names: Namespace): void {
    const at = anchors.function(name);
    if (reservedFunctionNames.includes(name))
      this.#found.add(at, problems.reservedName(name, "it is a built-in function"));
    names.claim(`The function ${name}`, at, [name]);
    const variables = parameters.map(({ name: key, type }, index): [string, Expression] => [
      key,
      { form: "variable", name: `given.${index}`, kind: FIELD_TYPES[type].kind, nullable: false, offset: 0 },
    ]);
    const scope: Scope = { rows: [], parameters: new Map(variables), notNull: new Set(), inlining: [name] };
    const expression = this.#reporting(at, `the function ${name}`, undefined, () =>
      assign(new Checker(this.#definitions).value(this.#parse(body), scope), { type: returns }),
    );
    if (expression === undefined) return;

    examples.forEach((example, index) => {
      const where = anchors.part(at, "example", index);
      const given = parameters.map(({ type }, place) => typedValue({ type }, example.arguments[place] ?? ""));
      const wanted = typedValue({ type: returns }, example.result);
      if (
        example.arguments.length !== parameters.length ||
        given.includes(undefined) ||
        wanted === undefined
      ) {
        const form = `must give (${parameters.map(describeType).join(", ")}) = ${describeType({ type: returns })}`;
        this.#found.add(where, problems.badValue(name, "example", form));
        return;
      }
      const got = resultOf(expression, given);
      if (isNumeric(returns) && got !== null ? compareValues(returns, got, wanted) === 0 : got === wanted)
        return;
      this.#found.add(
        where,
        problems.failedExample(name, example.arguments.join(", "), String(got), String(wanted)),
      );
    });
  }
}

function resultOf(expression: Expression, given: unknown[]): Json {
  try {
    return evaluate(expression, { given });
  } catch (error) {
    return `an error (${messageOf(error)})`;
  }
}
