import { reachOf } from "../model/access.ts";
import { type Column, type Computed, type Entity, isRequired, linksOf } from "../model/domain.ts";
import { compareValues, maxLength } from "../model/values.ts";
import { isTextual } from "../syntax/field-types.ts";
import { ACTIONS, PUBLIC } from "../syntax/vocabulary.ts";
import { REACHES } from "./exposures.ts";
import type { Pairing } from "./pairing.ts";

/** What a client that was written for the last delivery will find changed, a sentence each. */
export function apiBreaks(pairing: Pairing): string[] {
  const { before, after, entities } = pairing;
  const kept = new Set(entities.values());
  const roles = [PUBLIC, ...before.roles.filter((role) => after.roles.includes(role))];
  return [
    ...before.roles
      .filter((role) => !after.roles.includes(role))
      .map(
        (role) =>
          `The role ${role} is gone. Its users can sign in, but reach only what everyone may, until an admin gives them another.`,
      ),
    ...(before.signUp !== undefined && after.signUp === undefined ? ["POST /auth/sign-up is gone."] : []),
    ...before.entities.filter((entity) => !kept.has(entity)).map(({ route }) => `/${route} is gone.`),
    ...[...entities].flatMap(([entity, old]) => {
      const breaks = [...memberBreaks(entity, old, pairing), ...behaviourBreaks(entity, old, roles)];
      return [
        ...(old.route === entity.route ? [] : [`/${old.route} is now /${entity.route}.`]),
        ...breaks.map((text) => `/${entity.route}: ${text}.`),
      ];
    }),
  ];
}

function memberBreaks(entity: Entity, old: Entity, { columns }: Pairing): string[] {
  const fields = [...entity.columns, ...entity.computed];
  const successorOf = (field: Column | Computed): Column | Computed | undefined =>
    entity.columns.find((column) => columns.get(column) === field) ??
    fields.find(({ member }) => member === field.member);
  const gone = (what: string, namesOf: (of: Entity) => string[]): string[] =>
    namesOf(old)
      .filter((name) => !namesOf(entity).includes(name))
      .map((name) => `${what}${name} is gone`);
  const keyOf = ({ key }: Entity): string => key.map(({ member }) => member).join(", ");
  return [
    ...(keyOf(old) === keyOf(entity) ? [] : [`a row's path holds ${keyOf(entity)}, not ${keyOf(old)}`]),
    ...[...old.columns, ...old.computed].flatMap((field) => fieldBreaks(successorOf(field), field)),
    ...entity.columns
      .filter((column) => column.origin === "given" && isRequired(column) && !columns.has(column))
      .map(({ member }) => `${member} is new and required`),
    ...gone("", (of) => linksOf(of).map(({ link }) => link.member)),
    ...gone("include=", ({ relations }) => relations.map(({ name }) => name)),
  ];
}

function fieldBreaks(field: Column | Computed | undefined, old: Column | Computed): string[] {
  if (!field) return [`${old.member} is gone`];
  const isGiven = (one: Column | Computed): one is Column => "origin" in one && one.origin === "given";
  const isSecret = (one: Column | Computed): boolean => "secret" in one && one.secret;
  const formOf = ({ type, list }: Column | Computed): string =>
    type.replace(/^(string|text)$/, "text") + (list ? "[]" : "");
  const lost = old.values?.filter((value) => field.values?.includes(value) === false) ?? [];
  const changes = [
    field.member !== old.member && `is now ${field.member}`,
    formOf(field) !== formOf(old) && `is ${formOf(field)}, not ${formOf(old)}`,
    lost.length > 0 && `can no longer be ${lost.join(", ")}`,
    field.optional && !old.optional && "can be null",
    isSecret(field) && !isSecret(old) && "is no longer returned",
    isGiven(old) && !isGiven(field) && "can no longer be set",
    isGiven(field) &&
      ((isRequired(field) && !(isGiven(old) && isRequired(old))) || (old.optional && !field.optional)) &&
      "needs a value",
    isGiven(field) && formOf(field) === formOf(old) && isTighter(field, old) && "has tighter bounds",
  ];
  return changes.flatMap((change) => (change ? `${old.member} ${change}` : []));
}

function isTighter(field: Column | Computed, old: Column | Computed): boolean {
  const type = isTextual(field.type) ? "int" : field.type;
  const passes = (
    bound: number | string | undefined,
    earlier: number | string | undefined,
    side: number,
  ): boolean =>
    bound !== undefined && (earlier === undefined || compareValues(type, bound, earlier) === side);
  return (
    passes(field.min, old.min, 1) ||
    passes(maxLength(field) ?? field.max, maxLength(old) ?? old.max, -1) ||
    (field.scale ?? Infinity) < (old.scale ?? Infinity) ||
    (field.pattern !== undefined && field.pattern !== old.pattern)
  );
}

function behaviourBreaks(entity: Entity, old: Entity, roles: string[]): string[] {
  const narrowed = roles.flatMap((role) => {
    const actions = ACTIONS.filter(
      (action) =>
        REACHES.indexOf(reachOf(entity, action, role)) < REACHES.indexOf(reachOf(old, action, role)),
    );
    return actions.length > 0 ? [`${role} may ${actions.join(", ")} less than before`] : [];
  });
  const transitions = (old.workflow?.transitions ?? []).flatMap(({ from, to, by, guard }) => {
    const twins =
      entity.workflow?.transitions.filter((other) => other.from === from && other.to === to) ?? [];
    const isAsOpen = twins.some(
      (twin) =>
        (!twin.guard || twin.guard.text === guard?.text) &&
        (twin.by ? by?.every((role) => twin.by?.includes(role)) : !by),
    );
    return isAsOpen
      ? []
      : [`the move from ${from} to ${to} ${twins.length > 0 ? "has other conditions" : "is gone"}`];
  });
  const rules = entity.rules.filter(
    ({ message, formula }) =>
      !old.rules.some((rule) => rule.formula.text === formula.text && rule.message === message),
  );
  return [
    ...narrowed,
    ...transitions,
    ...rules.map(
      ({ message }) => `requests must meet ${JSON.stringify(message)}, which rows that are there may not`,
    ),
  ];
}
