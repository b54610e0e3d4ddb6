import { anchors } from "../anchors.ts";
import type { EntitySpec } from "../spec.ts";
import type { Page } from "./page.ts";
import { clause, expressionText, printField, word } from "./print-field.ts";
import { quote } from "./tree.ts";

export function printEntity(entity: EntitySpec, page: Page): void {
  const { name, was, description } = entity;
  const fill = (): void => {
    for (const [at, text] of settingLines(entity)) page.line(at, text);
    for (const field of entity.fields) printField(field, name, page);
    for (const [at, text] of statementLines(entity)) page.line(at, text);
  };
  page.block(name, anchors.end(name), was ? `${name} was ${was}` : name, fill, { description });
}

type Line = [anchor: string, text: string];

function settingLines({ name, table, route, groups = [] }: EntitySpec): Line[] {
  return [
    ...Object.entries({ table, route }).flatMap(([key, value]): Line[] =>
      value === undefined ? [] : [[anchors.part(name, key), `${key} ${quote(value)}`]],
    ),
    ...groups.map((group, index): Line => [anchors.part(name, "group", index), `...${group}`]),
  ];
}

/** All that an entity says after its fields. */
function statementLines(entity: EntitySpec): Line[] {
  const lines = <Item>(part: string, items: Item[] | undefined, text: (item: Item) => string): Line[] =>
    (items ?? []).map((item, index) => [anchors.part(entity.name, part, index), text(item)]);
  const key: Line[] = entity.primary?.length
    ? [[anchors.part(entity.name, "primary"), `primary (${entity.primary.join(", ")})`]]
    : [];
  return [
    ...key,
    ...lines(
      "unique",
      entity.uniques,
      ({ fields, unless }) => `unique (${fields.join(", ")})${clause("unless", unless)}`,
    ),
    ...lines("index", entity.indexes, ({ fields }) => `index (${fields.join(", ")})`),
    ...lines(
      "rule",
      entity.rules,
      ({ message, holds }) => `rule ${quote(message)}: ${expressionText(holds)}`,
    ),
    ...lines(
      "overlap",
      entity.overlaps,
      ({ from, to, per = [], unless }) =>
        `no overlap (${from}, ${to})${per.length > 0 ? ` per ${per.join(", ")}` : ""}${clause("unless", unless)}`,
    ),
    ...lines(
      "allow",
      entity.allow,
      ({ actions, roles }) =>
        `allow ${actions.join(", ")}: ${roles.map(({ role, own }) => (own ? `${role} own` : role)).join(", ")}`,
    ),
    ...lines("event", entity.events, ({ name, on }) => `event ${name} on ${word(on)}`),
  ];
}
