import { messageOf } from "../../../../core/specmill-error.ts";
import { evaluate } from "../../../mapping/index.ts";
import { otherSide } from "../../change/pairing.ts";
import { anchors } from "../../syntax/anchors.ts";
import { Mistake, parseExpression, type Syntax } from "../../syntax/expression.ts";
import type { FunctionSpec } from "../../syntax/spec.ts";
import { COMPOUNDS, isNumeric, isOneOf, SCALARS } from "../../syntax/vocabulary.ts";
import {
  canOverflow,
  type Entity,
  type Formula,
  type Json,
  type Reads,
  type RowCondition,
} from "../domain.ts";
import type { Walker } from "../expression/paths.ts";
import { converted, kindOf, orNull, type Term } from "../expression/term.ts";
import { toSql } from "../expression/to-sql.ts";
import { type Definitions, reservedFunctionNames, type Scope, Translation } from "../expression/translate.ts";
import { propertyName } from "../names.ts";
import { compareValues, typedValue } from "../values.ts";
import type { Declared, Draft } from "./draft.ts";
import { isSlip, Namespace, Problems } from "./findings.ts";
import { problems } from "./problems.ts";
import { described, valueType } from "./value-fields.ts";

type Make = (translation: Translation, syntax: Syntax, scope: Scope) => Json;

/** Checks and translates each expression of a spec, and reports what is wrong with it. */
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
    const refuseIdentity: Walker["onRead"] = ({ origin, name }, { hops }) => {
      if (origin === "identity" && hops === 0)
        throw new Mistake(`"${name}" has no value until the row is saved.`, { offset: 0 });
    };
    spec.rules?.forEach(({ message, holds }, index) => {
      const at = anchors.part(entity.name, "rule", index);
      const make: Make = (translation, syntax, scope) => translation.condition(syntax, true, scope);
      const formula = this.#formula(entity, holds, at, `the rule "${message}"`, make, refuseIdentity);
      if (formula) entity.rules.push({ message, formula });
      for (const relation of formula?.reads.relations.keys() ?? []) {
        const { kind, name, target } = relation;
        const isOthersToo = kind === "inverse" || (kind === "link" && otherSide(entity, relation));
        if (isOthersToo) this.#found.add(at, problems.ruleOnOtherRows(entity.name, name, target.name));
      }
    });
  }

  guard(entity: Entity, text: string, at: string): Formula | undefined {
    return this.#formula(entity, text, at, `a transition of ${entity.name}`, (translation, syntax, scope) =>
      translation.condition(syntax, false, scope),
    );
  }

  rowCondition(entity: Entity, text: string, at: string): RowCondition | undefined {
    let sql = "";
    const formula = this.#formula(
      entity,
      text,
      at,
      `an "unless" of ${entity.name}`,
      (translation, syntax, scope) => {
        const expression = translation.condition(syntax, false, scope);
        sql = toSql(syntax, entity);
        return expression;
      },
    );
    return formula && { ...formula, sql };
  }

  computedFields({ entity, names }: Draft): void {
    const refuseSecret: Walker["onRead"] = ({ secret, name }) => {
      if (secret) throw new Mistake(`"${name}" is secret, and this would give it away.`, { offset: 0 });
    };
    for (const field of this.#computed(entity)) {
      const { name, label, at, description, computed = "" } = field;
      const type = valueType(field, this.#found);
      let optional = false;
      const make: Make = (translation, syntax, scope) => {
        const given = translation.term(syntax, { ...scope, within: [label] });
        optional = given.absent.length > 0 || given.kind === "null";
        return orNull(converted(given, type));
      };
      const formula = this.#formula(entity, computed, at, label, make, refuseSecret);
      if (!names.claim(label, at, [`the member "${name}"`]) || !formula) continue;
      entity.computed.push({
        ...type,
        name,
        member: name,
        property: propertyName(name),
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
    make: Make,
    onRead?: Walker["onRead"],
  ): Formula | undefined {
    const reads: Reads = { columns: new Set(), relations: new Map() };
    const translation = new Translation(this.#definitions, onRead);
    const scope: Scope = {
      rows: [{ variable: "row", entity, reads, hops: 0, optional: false }],
      present: new Set(),
      within: [],
    };
    return this.#reporting(at, label, entity, () => {
      const syntax = this.#parse(text);
      return {
        text,
        syntax,
        expression: make(translation, syntax, scope),
        reads,
        circumstances: translation.circumstances,
      };
    });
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
      if (!(error instanceof Mistake)) throw error;
      const { message, offset, hint } = error;
      const wrong = /"([^".]+)/.exec(message)?.[1];
      const right = /^Did you mean "(.+)"\?$/.exec(hint ?? "")?.[1];
      // A field that is declared but could not be resolved has been reported already.
      const declared = entity && this.#drafts.get(entity)?.fields.some(({ name }) => name === wrong);
      if (declared && message.startsWith("Nothing is called")) return undefined;
      const more = {
        offset,
        ...(hint && { hint }),
        ...(wrong && right && isSlip(wrong, right) && { mend: { wrong, right } }),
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
    const terms = parameters.map(({ name: key, type }, index): [string, Term] => [
      key,
      { kind: kindOf({ type }), value: { $var: `given.${index}` }, offset: 0, absent: [] },
    ]);
    const scope: Scope = { rows: [], parameters: new Map(terms), present: new Set(), within: [name] };
    const expression = this.#reporting(at, `the function ${name}`, undefined, () =>
      orNull(converted(new Translation(this.#definitions).term(this.#parse(body), scope), { type: returns })),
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
        const form = `must give (${parameters.map(described).join(", ")}) = ${described({ type: returns })}`;
        this.#found.add(where, problems.badValue(name, "example", form));
        return;
      }
      const got = outcomeOf(expression, given);
      if (isNumeric(returns) && got !== null ? compareValues(returns, got, wanted) === 0 : got === wanted)
        return;
      this.#found.add(
        where,
        problems.failedExample(name, example.arguments.join(", "), String(got), String(wanted)),
      );
    });
  }
}

function outcomeOf(expression: Json, given: unknown[]): Json {
  try {
    return evaluate(expression, null, { variables: { given } });
  } catch (error) {
    return `an error (${messageOf(error)})`;
  }
}
